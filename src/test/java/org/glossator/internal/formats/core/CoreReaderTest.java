package org.glossator.internal.formats.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CoreReaderTest {
    static List<String> languages() {
        return CoreFiles.languages();
    }

    private static List<Entry> read(String... lines) {
        return CoreReader.entries(CoreLine.parseAll("01.tsv", 1, String.join("\n", lines)));
    }

    @Test
    void everyFileHasANameThatIsFound() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("dictionaries/core"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .containsExactlyInAnyOrderElementsOf(languages().stream()
                            .flatMap(language -> CoreFiles.of(language).stream())
                            .map(file -> Path.of(file.path()))
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    void everyLineIsWellFormedAndEveryFormHasItsLemma(String language) throws IOException {
        List<CoreLine> lines = new ArrayList<>();
        for (CoreFiles.CoreFile file : CoreFiles.of(language)) {
            lines.addAll(file.lines());
        }
        Map<String, List<CoreLine>> lemmas =
                lines.stream().filter(line -> line.formOf() == null).collect(Collectors.groupingBy(CoreLine::word));
        assertThat(lines).hasSizeGreaterThan(100);
        assertThat(lines.stream()
                        .filter(form -> form.formOf() != null
                                && lemmas.getOrDefault(form.formOf(), List.of()).stream()
                                        .noneMatch(lemma -> Pos.areAlike(lemma.pos(), form.pos())))
                        .map(form -> form.place() + " " + form.word()))
                .isEmpty();
    }

    @Test
    void sensesKeepTheirGroupsConditionsAndNotes() {
        Entry entry = read(
                        "# verbs",
                        "стать\tVERB\tpf, pair=становиться\t+Ins: become | begin; start (suddenly; at once) [colloquial]")
                .get(0);
        assertThat(entry.features()).hasToString("Aspect=Perf");
        assertThat(entry.details()).containsEntry(Detail.PARTNER, "становиться").containsEntry(Detail.BAND, "1");
        assertThat(entry.senses())
                .extracting(Sense::text, Sense::group, Sense::condition, Sense::note)
                .containsExactly(
                        tuple("become", 1, "+Ins", null),
                        tuple("begin", 2, null, "suddenly; at once; colloquial"),
                        tuple("start", 2, null, "suddenly; at once; colloquial"));
    }

    @Test
    void theFirstLineOnAWordStandsButAnotherGenderIsAnotherWord() {
        assertThat(read("Kiefer\tNOUN\tm\tjaw", "Kiefer\tNOUN\tf\tpine", "Kiefer\tNOUN\tm\tchin"))
                .extracting(entry -> entry.senses().get(0).text())
                .containsExactly("jaw", "pine");
    }

    @Test
    void aFormOfTheAuxiliaryServesTheVerbButNotTheDeterminer() {
        assertThat(read("sein\tVERB\t_\tbe", "sein\tDET\t_\this", "war\tAUX\tform-of=sein\twas"))
                .extracting(entry -> entry.senses().stream()
                        .map(sense -> sense.form() + ":" + sense.text())
                        .toList())
                .containsExactly(List.of("null:be", "war:was"), List.of("null:his"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "дом,NOUN,house#4 cells",
                "до́м,NOUN,m,house#no stress mark",
                "дом,THING,m,house#part of speech",
                "дом,NOUN,masc,house#not a mark",
                "дом,NOUN,m,=Dual: house#not a condition",
                "дом,NOUN,m,house;home#not a plain translation",
                "дом,NOUN,m,#empty"
            })
    void aWrongLineIsNamed(String cells, String cause) {
        assertThatThrownBy(() -> read("", cells.replace(',', '\t')))
                .isInstanceOf(Problem.class)
                .hasMessageStartingWith("01.tsv:2: ")
                .hasMessageContaining(cause);
    }
}
