package org.glossator.internal.formats.hunspell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AffixStripperTest {
    private static final String AFFIXES =
            "SET UTF-8\nNEEDAFFIX u\nSFX A Y 1\nSFX A 0 ak/B .\nSFX B Y 1\nSFX B 0 ban .\n";

    @TempDir
    Path folder;

    private HunspellStems dictionary(String affixes, String stems) throws IOException {
        return new HunspellStems(
                Files.writeString(folder.resolve("x.aff"), affixes),
                Files.writeString(folder.resolve("x.dic"), "9\n" + stems));
    }

    private static List<String> lemmas(HunspellStems dictionary, String language, String word) throws IOException {
        ByteBuffersDataOutput files = new ByteBuffersDataOutput();
        dictionary.writeFiles(files);
        return AffixStripper.read(files.toDataInput(), language).roots(word).stream()
                .map(AffixStripper.Root::lemma)
                .toList();
    }

    @Test
    void onlyStemsThatStandAloneAreEntries() throws IOException {
        assertThat(ReadEntries.of(dictionary(AFFIXES, "ház/A\nlov/Au\n")).entries())
                .extracting(Entry::lemma)
                .containsExactly("ház");
    }

    @Test
    void twoSuffixesAreStrippedAndAnIrregularStemLeadsToItsLemma() throws IOException {
        HunspellStems dictionary =
                dictionary("\ufeff" + (AFFIXES + "SET UTF-8\n").replace("\n", "\r\n"), "ház/A\nlov/Au\tst:ló\n");
        assertThat(lemmas(dictionary, "hu", "házakban")).containsExactly("ház");
        assertThat(lemmas(dictionary, "hu", "lovak")).containsExactly("ló");
        assertThat(lemmas(dictionary, "hu", "házban")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr", "ar"})
    void everyRuleLeadsFromItsExampleToItsLemma(String language) {
        assertThat(GrammarFile.read(language, AffixStripper.FILE))
                .filteredOn(line -> !line.cell(0).equals(AffixStripper.ANYWHERE))
                .isNotEmpty()
                .allSatisfy(rule -> {
                    String[] cut = rule.cell(2).split("\\+", -1);
                    String affixes = "SET UTF-8\nSFX A Y 1\nSFX A 0 " + (cut[1].isEmpty() ? "x" : cut[1]) + " .\n";
                    assertThat(rule.cell(2)).matches(rule.pattern(0));
                    assertThat(lemmas(dictionary(affixes, cut[0] + "/A\n"), language, cut[0] + cut[1]))
                            .as(rule.place())
                            .contains(rule.cell(3));
                });
    }
}
