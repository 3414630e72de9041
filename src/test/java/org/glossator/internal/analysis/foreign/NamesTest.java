package org.glossator.internal.analysis.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import org.glossator.internal.index.TestIndex;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void theGrammarSaysWhetherNounsHaveCapitalsWhereNoSourceTagsThem() {
        assertThat(Names.capitalisesNouns(new TestIndex("de").words("Weg").build()))
                .isTrue();
        assertThat(Names.capitalisesNouns(new TestIndex("nl").words("Weg").build()))
                .isFalse();
    }
}
