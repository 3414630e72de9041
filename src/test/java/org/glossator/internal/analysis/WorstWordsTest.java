package org.glossator.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.TimeBudget;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Words with billions of splits take few steps even with no budget to end them, as on the command line. */
class WorstWordsTest {
    private static final int MOST_STEPS = 2000;
    private static Explainer german;

    @BeforeAll
    static void build() {
        TestIndex lexicon = new TestIndex("de");
        for (String noun : "Ei Eis Eisei Eiseis Seis Sei Eiseiseis Bau Baubau Baubaubau Ver Un".split(" ", -1)) {
            lexicon.headword(noun, Pos.NOUN, "thing").counted(noun, 200);
        }
        german = Explainers.of(lexicon.headword("bauen", Pos.VERB, "build"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eis", "bau", "un", "verun", "eis-", "eis ", "eiseiseisx ", "e\u0301", "eiѕе", "ss", "ae"})
    void aRepeatedPieceIsExplainedInFewSteps(String piece) {
        for (int length : new int[] {30, 60, 256}) {
            String word = piece.repeat(length).substring(0, length - 5) + "bauen";
            AtomicLong steps = new AtomicLong();
            TimeBudget counted = TimeBudget.start(Duration.ofNanos(MOST_STEPS), steps::incrementAndGet);
            try (counted) {
                assertThat(german.explain(word, false)).isNotEmpty();
            }
            assertThat(steps.get()).isGreaterThan(1);
        }
    }
}
