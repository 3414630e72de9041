package org.glossator.internal.analysis.proposal;

/** Adds to a proposal that will be shown what would be too dear to work out for every proposal. */
public interface Completer {
    Proposal complete(Proposal winner, Inquiry inquiry);
}
