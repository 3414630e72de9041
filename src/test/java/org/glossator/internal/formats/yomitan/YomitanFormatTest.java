package org.glossator.internal.formats.yomitan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Sense;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class YomitanFormatTest {
    private final FileFormat format = new YomitanFormat();

    @TempDir
    Path folder;

    private ReadEntries read(String bank) throws IOException {
        Files.writeString(folder.resolve("term_bank_1.json"), bank.replace('\'', '"'));
        Path index = Files.writeString(
                folder.resolve("index.json"), "{\"title\":\"T\",\"sourceLanguage\":\"en\",\"targetLanguage\":\"de\"}");
        assertThat(format.recognises(index)).isTrue();
        assertThat(format.header(index, ReadOptions.NONE)).isEqualTo(new FileFormat.Header("T", null, "en", "de"));
        return ReadEntries.of(format.open(index, ReadOptions.NONE));
    }

    @Test
    void givesFormsToTheHomonymThatTheyFit() throws IOException {
        ReadEntries read = read(
                """
                [['ran','','','',0,[['run',['past']]],1,''], ['run','','n','',0,['Lauf'],2,''],
                 ['run','','v','',0,['laufen'],3,''], 7, ['mice','','','',0,[['mouse',['plural']]],4,'']]""");
        assertThat(read.readingsOf("ran")).containsExactly("run VERB Tense=Past");
        assertThat(read.readingsOf("mice")).containsExactly("mouse null Number=Plur");
        assertThat(read.skips()).containsExactly("term_bank_1.json, term 4");
    }

    @Test
    void readsVersionOneAndStructuredContent() throws IOException {
        ReadEntries read = read(
                """
                [['cat','','n','',0,'Katze','Kater'], ['dog','','','',0,[{'type':'structured-content','content':
                 [{'tag':'script','content':'Hund'},{'tag':'div','data':{'content':'example'},'content':'<b>'}]}],1,'']]""");
        assertThat(read.entries())
                .flatMap(Entry::senses)
                .extracting(Sense::text)
                .containsExactly("Katze", "Kater", "Hund");
        assertThat(read.entries().get(1).article())
                .isEqualTo("<ol><li><span>Hund</span><blockquote>&lt;b&gt;</blockquote></li></ol>");
    }

    @Test
    void refusesABankThatIsCutShortOrPastTheLimits() {
        assertThatThrownBy(() -> read("[['cat','','n','',0,'Katze']")).hasMessage("term_bank_1.json is truncated");
        assertThatThrownBy(() -> read("[".repeat(5000)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("nesting");
        assertThatThrownBy(() -> read("[['" + "a".repeat(5 << 20) + "']]")).hasMessageContaining("4 MB");
    }

    @Test
    void keepsTheEtymologyAndTheTranscriptions() throws IOException {
        Files.writeString(
                folder.resolve("term_meta_bank_1.json"),
                """
    [["cat","ipa",{"reading":"cat","transcriptions":[{"ipa":"[kʰæt]"},{"ipa":"/kæt/"}]}],["cat","freq",7]]""");
        ReadEntries read = read(
                """
    [['cat','','n','',0,[{'type':'structured-content','content':
     [{'tag':'div','data':{'content':'Etymology-content'},'content':'From Latin.'}]}],1,'']]""");
        assertThat(read.entries())
                .extracting(Entry::details)
                .containsExactly(Map.of(Detail.ETYMOLOGY, "From Latin."), Map.of(Detail.IPA, "/kæt/"));

        Files.delete(folder.resolve("term_bank_1.json"));
        assertThat(format.recognises(folder.resolve("index.json"))).isTrue();
    }
}
