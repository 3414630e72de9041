package org.glossator.internal.features.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Pos;
import org.glossator.internal.web.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReaderFormatsTest {
    @TempDir
    private Path folder;

    private Path export(TestIndex words, ExportFormat format) throws IOException {
        Path out = folder.resolve("out");
        LexiconView index = words.build();
        Exporter.export(index, format, out);
        return out;
    }

    private static TestIndex russian() {
        return new TestIndex("ru")
                .inflected(Pos.NOUN, "Gender=Fem", "ёлка:Case=Nom", "ёлку:Case=Acc")
                .headword("ёлка", Pos.NOUN, "fir")
                .inflected(Pos.VERB, "Aspect=Imp", "рассказывать:VerbForm=Inf", "рассказывал:Tense=Past")
                .inflected(Pos.VERB, "Aspect=Perf", "рассказать:VerbForm=Inf", "рассказал:Tense=Past")
                .headword("рассказывать", Pos.VERB, "tell")
                .counted("превед", 50);
    }

    @Test
    void sdcvFindsAnInflectedFormInALaterChunk() throws Exception {
        Path sdcv = Prerequisites.find("SDCV", "sdcv")
                .orElseThrow(() -> Prerequisites.missing("the StarDict test", "sdcv is not installed"));
        TestIndex words = new TestIndex("bg")
                .inflected(Pos.NOUN, "Gender=Fem", "книга:Number=Sing", "книгите:Definite=Def|Number=Plur")
                .headword("книга", Pos.NOUN, "book");
        for (int i = 0; i < 400; i++) {
            words.headword((i % 2 == 0 ? "Word" : "word") + i, Pos.X, "filler ".repeat(30) + i);
        }
        Path out = export(words, ExportFormat.STARDICT);
        ProcessBuilder call = new ProcessBuilder(
                        sdcv.toString(), "-n", "-e", "-x", "--utf8-input", "--utf8-output", "-2", out.toString())
                .redirectErrorStream(true);
        // Through a shell's printf, the query reaches sdcv as UTF-8 whatever Java's own encoding is.
        Files.writeString(folder.resolve("query"), "книгите");
        call.command().addAll(0, List.of("sh", "-c", "exec \"$@\" \"$(cat query)\" Word398", "sh"));
        call.directory(folder.toFile()).environment().putAll(Map.of("HOME", folder.toString(), "LC_ALL", "C.UTF-8"));
        Process process = call.start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("книга (noun, feminine)\nbook", "filler 398");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void starDictSortsAsItsReadersSearch() throws IOException {
        Path out = export(
                russian().inflected(Pos.NOUN, "", "x", "b", "ab", "B", "a_", "Я", "a", "z".repeat(256)),
                ExportFormat.STARDICT);
        String synonyms = Files.readString(out.resolve("glossator-ru.syn"));
        assertThat(synonyms.split("(?s)\\x00.{4}", -1))
                .contains("расска\u0301зывал", "рассказа\u0301ть")
                .filteredOn(form -> !form.contains("\u0301"))
                .containsExactly(
                        "a", "a_", "ab", "B", "b", "Я", "елка", "елку", "рассказал", "рассказывал", "ёлку", "");
        assertThat(Files.readString(out.resolve("glossator-ru.ifo")))
                .contains("\nwordcount=4\n", "synwordcount=25\n", "\nlang=ru-en\n", "Test (licence: not stated)");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(out.resolve("glossator-ru.dict.dz")))) {
            assertThat(new String(in.readAllBytes(), UTF_8))
                    .contains("рассказать (verb, perfective)\nguessed: tell")
                    .doesNotContain("превед");
        }
    }

    @Test
    void yomitanFormsPointToTheirLemma() throws IOException {
        try (ZipFile zip = new ZipFile(export(russian(), ExportFormat.YOMITAN).toFile())) {
            Map<String, String> definitions = new HashMap<>();
            json(zip, "term_bank_1.json")
                    .forEach(term ->
                            definitions.put(term.get(0).asText(), term.get(5).toString()));
            assertThat(definitions)
                    .containsEntry("ёлка", "[\"fir\"]")
                    .containsEntry("елку", "[[\"ёлка\",[\"accusative\"]]]")
                    .containsEntry("рассказать", "[\"guessed: tell\"]")
                    .doesNotContainKey("превед");
            assertThat(json(zip, "index.json").get("attribution").asText()).contains("Test (licence: not stated)");
        }
    }

    @Test
    void yomitanGetsRulesDegreesAndNoEmptyTerm() throws IOException {
        TestIndex words = new TestIndex("bg")
                .inflected(Pos.ADJ, "", "нов:Gender=Masc", "нова:Gender=Fem")
                .headword("нов", Pos.ADJ, "new")
                .inflected(Pos.NOUN, "", "ъгъл:Number=Sing", "ъгли:Number=Plur");
        try (ZipFile zip = new ZipFile(export(words, ExportFormat.YOMITAN).toFile())) {
            Map<String, JsonNode> terms = new HashMap<>();
            json(zip, "term_bank_1.json").forEach(term -> terms.put(term.get(0).asText(), term));
            assertThat(terms).containsOnlyKeys("нов", "нова", "по-нов", "по-нова", "най-нов", "най-нова", "ъгли");
            assertThat(Objects.requireNonNull(terms.get("нов")).get(3).asText()).isEqualTo("adj");
            assertThat(Objects.requireNonNull(terms.get("нова")).get(6).asInt()).isNegative();
            assertThat(json(zip, "index.json").get("targetLanguage").asText()).isEqualTo("en");
        }
    }

    private static JsonNode json(ZipFile zip, String name) throws IOException {
        return new ObjectMapper().readTree(zip.getInputStream(zip.getEntry(name)));
    }
}
