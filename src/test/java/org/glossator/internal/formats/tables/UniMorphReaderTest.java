package org.glossator.internal.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.formats.lexemes.Tag;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UniMorphReaderTest {
    @TempDir
    Path folder;

    private ReadEntries read(String... lines) throws IOException {
        String text = String.join("\n", lines).replace(' ', '\t');
        return ReadEntries.of(new UniMorphReader(Files.writeString(folder.resolve("forms.tsv"), text)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "N;MASC;SG;GEN NOUN Case=Gen|Gender=Masc|Number=Sing",
                "V;IND;PST;3;PL;PFV;TR VERB Aspect=Perf|Mood=Ind|Number=Plur|Person=3|Subcat=Tran|Tense=Past|VerbForm=Fin",
                "V;V.PTCP;PASS VERB VerbForm=Part|Voice=Pass",
                "adj;cmpr ADJ Degree=Cmp",
                "N;IN+ABL;PL NOUN Case=Ela|Number=Plur",
                "ADJ;MASC+FEM;LGSPEC1 ADJ Gender=Fem,Masc|Variant=Lgspec1",
                "N;ACC(PL;PSS(1,SG)) NOUN Case=Acc|Number=Plur|Number[psor]=Sing|Person[psor]=1",
                "V;PRS;NOM(3,SG) VERB Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"
            })
    void translatesLabels(String labels, Pos pos, String features) {
        Tag tag = new UniMorphTags().read(labels).orElseThrow();
        assertThat(tag.pos()).isEqualTo(pos);
        assertThat(tag.features()).isEqualTo(Features.parse(features));
    }

    @Test
    void gathersScatteredLinesInTableOrderAndKeepsHomonymsApart() throws IOException {
        ReadEntries read = read(
                "See Seen N;PL;NOM",
                "\"See\" \"Sees\" \"N;MASC;SG;GEN\"",
                "Tag Tag N;MASC;SG;NOM",
                "See See N;FEM;SG;NOM",
                "See See N;MASC;SG;NOM",
                "See See N;MASC;SG;NOM");
        assertThat(read.tablesWith("See"))
                .containsExactly("NOUN Gender=Fem: See Seen", "NOUN Gender=Masc: See Sees Seen");
        assertThat(read.readingsOf("Sees")).containsExactly("See NOUN Case=Gen|Number=Sing");
    }

    @Test
    void participlesJoinTheirVerb() throws IOException {
        ReadEntries read = read("брать беря V.CVB;PRS", "брать бравший V.PTCP;PST", "брать брать V;NFIN;IPFV;TR");
        assertThat(read.tablesWith("брать")).containsExactly("VERB Aspect=Imp|Subcat=Tran: брать беря бравший");
    }

    @Test
    void genderAndAspectThatVaryStayOnTheForms() throws IOException {
        ReadEntries read =
                read("ir ir V;NFIN", "ir iba V;PST;IPFV", "ir fue V;PST;PFV", "gato gato N;MASC", "gato gata N;FEM");
        assertThat(read.tablesWith("ir")).containsExactly("VERB: ir iba fue");
        assertThat(read.readingsOf("fue")).containsExactly("ir VERB Aspect=Perf|Tense=Past");
        assertThat(read.tablesWith("gata")).containsExactly("NOUN: gato gata");
    }

    @Test
    void movesStressOffTheFormsAndSuppliesAMissingLemma() throws IOException {
        ReadEntries read = read("рука́ ру́ки N;PL;NOM");
        assertThat(read.tablesWith("руки")).containsExactly("NOUN: рука руки");
        assertThat(read.entries().get(0).stressed()).isEqualTo("рука́");
    }

    @Test
    void reportsBadLinesAndRefusesAFileOfThem() throws IOException {
        assertThat(read("lemma form labels", "a b", "", "cat cats N;PL", "cat  N;SG")
                        .skips())
                .containsExactly("line 1", "line 2", "line 5");
        assertThatThrownBy(() -> read("cat Katze")).hasMessageContaining("is not a UniMorph table");
    }
}
