package org.glossator.internal.tagging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SenseOrderTest {
    private static final String WERDEN = "+Part:be,+Inf:will,:become";
    private static final String WITH = "+Ins:with,+Gen:from";
    private static final String FREUEN = ":please,+sich:be glad,+sich +auf:look forward";

    /** Tokens are form/POS/features, with & between features, and * marks the word. */
    private static SenseOrder order(String sentence) {
        List<Tagged> tokens = new ArrayList<>();
        int word = 0;
        for (String token : sentence.split(" ", -1)) {
            word = token.startsWith("*") ? tokens.size() : word;
            String[] parts = token.replace("*", "").split("/", -1);
            Features features = Features.parse(parts.length > 2 ? parts[2].replace('&', '|') : "");
            Reading reading = new Reading(parts[0], Pos.parse(parts[1]), null, features, 1, true);
            tokens.add(new Tagged(parts[0], reading, List.of(), ""));
        }
        Reading own = tokens.get(word).reading();
        return new SenseOrder(
                new Clause(tokens, word),
                own.upos(),
                List.of(own.features()),
                verb -> List.of(verb.equals("gehen") ? "sein" : "haben"));
    }

    private static Gloss gloss(String sense, String source) {
        String[] parts = sense.split(":", -1);
        return new Gloss(parts[1], "en", source, null, null, parts[0].isEmpty() ? null : parts[0], false);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*с/ADP новым/ADJ/Case=Ins другом/NOUN/Case=Ins | " + WITH + " | with",
                "*с/ADP высокой/ADJ/Case=Gen горы/NOUN/Case=Gen | " + WITH + " | from",
                "*с/ADP Doors/X | " + WITH + " | with",
                "*ins/ADP/Case=Acc Haus/NOUN | +Dat:in,+Acc:into | into",
                "*wurde/AUX gebaut/VERB/VerbForm=Part | " + WERDEN + " | be",
                "*wird/AUX kommen/VERB/VerbForm=Inf | " + WERDEN + " | will",
                "*wird/AUX gebaut/VERB/VerbForm=Part werden/AUX/VerbForm=Inf | " + WERDEN + " | will",
                "wird/AUX gebaut/VERB/VerbForm=Part *werden/AUX/VerbForm=Inf | " + WERDEN + " | be",
                "*wurde/VERB alt/ADJ ,/PUNCT gebaut/VERB/VerbForm=Part | " + WERDEN + " | become",
                "*wurde/VERB/VerbForm=Fin alt/ADJ und/CCONJ ist/AUX/VerbForm=Fin gegangen/VERB/VerbForm=Part | "
                        + WERDEN + " | become",
                "*sein/AUX gehen/VERB/VerbForm=Part | :be,+Perf:have | have",
                "*sein/AUX kaufen/VERB/VerbForm=Part | :be,+Perf:have | be",
                "*е/AUX дошъл/VERB/VerbForm=Part&Voice=Act | :be,+Perf:have | have",
                "*um/ADP fünf/NUM | +Acc:around,+Acc +Num:at | at",
                "*um/ADP Haus/NOUN/Case=Acc | +Acc:around,+Acc +Num:at | around",
                "geht/VERB *langsam/ADJ | :slow,=Adv:slowly | slowly",
                "ist/AUX *langsam/ADJ | =Adv:slowly,:slow | slow",
                "fährt/VERB *langsame/ADJ/Case=Acc Züge/NOUN | =Adv:slowly,:slow | slow",
                "*freut/VERB sich/PRON | " + FREUEN + " | be glad",
                "*freut/VERB sich/PRON auf/ADP Mai/NOUN | " + FREUEN + " | look forward",
                "*freue/VERB/VerbForm=Fin&Person=1&Number=Sing mich/PRON/Case=Acc&Person=1&Number=Sing | " + FREUEN
                        + " | be glad",
                "*freut/VERB/VerbForm=Fin&Person=3&Number=Sing mich/PRON/Case=Acc&Person=1&Number=Sing | " + FREUEN
                        + " | please",
                "*стал/VERB врачом/NOUN/Case=Ins | +Inf:begin,+Ins:become,:stand | become",
                "*стал/VERB за/ADP домом/NOUN/Case=Ins | +Inf:begin,+Ins:become,:stand | stand",
                "*казва/VERB да/AUX се/PRON върне/VERB | :say,+се:be called | say",
                "се/PRON *казва/VERB Иван/PROPN | :say,+се:be called | be called",
                "*часы/NOUN/Number=Plur идут/VERB | :hour,=Plur:clock | clock",
                "*час/NOUN/Number=Sing идёт/VERB | =Plur:clock,:hour | hour",
                "*морско/ADJ свинче/NOUN | :sea,+свинче:guinea | guinea",
            })
    void theSenseWhoseConditionIsMetLeads(String sentence, String senses, String first) {
        List<Gloss> glosses = Arrays.stream(senses.split(","))
                .map(sense -> gloss(sense, "core"))
                .toList();
        assertThat(order(sentence).sorted(glosses))
                .containsExactlyInAnyOrderElementsOf(glosses)
                .first()
                .extracting(Gloss::text)
                .isEqualTo(first);
    }

    @Test
    void dictionariesKeepTheirOrder() {
        List<Gloss> glosses = List.of(gloss(":mine", "own"), gloss("+Ins:with", "core"), gloss("+Gen:from", "core"));
        assertThat(order("*с/ADP горы/NOUN/Case=Gen").sorted(glosses))
                .extracting(Gloss::text)
                .containsExactly("mine", "from", "with");
    }
}
