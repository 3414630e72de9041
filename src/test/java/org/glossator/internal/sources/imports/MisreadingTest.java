package org.glossator.internal.sources.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.glossator.internal.cli.Run;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.model.Source;
import org.glossator.internal.sources.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MisreadingTest {
    @TempDir
    Path folder;

    private ImportOutcome outcome(String language, byte[] content) throws IOException {
        try (CheckedImport checked = ImportedFiles.checked(Files.write(folder.resolve("file"), content), language)) {
            return checked.outcome("id");
        }
    }

    @Test
    void refusesOtherFormatsByName() {
        Map.of(
                        "\u0012\u0034\0\2\0",
                        "Babylon",
                        "!-1SLOB\u001f",
                        "Slob",
                        "x".repeat(60) + "BOOKMOBI",
                        "Kindle",
                        "<?xml version=\"1.0\"?>\n<d:dictionary xmlns=\"x\">",
                        "Apple",
                        "# note\nmsgid \"house\"\nmsgstr \"Haus\"\n",
                        "gettext",
                        "Haus = house\nHund = dog\n",
                        "give --separator '='",
                        "It was a dark night and the rain fell on the roofs.\n",
                        "does not look like a word list")
                .forEach((start, name) -> assertThatThrownBy(() -> outcome("de", start.getBytes(ISO_8859_1)))
                        .hasMessageContaining(name));
        Map.of(
                        Map.of("collection.anki2", "x", "media", "{}"), "Anki package",
                        Map.of("words", "x", "ha.html", "x"), "Kobo",
                        Map.of("My.dictionary/Contents/Body.data", "x"), "Apple")
                .forEach((files, name) -> assertThatThrownBy(() -> outcome("de", Fixtures.zip(files)))
                        .hasMessageContaining(name));
    }

    @Test
    void takesNoOtherTextForAWordList() {
        Map.of(
                        "3\nHund/EPS\nKatze/N\n", "with its .aff file",
                        "@ Hund\ndog\n\n@ Katze\ncat\n", "Kobo",
                        "### Glossary title:x\n\nHund\ndog\n", "Babylon",
                        "1\n00:00:01,000 --> 00:00:02,000\nHallo\n", "subtitles",
                        "Hund  dog\nKatze  cat\n", "does not look like a word list",
                        "Er kam heim.\nSie lief weg.\n", "does not look like a word list",
                        "1\n2\n3\n", "does not look like a word list")
                .forEach((text, cause) -> assertThatThrownBy(() -> outcome("de", text.getBytes(UTF_8)))
                        .hasMessageContaining(cause));
    }

    @Test
    void showsThreeEntriesAndWarnsOfAnotherScriptAndOddHeadwords() throws IOException {
        ImportOutcome sound = outcome("ru", "дом\thouse\nкот\tcat\nлес\tforest\nсад\tgarden\n".getBytes(UTF_8));
        assertThat(sound.samples()).hasSize(3).isSubsetOf("дом: house", "кот: cat", "лес: forest", "сад: garden");
        assertThat(sound.warnings()).isEmpty();
        assertThat(outcome("ru", "house\tHaus\n".getBytes(UTF_8)).warnings())
                .singleElement()
                .asString()
                .contains("not in the script of Russian");
        assertThat(outcome("de", "id=7\thouse\n".getBytes(UTF_8)).warnings())
                .singleElement()
                .asString()
                .contains("do not look like words, such as 'id=7'");
    }

    @Test
    void aCopyThatWasStoredAsAWordListIsReadByTheNewRulesOrAsBefore() throws IOException {
        Manifest.Import stored = new Manifest.Import("id", "a", "a", "words", null, false, null, null, null, null, 1L);
        Source ding = stored.source(Files.writeString(folder.resolve("a"), "Aal {m} :: eel\n"), "de");
        assertThat(ding.credit().glossLanguage()).isEqualTo("en");
        assertThat(ReadEntries.of(ding.entries()).lines()).containsExactly("Aal NOUN Gender=Masc [eel]");
        Source other = stored.source(Files.writeString(folder.resolve("a"), "Aal = eel\n"), "de");
        assertThat(ReadEntries.of(other.entries()).lines()).containsExactly("Aal = eel []");
    }

    @Test
    void aListedWordIsNoGuess() throws IOException {
        Path home = folder.resolve("home");
        Run.of(home, "import", Files.writeString(folder.resolve("a.txt"), "bok\nmen\nUppsala\n"), "--lang", "sv");
        for (String word : List.of("bok", "Uppsala")) {
            JsonNode best = new ObjectMapper()
                    .readTree(Run.of(home, "lookup", "--lang", "sv", "--json", word)
                            .out())
                    .at("/analyses/0");
            assertThat(best.path("kind").asText() + " " + best.path("guessed")).isEqualTo("headword false");
        }
    }
}
