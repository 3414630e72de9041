package org.glossator.internal.analysis.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;
import org.glossator.internal.sources.RealHome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the example of each rule of the default languages on their real dictionaries. */
class EntryExamplesTest {
    @ParameterizedTest
    @ValueSource(strings = {"bg", "ru", "de", "en"})
    void eachRuleMakesItsExample(String language) {
        List<String> misses = RealHome.index(language, index -> {
            Explainer explainer = new Explainer(index);
            List<String> wrong = new ArrayList<>();
            for (GrammarFile.Line line : GrammarFile.read(language, Headlines.FILE)) {
                check(
                        line,
                        readings(explainer, line)
                                .map(reading -> reading.heading().headline()),
                        wrong);
            }
            for (GrammarFile.Line line : GrammarFile.read(language, TableLayouts.FILE)) {
                if (List.of("table", "object").contains(line.cell(0))) {
                    check(
                            line,
                            readings(explainer, line)
                                    .flatMap(reading -> reading.tables().stream())
                                    .filter(table -> line.cell(0).equals("object")
                                            || table.title().equals(line.cell(3)))
                                    .flatMap(table -> table.rows().stream())
                                    .flatMap(row -> row.cells().stream())
                                    .filter(cell -> !cell.isEmpty())
                                    .map(cell -> cell.get(0).form()),
                            wrong);
                }
            }
            for (GrammarFile.Line line : GrammarFile.read(language, Variants.FILE)) {
                if (!isHeeded(line, index, explainer)) {
                    wrong.add(line.place() + " does not choose as its example says");
                }
            }
            return wrong;
        });

        assertThat(misses).isEmpty();
    }

    /** In some cell that has it, the example's form is left out or goes last. */
    private static boolean isHeeded(GrammarFile.Line line, LexiconView index, Explainer explainer) {
        String form = line.cell(5);
        EntryWriter entries = new EntryWriter(index, explainer.phraseRules());
        return explainer.proposals(line.cell(4)).stream().map(entries::word).anyMatch(word -> word.table().stream()
                .filter(cell -> cell.form().equals(form))
                .map(cell -> word.variants(cell.features()::equals).stream()
                        .map(Form::form)
                        .toList())
                .anyMatch(shown -> line.cell(0).equals("last") ? shown.indexOf(form) > 0 : !shown.contains(form)));
    }

    /** A line ends in a word and what is made of it. */
    private static Stream<Analysis> readings(Explainer explainer, GrammarFile.Line line) {
        return explainer.explain(line.cell(line.cells().size() - 2), true).stream();
    }

    private static void check(GrammarFile.Line line, Stream<String> made, List<String> wrong) {
        List<String> texts = made.toList();
        if (!texts.contains(line.cell(line.cells().size() - 1))) {
            wrong.add(line.place() + " makes " + texts);
        }
    }

    /** These rules ask for little, so a lexicon of the example alone will do. */
    @ParameterizedTest
    @ValueSource(strings = {"da", "es", "fr", "it", "nl", "pl", "pt", "sv"})
    void eachHeadlineOfAnotherLanguageMakesItsExample(String language) {
        List<GrammarFile.Line> lines = GrammarFile.read(language, Headlines.FILE);
        List<String> wrong = new ArrayList<>();
        for (GrammarFile.Line line : lines) {
            String features = line.cell(2)
                    .split(";", -1)[0]
                    .replace("Gender=+", "Gender=Masc")
                    .replace("Person=+", "Person=3")
                    .replace("Number=+", "Number=Sing");
            TestIndex lexicon = line.cell(0).equals("word")
                    ? new TestIndex(language)
                            .inflected(Pos.parse(line.cell(1)), "", "lemma", line.cell(4) + ":" + features)
                    : new TestIndex(language).inflected(Pos.NOUN, features, line.cell(4) + ":Number=Sing");
            check(
                    line,
                    readings(new Explainer(lexicon.build()), line)
                            .map(reading -> reading.heading().headline()),
                    wrong);
        }
        assertThat(lines).isNotEmpty();
        assertThat(wrong).isEmpty();
    }
}
