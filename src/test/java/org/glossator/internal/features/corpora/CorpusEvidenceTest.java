package org.glossator.internal.features.corpora;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;

class CorpusEvidenceTest {
    private final LexiconView view = new TestIndex("en")
            .inflected(Pos.VERB, "", "see", "saw:Tense=Past")
            .inflected(Pos.NOUN, "", "saw", "saws:Number=Plur")
            .counted("see", 900)
            .counted("saw", 300)
            .counted("saws", 9)
            .build();

    private List<Analysis> explained(long tokens, long saws) {
        return new Explainer(view)
                .with(new CorpusEvidence(view, () -> tokens, lemma -> lemma.equals("saw") ? saws : 0, Optional::empty))
                .explain("saw", false);
    }

    @Test
    void aLemmaThatTheCorpusHasOftenComesFirst() {
        assertThat(explained(100_000, 500).get(0).lemma()).isEqualTo("saw");
    }

    @Test
    void aSmallCorpusChangesLittleAndNoneNothing() {
        assertThat(explained(100, 1)).extracting(Analysis::lemma).containsExactly("see", "saw");
        assertThat(explained(0, 0)).isEqualTo(new Explainer(view).explain("saw", false));
    }
}
