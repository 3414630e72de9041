package org.glossator.internal.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.sources.imports.CheckedImport;
import org.glossator.internal.sources.imports.ImportedFiles;
import org.glossator.internal.sources.imports.Manifest;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectionTest {
    private static final String ANKI = "#separator:tab\n#html:true\n";

    @TempDir
    Path folder;

    private List<String> shown(String language, String text) throws IOException {
        return ImportedFiles.shown(folder, language, text);
    }

    @Test
    void takesTheSideOfDictCcThatIsAskedFor() throws IOException {
        String text = "# EN-DE vocabulary database\tcompiled by a test\ntoad\tKröte {f}\tnoun\t\n";
        assertThat(shown("de", text)).containsExactly("Kröte (noun, feminine): toad");
        try (CheckedImport checked = ImportedFiles.checked(folder.resolve("words.txt"), "de")) {
            assertThat(checked.listed("id", "copy").glosses()).isEqualTo("en");
        }
        assertThat(shown("en", text)).containsExactly("toad (noun): Kröte [f]");
    }

    @Test
    void findsTheHeadwordsBehindLabelsAndClassesAndGlosses() throws IOException {
        assertThat(shown("de", "[zool.]\tnoun\ttoad\tKröte {f}\n\tverb\tto mend sth.\tetw. flicken\n"))
                .containsExactly(
                        "Kröte (noun, feminine): toad [zool.]",
                        "flicken (verb): to mend [etw. flicken = to mend sth.]");
    }

    @Test
    void turnsCardsWhoseFrontIsInAnotherLanguage() throws IOException {
        assertThat(shown("ru", ANKI + "fish\tрыба\n")).containsExactly("рыба: fish");
        assertThat(shown("de", ANKI + "toad\tdie Kröte\n")).containsExactly("Kröte (noun, feminine): toad");
        assertThat(shown("de", ANKI + "#columns:English\tGerman\ngreen\tgrün\n"))
                .containsExactly("grün: green");
    }

    @Test
    void leavesDefinitionsWhereTheyAre() throws IOException {
        assertThat(shown("fr", "chien\tun animal\nrose\tune fleur\n"))
                .containsExactly("chien: un animal", "rose: une fleur");
        assertThat(shown("de", "Köter\tder Hund\nGaul\tdas Pferd\n"))
                .containsExactly("Köter: der Hund", "Gaul: das Pferd");
    }

    @Test
    void passesOverACardsNumberSoundAndPicture() throws IOException {
        assertThat(shown("de", ANKI + "1\t[sound:a.mp3]\tder Bär<br>die Bären\t<img src=b.jpg>\tbear\n"))
                .containsExactly("Bär (noun, masculine): bear — forms: Bären");
    }

    @Test
    void refusesNotesThatTheirHeadersDoNotFitButReadsAStoredCopy() throws IOException {
        String moved = ANKI + "#notetype column:1\n#deck column:2\n"
                + "rot\tred\tBasic\tGerman\nblau\tblue\tBasic\tGerman\ngelb\tyellow\tBasic\tGerman\n";
        assertThatThrownBy(() -> shown("de", moved))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("the columns are not where");
        Manifest.Import stored = new Manifest.Import("id", "a", "a", "tsv", "en", false, null, null, null, null, 3L);
        assertThat(ReadEntries.of(stored.open(folder.resolve("words.txt"), "de"))
                        .lines())
                .contains("rot [red]");
    }
}
