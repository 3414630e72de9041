package org.glossator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.cli.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlossatorTest {
    private final List<String> progress = new ArrayList<>();
    private Path folder;
    private Glossator glossator;

    @BeforeEach
    void open(@TempDir Path scratch) throws IOException {
        folder = scratch;
        glossator = Glossator.open(folder.resolve("home"), progress::add);
        glossator.importFile(Files.writeString(folder.resolve("forms.txt"), "Haus\tHauses\tN;NEUT;GEN;SG\n"), "de");
        glossator.importFile(Files.writeString(folder.resolve("de.tsv"), "Haus\thouse\nGarten\tgarden\n"), "de");
    }

    @AfterEach
    void close() {
        glossator.close();
    }

    @Test
    void answersAsTheCommandLineDoes() {
        Analysis form = glossator.lookup("de", "Hauses").get(0);
        assertThat(List.of(form.kind(), form.lemma(), form.pos().orElseThrow()))
                .containsExactly("inflection", "Haus", "NOUN");
        assertThat(form.features()).containsEntry("Case", "Gen");
        assertThat(form.meanings()).containsExactly("house");
        assertThat(form.senses()).singleElement().satisfies(sense -> {
            assertThat(sense.meanings()).containsExactly("house");
            assertThat(sense.number()).isEmpty();
            assertThat(sense.isGuessed()).isFalse();
        });
        assertThat(form.isGuessed()).isFalse();
        assertThat(Run.of(folder.resolve("home"), "lookup", "--json", "Hauses").out())
                .contains(form.toJson());
        assertThat(glossator.lookup("de", "Gartenhaus"))
                .anySatisfy(compound -> assertThat(compound.partLemmas()).containsExactly("Garten", "Haus"));
        assertThat(glossator.lookup("de", "Gartne"))
                .anySatisfy(slip -> assertThat(slip.correction()).contains("Garten"));
        assertThat(progress).isNotEmpty();
    }

    @Test
    void detectsTheLanguage() throws IOException {
        glossator.importFile(Files.writeString(folder.resolve("bg.tsv"), "книга\tBuch\n"), "bg", "de");
        assertThat(glossator.languages()).containsExactly("bg", "de");
        Analysis book = glossator.lookup("книга").get(0);
        assertThat(book.language()).isEqualTo("bg");
        assertThat(book.toJson()).contains("\"text\":\"Buch\",\"language\":\"de\"");
    }

    @Test
    void searches() {
        Match near = glossator.search("de", "fuzzy", "Huases", 1).get(0);
        assertThat(near.form()).isEqualTo("Hauses");
        assertThat(near.distance()).hasValue(1);
        assertThat(near.lemmas()).containsExactly("Haus");
        assertThat(glossator.search("de", "prefix", "Gar", 5).get(0).distance()).isEmpty();
    }

    @Test
    void namesTheCauseOfAWrongCall() {
        assertThatExceptionOfType(GlossatorException.class)
                .isThrownBy(() -> glossator.add("tlh"))
                .withMessageContaining("no language 'tlh'")
                .matches(GlossatorException::isWrongCall);
        assertThatExceptionOfType(GlossatorException.class)
                .isThrownBy(() -> glossator.search("de", "sound", "Haus", 1))
                .withMessageContaining("not a search mode");
        assertThatExceptionOfType(GlossatorException.class)
                .isThrownBy(() -> Glossator.open(folder.resolve("de.tsv")))
                .withMessageContaining("not a folder");
    }

    @Test
    void refusesCallsOnceClosed() {
        Analysis kept = glossator.lookup("de", "Haus").get(0);
        glossator.close();
        assertThat(kept.meanings()).containsExactly("house");
        assertThatIllegalStateException().isThrownBy(() -> glossator.lookup("de", "Haus"));
    }

    @Test
    void exposesOnlyItsOwnTypesAndThoseOfJava() throws IOException, ClassNotFoundException {
        List<String> exposed = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/glossator"))) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.matches("\\w+\\.java")) {
                    exposed.addAll(signatures(Class.forName("org.glossator." + name.replace(".java", ""))));
                }
            }
        }
        assertThat(exposed)
                .anyMatch(
                        signature -> signature.contains("List<org.glossator.Analysis> org.glossator.Glossator.lookup"))
                .allSatisfy(
                        signature -> assertThat(signature.replaceAll("(java\\.|org\\.glossator\\.[A-Z])[\\w.]+", ""))
                                .doesNotContain("."));
    }

    private static List<String> signatures(Class<?> type) {
        List<String> all = new ArrayList<>(List.of(type.getGenericSuperclass().getTypeName()));
        Stream.of(type.getGenericInterfaces()).forEach(parent -> all.add(parent.getTypeName()));
        Stream.of(type.getFields()).forEach(field -> all.add(field.toGenericString()));
        Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
                .forEach(member -> all.add(member.toGenericString()));
        Stream.of(type.getClasses()).forEach(nested -> all.addAll(signatures(nested)));
        return all;
    }
}
