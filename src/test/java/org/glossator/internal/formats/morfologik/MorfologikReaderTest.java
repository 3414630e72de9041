package org.glossator.internal.formats.morfologik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MorfologikReaderTest {
    @TempDir
    Path folder;

    private ReadEntries read(String language, String... triples) throws IOException {
        return ReadEntries.of(new MorfologikReader(MorfologikFixture.tagged(folder, triples), language));
    }

    @Test
    void aVerbTakesItsParticiplesAndLosesItsPlainSpellings() throws IOException {
        ReadEntries read = read(
                "ru",
                "шедший+идти+PT:Past::DST:Masc:Nom",
                "шел+идти+VB:Past:INTR:IMPFV:Masc",
                "шёл+идти+VB:Past:INTR:IMPFV:Masc",
                "иду+идти+VB:Real:INTR:IMPFV:Sin:P1",
                "идти+идти+VB:INF:INTR:IMPFV");
        assertThat(read.tablesWith("идти")).containsExactly("VERB Aspect=Imp|Subcat=Intr: идти иду шёл шедший");
    }

    @Test
    void aPlainSpellingInAnotherCellIsAnotherForm() throws IOException {
        ReadEntries read = read("ru", "сёстры+сестра+NN:Anim:Fem:PL:Nom", "сестры+сестра+NN:Anim:Fem:Sin:R");
        assertThat(read.readingsOf("сестры")).containsExactly("сестра NOUN Case=Gen|Number=Sing");
    }

    @Test
    void patronymicsAreTheirOwnLemmas() throws IOException {
        ReadEntries read = read(
                "ru",
                "иван+иван+NN:Name:Masc:Sin:Nom",
                "иванович+иван+NN:Patr:Masc:Sin:Nom",
                "ивановна+иван+NN:Patr:Fem:Sin:Nom",
                "ивановны+иван+NN:Patr:Fem:Sin:R");
        assertThat(read.readingsOf("Ивановны")).containsExactly("Ивановна PROPN Case=Gen|Number=Sing");
        assertThat(read.tablesWith("Иван")).containsExactly("PROPN Animacy=Anim|Gender=Masc|NameType=Giv: Иван");
    }

    @Test
    void aNounOfCommonGenderGetsItsPluralBack() throws IOException {
        ReadEntries read = read(
                "ru",
                "плакса+плакса+NN:Anim:Fem:Sin:Nom",
                "плакса+плакса+NN:Anim:Masc:Sin:Nom",
                "плаксы+плакса+NN:Fam:PL:Nom");
        assertThat(read.tablesWith("плаксы"))
                .containsExactly(
                        "NOUN Animacy=Anim|Gender=Fem: плакса плаксы", "NOUN Animacy=Anim|Gender=Masc: плакса плаксы");
    }

    @Test
    void theSpellerTellsNamesFromNouns() throws IOException {
        Path dict = MorfologikFixture.tagged(
                folder,
                "уфа+уфа+NN:Inanim:Fem:Sin:Nom",
                "уфы+уфа+NN:Inanim:Fem:Sin:R",
                "вера+вера+NN:Inanim:Fem:Sin:Nom",
                "вера+вера+NN:Name:Fem:Sin:Nom",
                "оон+оон+ABR:Fem");
        Path speller = MorfologikFixture.speller(folder, "Уфа+A", "уфа+F", "Вера+A", "вера+M", "ООН+A", "оон+K");
        assertThat(ReadEntries.of(new MorfologikReader(dict, "ru", speller)).entries())
                .extracting(entry -> entry.lemma() + " " + entry.pos())
                .contains("Уфа PROPN", "вера NOUN", "Вера PROPN", "ООН PROPN")
                .doesNotContain("уфа NOUN");
    }

    @Test
    void adjectiveReadingsAreNotRepeatedForDeclensionOrPluralGender() throws IOException {
        ReadEntries read = read(
                "de",
                "neuen+neu+ADJ:NOM:PLU:MAS:GRU:DEF",
                "neuen+neu+ADJ:NOM:PLU:MAS:GRU:IND",
                "neuen+neu+ADJ:NOM:PLU:FEM:GRU:DEF");
        assertThat(read.readingsOf("neuen")).containsExactly("neu ADJ Case=Nom|Degree=Pos|Number=Plur");
    }

    @Test
    void closedClassesFollowTheTreebanks() throws IOException {
        ReadEntries german = read("de", "ihn+ich+PRO:PER:AKK:SIN:MAS", "zum+zum+PRP:LOK:DAT");
        assertThat(german.readingsOf("ihn")).containsExactly("er PRON Case=Acc|Gender=Masc|Number=Sing|Person=3");
        assertThat(german.readingsOf("zum")).containsExactly("zu ADP Case=Dat|Definite=Def");
        assertThat(read("en", "his+hi+NNS").readingsOf("his")).containsExactly("his PRON Case=Gen");
    }

    @Test
    void dropsStrayForms() throws IOException {
        ReadEntries read =
                read("de", "laufen+laufen+VER:INF:NON", "Laufen+laufen+VER:INF:NON", "#lauf+laufen+VER:IMP:SIN");
        assertThat(read.tablesWith("laufen")).containsExactly("VERB: laufen");
    }

    @Test
    void aLanguageWithoutRulesStillHasItsFormsTiedToLemmas() throws IOException {
        assertThat(read("cs", "kota+kot+subst:sg:gen", "koty+kot+").tablesWith("kot"))
                .containsExactly("null: kot kota koty");
    }

    @Test
    void namesADamagedFile() throws IOException {
        Path dict = MorfologikFixture.tagged(folder, "cats+cat+NNS", "dogs+dog+NNS");
        byte[] whole = Files.readAllBytes(dict);
        for (int length : new int[] {2, whole.length - 6}) {
            Files.write(dict, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> ReadEntries.of(new MorfologikReader(dict, "en")))
                    .isInstanceOf(Problem.class)
                    .hasMessageContaining("tagged.dict");
        }
    }
}
