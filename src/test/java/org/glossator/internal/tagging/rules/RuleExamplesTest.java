package org.glossator.internal.tagging.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.tagging.Reading;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleExamplesTest {
    @TestFactory
    Stream<DynamicTest> everyRuleDoesWhatItsExamplesSay() {
        return Stream.of("bg", "ru", "de", "en", "da", "es", "fr", "it", "nl", "pl", "pt", "sv")
                .flatMap(language -> {
                    RuleFile file = RuleFile.of(language);
                    return file.rules().stream()
                            .map(rule -> DynamicTest.dynamicTest(language + " " + rule.name(), () -> {
                                assertThat(rule.examples()).as(rule.name()).isNotEmpty();
                                rule.examples().forEach(example -> check(language, file, rule, example));
                            }));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "a choose NOUN, choose' is not select",
        "a select NUON, NUON' is not a Universal",
        "a select $none, $none' is no test",
        "a select NOUN near:ADJ, near:ADJ' is not a condition",
        "a select case=Gen, case' is not form",
        "a retag NOUN, cell 4 is missing",
        "a weigh NOUN much, much' is not a number",
        "a weigh NOUN 1 @verb:any, no line fills a register named @verb",
        "a weigh NOUN 1 -1:ADJ clash:Case, clash: follows a register",
        "a select NOUN @verb:any, only a rule that weighs",
        "@verb select VERB, select' is not hold",
        "@verb hold VERB @verb:any over:ADV, is not scanned",
    })
    void aWrongRuleIsRefusedWithItsPlace(String line, String cause) {
        assertThatThrownBy(() -> new RuleFile(GrammarFile.parse("context.txt", line)))
                .hasMessageStartingWith("context.txt:1: ")
                .hasMessageContaining(cause);
    }

    private static void check(String language, RuleFile file, Rule rule, List<String> example) {
        List<String> forms = new ArrayList<>();
        List<List<Reading>> readings = new ArrayList<>();
        int marked = -1;
        for (String cell : example.subList(0, example.indexOf("=>"))) {
            marked = cell.startsWith("*") ? forms.size() : marked;
            List<String> parts = List.of(cell.replaceFirst("^\\*", "").split("/", -1));
            String form = parts.get(0);
            Reading blank = new Reading(Letters.lower(form), null, null, Features.NONE, 1, true);
            forms.add(form);
            readings.add(
                    parts.size() == 1
                            ? List.of(blank)
                            : parts.stream()
                                    .skip(1)
                                    .map(text -> reading(form, text, blank))
                                    .toList());
        }
        Sentence sentence = new Sentence(forms, readings);
        String expected = example.get(example.size() - 1);
        if (rule.action() == Rule.Action.WEIGH) {
            for (boolean isOn : List.of(true, false)) {
                Reading chosen = tagger(language, isOn ? rule.name() : "", readings)
                        .tag(forms)
                        .get(marked)
                        .reading();
                assertThat(file.match(expected).test(sentence, marked, chosen))
                        .as("%s %s chooses %s", isOn ? "with" : "without", rule.name(), chosen)
                        .isEqualTo(isOn);
            }
            return;
        }
        List<Reading> after = rule.apply(sentence, marked);
        if (expected.equals("unchanged")) {
            assertThat(after).as(rule.name()).isNull();
            return;
        }
        assertThat(after).as("%s fires on %s", rule.name(), example).isNotNull();
        sentence.keep(marked, Objects.requireNonNull(after));
        Match wanted = file.match(expected);
        assertThat(rule.action() == Rule.Action.ADD ? wanted.some(sentence, marked) : wanted.all(sentence, marked))
                .as("%s leaves %s", rule.name(), after)
                .isTrue();
    }

    /** With the language's sets and registers, and one rule at most. */
    private static RuleTagger tagger(String language, String rule, List<List<Reading>> readings) {
        List<GrammarFile.Line> lines = GrammarFile.read(language, "context.txt").stream()
                .filter(line -> line.cell(0).matches("[$@].*") || line.cell(0).equals(rule))
                .toList();
        return new RuleTagger(new RuleFile(lines), forms -> readings);
    }

    private static Reading reading(String form, String text, Reading blank) {
        Reading read =
                new Change(text.replace("&guessed", "")).apply(form, blank).get(0);
        return new Reading(read.lemma(), read.upos(), null, read.features(), 1, !text.contains("&guessed"));
    }
}
