package org.glossator.internal.analysis.orthography;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarExamplesTest {
    private static final List<String> LANGUAGES = List.of("bg", "ru", "de", "en");

    @ParameterizedTest
    @ValueSource(strings = {"old-spelling.txt", "plain-spelling.txt", "romanised.txt"})
    void everySpellingRuleRespellsItsExample(String file) {
        List<String> examples = new ArrayList<>();
        List<String> respelt = new ArrayList<>();
        for (String language : LANGUAGES) {
            SpellingRules rules = new SpellingRules(language, file);
            for (SpellingRules.Rule rule : rules.rules()) {
                examples.add(rule.example());
                if (!rule.pattern().matches(Letters.lower(rule.example())).isEmpty()
                        && rules.places(Letters.lower(rule.example())).respell(40, rule.meant()::startsWith).stream()
                                .anyMatch(spelling -> spelling.text().equals(rule.meant()))) {
                    respelt.add(rule.example());
                }
            }
        }
        assertThat(respelt).isNotEmpty().containsExactlyElementsOf(examples);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fuß", "maß", "straße", "groß", "heißt", "saß", "grüßt", "spaß", "gefäß", "bloß", "süß"})
    void aLongVowelKeepsItsSharpS(String word) {
        assertThat(new SpellingRules("de", "old-spelling.txt").places(word).respell(40, text -> true))
                .noneMatch(spelling -> spelling.has(SpellingRules.Force.MUST));
    }

    @Test
    void everyLayoutRetypesItsExample() {
        assertThat(LANGUAGES.stream().flatMap(language -> GrammarFile.read(language, "layouts.txt").stream()))
                .isNotEmpty()
                .allSatisfy(line ->
                        assertThat(Layouts.Layout.of(line).retype(line.cell(4))).isEqualTo(line.cell(5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bg", "ru", "de", "en", "mul"})
    void everyNotationNamesItsExamples(String language) {
        LexiconView index = new TestIndex(language).words("word").build();
        Explainer explainer = new Explainer(index);
        assertThat(GrammarFile.read(language, "notations.txt")).isNotEmpty().allSatisfy(line -> {
            for (String example : line.cellsFrom(4)) {
                Analysis first = explainer.explain(example, false).get(0);
                assertThat(first.kind()).as(example).isEqualTo(Kind.OTHER);
                assertThat(first.steps()).containsExactly(new Step(example, example, line.cell(0)));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"ru", "en"})
    void everyEdgeKeepsItsMark(String language) {
        LexiconView index = new TestIndex(language).words("word").build();
        assertThat(GrammarFile.read(language, "edges.txt")).isNotEmpty().allSatisfy(line -> assertThat(
                        new TypedWords(index).word(line.cell(1) + ","))
                .isEqualTo(line.cell(1)));
    }
}
