package org.glossator.internal.analysis;

import java.util.List;
import org.glossator.internal.analysis.proposal.Effort;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.ListedForms;
import org.glossator.internal.index.LexiconView;

/** Lets a test in another package try one analyser alone. */
public final class Inquiries {
    private Inquiries() {}

    public static Inquiry of(LexiconView index) {
        return new Inquiry(new ListedForms(index), List.of(), List.of(), Effort.forReader(index.weights()));
    }
}
