package org.glossator.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.sources.imports.ImportedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
    @TempDir
    Path folder;

    /** Each article follows its words, which share it. */
    private List<String> starDict(String language, String... articles) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (DataOutputStream index = new DataOutputStream(Files.newOutputStream(folder.resolve("d.idx")))) {
            for (String article : articles) {
                String[] halves = article.split(": ", 2);
                byte[] body = halves[1].getBytes(UTF_8);
                for (String word : halves[0].split(" ", -1)) {
                    index.write((word + "\0").getBytes(UTF_8));
                    index.writeInt(text.size());
                    index.writeInt(body.length);
                }
                text.write(body);
            }
        }
        Files.write(folder.resolve("d.dict"), text.toByteArray());
        Path info = Files.writeString(folder.resolve("d.ifo"), "StarDict's dict ifo file\nsametypesequence=h\n");
        return ImportedFiles.shown(ImportedFiles.read(info, language));
    }

    @Test
    void followsLinksAndChainsButNoTranslation() throws IOException {
        assertThat(starDict(
                        "de",
                        "Photo: <a href=\"bword://Foto\">Foto</a>",
                        "Fotto: see Photo",
                        "Foto: picture",
                        "Hund: <a href=\"bword://dog\">dog</a>",
                        "off: aus",
                        "verabschieden: see off",
                        "hin: → her",
                        "her: → hin"))
                .containsExactlyInAnyOrder(
                        "Foto: picture",
                        "Photo: picture [see Foto]",
                        "Fotto: picture [see Photo]",
                        "Hund: dog",
                        "off: aus",
                        "verabschieden: see off",
                        "hin: → her",
                        "her: → hin");
    }

    @Test
    void takesAnchorsForTranslationsWhereMostLeadNowhere() throws IOException {
        assertThat(starDict(
                        "de",
                        "fast: <a href=\"bword://almost\">almost</a>",
                        "Hund: = dog",
                        "schnell: <a href=\"bword://fast\">fast</a>"))
                .containsExactly("fast: almost", "Hund: = dog", "schnell: fast");
    }

    @Test
    void followsAPointerInAnyOfItsWordings() throws IOException {
        assertThat(starDict(
                        "de",
                        "Foto: picture",
                        "a: <i>см.</i> Foto",
                        "b: See: foto 1",
                        "c: <b>c</b> <i>n</i><br>see Foto, Bild",
                        "d: Synonym of Foto"))
                .containsExactly(
                        "Foto: picture",
                        "a: picture [see Foto]",
                        "b: picture [see foto]",
                        "c (noun): picture [see Foto]",
                        "d: picture [synonym of Foto]");
    }

    @Test
    void takesTheHeadwordAndItsLabelOffTheFirstLine() throws IOException {
        assertThat(starDict(
                        "de",
                        "Baum: <b>Baum</b> <i>m</i> tree",
                        "Ei: <b>noun</b> egg",
                        "Essen: <h3>Noun</h3>meal<h3>Verb</h3>eat"))
                .containsExactly("Baum (noun, masculine): tree", "Ei (noun): egg", "Essen: meal; eat");
    }

    @Test
    void wordsThatShareAnArticleAreFormsOfTheOneAtItsHead() throws IOException {
        assertThat(starDict("de", "aß essen isst: <b>essen</b><br>verb<ol><li>to eat</ol>", "Sofa Couch: settee"))
                .containsExactly("essen (verb): eat — forms: aß, isst", "Sofa: settee", "Couch: settee");
    }

    @Test
    void aLabelIsNoGlossUnlessItIsAllThereIs() throws IOException {
        assertThat(starDict("de", "Aal: <div>Aal</div><span class=pos>noun</span><div>eel</div>", "Hauptwort: noun"))
                .containsExactly("Aal (noun): eel", "Hauptwort: noun");
    }

    @Test
    void readsLingvosStressInAKey() throws IOException {
        assertThat(starDict("ru", "р{[']}ы{[/']}ба: fish")).containsExactly("ры\u0301ба: fish");
    }

    @Test
    void hunspellsFieldsTieIrregularFormsToTheirStem() throws IOException {
        Files.writeString(folder.resolve("w.aff"), "SFX S Y 1\nSFX S 0 s .\nSFX G Y 1\nSFX G 0 ing .\n");
        Path stems = Files.writeString(
                folder.resolve("w.dic"), "3\nring/S\tpo:noun\nring/G\tpo:verb\nrang\tpo:verb st:ring is:past_1\n");
        ReadEntries read = ImportedFiles.read(stems, "en");
        assertThat(read.tablesWith("ring")).containsExactlyInAnyOrder("NOUN: ring rings", "VERB: ring ringing rang");
        assertThat(read.readingsOf("rang")).containsExactly("ring VERB Tense=Past");
    }
}
