package org.glossator.internal.features.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;

class StemsTest {
    private final LexiconView index = new TestIndex("bg")
            .headword("клиника", Pos.NOUN, "clinic")
            .headword("около", Pos.ADP, "around")
            .headword("ар", Pos.NOUN, "are")
            .headword("-ница", Pos.X, "place")
            .headword("-фобия", Pos.X, "phobia")
            .build();

    @Test
    void aPrepositionOrAnEndingIsNoPart() {
        assertThat(Stream.of("клиника", "около", "ар", "-ница", "-фобия").filter(new Stems(index)::has))
                .containsExactly("клиника", "-фобия");
    }

    @Test
    void noWordIsCutAtOne() {
        IndexedParts parts = new IndexedParts(index);
        assertThat(Split.all("клиникаоколо", parts)).isEmpty();
        assertThat(Split.all("клиникафобия", parts)).isNotEmpty();
    }
}
