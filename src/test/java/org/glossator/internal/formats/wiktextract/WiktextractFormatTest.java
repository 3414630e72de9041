package org.glossator.internal.formats.wiktextract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WiktextractFormatTest {
    private static final String WORDS =
            """
            {'word':'кота','lang':'Russian','lang_code':'ru','pos':'noun','senses':[{'tags':['form-of','genitive','singular'],'form_of':[{'word':'ко\u0301т'}]}]}
            {'word':'кот','lang':'Russian','lang_code':'ru','pos':'noun','forms':[{'form':'кот','tags':['canonical','masculine']},\
            {'form':'kot','tags':['romanization']},{'form':'котик','tags':['diminutive']},{'form':'кошка','tags':['feminine']},\
            {'form':'коты\u0301','tags':['nominative','plural']},{'form':'кот','tags':['nominative','singular']}],\
            'senses':[{'glosses':['tomcat (male cat)'],'examples':[{'text':'кот спит','english':'the cat sleeps'}]}]}
            {broken}
            {'word':'Haus','lang':'German','lang_code':'de','pos':'noun','senses':[{'glosses':['house']}]}
            """
                    .replace('\'', '"');

    private final FileFormat format = new WiktextractFormat();

    @TempDir
    Path folder;

    private ReadEntries read(String text, String language) throws IOException {
        Path file = Files.writeString(folder.resolve("words.jsonl"), text);
        assertThat(format.recognises(file)).isTrue();
        assertThat(format.header(file, ReadOptions.NONE).to()).isEqualTo("en");
        return ReadEntries.of(format.open(file, new ReadOptions(language, null, null)));
    }

    @Test
    void joinsTheTableAndTheFormOfLinesOfOneLanguage() throws IOException {
        ReadEntries read = read(WORDS, "ru");
        assertThat(read.tablesWith("кот")).containsExactly("NOUN Gender=Masc: кот кота коты");
        assertThat(read.readingsOf("кота")).containsExactly("кот NOUN Case=Gen|Number=Sing");
        assertThat(read.entries())
                .flatMap(Entry::senses)
                .extracting(Sense::text)
                .containsExactly("tomcat", "diminutive of кот", "feminine of кот");
        assertThat(read.entries().get(0).article()).contains("<blockquote>кот спит — the cat sleeps</blockquote>");
        assertThat(read.skips()).containsExactly("line 3");
    }

    @Test
    void refusesAnAbsentLanguageAndAFileCutShort() {
        assertThatThrownBy(() -> read(WORDS, "bg")).hasMessageEndingWith("de, ru");
        assertThatThrownBy(() -> read(WORDS + "{\"word\":\"ко", "ru")).hasMessageContaining("truncated");
    }

    @Test
    void knowsADumpWhoseFirstLineIsOfMegabytes(@TempDir Path folder) throws IOException {
        String line =
                "{\"etymology_text\": \"" + "x ".repeat(1_200_000) + "\", \"word\": \"a\", \"lang_code\": \"en\"}\n";
        assertThat(new WiktextractFormat().recognises(Files.writeString(folder.resolve("dump"), line)))
                .isTrue();
    }
}
