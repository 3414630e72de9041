package org.glossator.internal.formats.wordlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glossator.internal.formats.wordlist.TaggedLexicons.bare;
import static org.glossator.internal.formats.wordlist.TaggedLexicons.readings;
import static org.glossator.internal.formats.wordlist.TaggedLexicons.stem;
import static org.glossator.internal.formats.wordlist.TaggedLexicons.tag;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GrammarExamplesTest {
    private static final Endings ENDINGS = new Endings(GrammarFile.read("bg", "endings.txt"));
    private static final List<GrammarFile.Line> CLASS_LINES = GrammarFile.read("bg", "classes.txt");

    static Stream<GrammarFile.Line> classes() {
        return CLASS_LINES.stream().filter(line -> !line.cell(0).equals("letters"));
    }

    static List<GrammarFile.Line> lexicalRules() {
        return GrammarFile.read("bg", "lexical.txt");
    }

    static List<GrammarFile.Line> conversions() {
        return GrammarFile.read("bg", "conversions.txt");
    }

    @ParameterizedTest
    @MethodSource("classes")
    void aClassMakesItsExampleAndIsFoundAgainFromTheBareForms(GrammarFile.Line line) throws IOException {
        String[] example = line.cell(3).split(">", -1);
        List<String> table = table(line, example[0]);

        assertThat(table).contains(example);
        assertThat(readings(tag(bare(String.join(" ", table))), example[1]))
                .anyMatch(reading -> reading.startsWith(example[0] + " " + line.cell(0)));
    }

    @ParameterizedTest
    @MethodSource("lexicalRules")
    void aLexicalRuleDecidesItsExample(GrammarFile.Line line) {
        String example = line.cell(3);
        List<String> partners = line.cellsFrom(4).stream()
                .map(partner -> example.replaceFirst("^" + line.cell(2) + "$", partner))
                .toList();

        assertThat(example).matches(line.cell(2));
        assertThat(new LexicalRules("bg", partners::contains).of(example, Pos.parse(line.cell(0))))
                .isEqualTo(Features.parse(line.cell(1)));
    }

    @ParameterizedTest
    @MethodSource("conversions")
    void aConversionMakesItsExample(GrammarFile.Line line) throws IOException {
        String example = line.cell(5);
        Pos pos = Pos.parse(line.cell(0));
        Hints hints = new Hints(List.of(sink -> sink.accept(Entry.headword(example, pos, Features.NONE, List.of()))));
        Entry source = Entry.inflected(
                "source",
                Pos.parse(line.cell(2)),
                Features.NONE,
                List.of(new Form(example, Features.parse(line.cell(3)))));

        assertThat(readings(new Conversions("bg", new WordList(), hints).of(source, word -> false), example))
                .containsExactly(example + " " + pos + " " + line.cell(1));
    }

    @Test
    void everyListedWordComesOutWithItsLemma() throws IOException {
        List<Entry> tagged = tag(stem("стол стола столът столове столовете"));

        for (Entry listed : ListedWords.read("bg", ENDINGS, form -> false)) {
            assertThat(listed.forms()).isNotEmpty();
            assertThat(readings(tagged, listed.forms().get(0).form()))
                    .anyMatch(reading -> reading.startsWith(listed.lemma() + " " + listed.pos()));
        }
    }

    private static List<String> table(GrammarFile.Line line, String lemma) {
        List<GrammarFile.Line> lines = CLASS_LINES.stream()
                .filter(other -> other.cell(0).equals("letters"))
                .collect(Collectors.toCollection(ArrayList::new));
        lines.add(line);
        InflectionClass type =
                new InflectionClasses(lines, ENDINGS).admitting(lemma).get(0);
        return type.cells().stream()
                .map(cell -> type.stem(lemma) + cell.ending())
                .distinct()
                .toList();
    }
}
