package org.glossator.internal.analysis.compound;

import org.glossator.internal.analysis.proposal.Proposal;

/** All that precedes a compound's head: a stem as it is properly spelt, its link, and the word that it is made from. */
record FirstPart(String stem, String link, Proposal word, double jointCost, double wordCost) {
    static final String HYPHEN = "-";

    String text() {
        return stem + link;
    }

    double cost() {
        return jointCost + wordCost;
    }

    boolean isHyphenated() {
        return link.endsWith(HYPHEN);
    }
}
