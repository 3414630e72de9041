package org.glossator.internal.analysis.compound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.Explainers;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompoundsTest {
    private static Explainer german;

    @BeforeAll
    static void build() {
        TestIndex lexicon = new TestIndex("de")
                .inflected(Pos.NOUN, "", "Regal:Number=Sing", "Regalen:Number=Plur")
                .inflected(Pos.NOUN, "", "Zahnbürste")
                .inflected(Pos.NOUN, "", "Wirtschaft");
        for (String entry : List.of(
                "Zeitung newspaper",
                "Regal rack",
                "Giraffe giraffe",
                "Zahn tooth",
                "Bürste brush",
                "Wirt host",
                "Schaft shaft")) {
            String[] cells = entry.split(" ", 2);
            lexicon.headword(cells[0], Pos.NOUN, cells[1]).counted(cells[0], 200);
        }
        german = Explainers.of(lexicon.counted("Regalen", 100).counted("Zahnbürste", 50));
    }

    private static Analysis first(String word) {
        return german.explain(word, false).get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "Zeitungsregalen, Zeitungsregal, newspaper rack",
        "zeitungsregalen, Zeitungsregal, newspaper rack",
        "USB-Regalen, USB-Regal, USB rack",
        "Giraffenzahnbürste, Giraffenzahnbürste, giraffe tooth brush"
    })
    void anUnlistedCompoundIsTranslatedByItsParts(String word, String lemma, String gloss) {
        Analysis found = first(word);
        assertThat(found.kind()).isEqualTo(Kind.COMPOUND);
        assertThat(found.lemma()).isEqualTo(lemma);
        assertThat(found.glosses()).extracting(Gloss::text).startsWith(gloss);
    }

    @Test
    void aListedPartStaysTogetherAndShowsItsOwnParts() {
        List<Part> parts = first("Giraffenzahnbürste").parts();
        assertThat(parts).extracting(Part::lemma).containsExactly("Giraffe", "Zahnbürste");
        assertThat(parts.get(1).parts()).extracting(Part::lemma).containsExactly("Zahn", "Bürste");
    }

    @Test
    void aSuffixIsNoPart() {
        assertThat(first("Wirtschaft").parts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Zeitungsregaeln", "Zeitnugsregalen"})
    void onePartMayBeMisspelt(String word) {
        assertThat(german.explain(word, false))
                .anyMatch(found -> "Zeitungsregalen".equals(found.correction())
                        && found.parts().size() == 2);
    }

    @ParameterizedTest
    @CsvSource({"bg, живот, поддържам, поддържащ", "ru, газ, добывать, добывающий"})
    void aParticipleHeadMakesAnAdjective(String language, String noun, String verb, String participle) {
        GrammarFile.Line rule = GrammarFile.read(language, "compounds.txt").stream()
                .filter(line -> line.cell(0).equals("participle"))
                .findFirst()
                .orElseThrow();
        String head = rule.cell(2).substring(rule.cell(2).indexOf('|') + 1);
        Explainer lexicon = Explainers.of(new TestIndex(language)
                .inflected(Pos.NOUN, "", noun)
                .inflected(
                        Pos.VERB,
                        "",
                        verb,
                        participle + ":VerbForm=Part|" + rule.cell(1),
                        head + ":VerbForm=Part|Gender=Neut")
                .counted(noun, 100)
                .counted(head, 100));
        assertThat(lexicon.explain(rule.cell(2).replace("|", ""), false))
                .filteredOn(found -> found.kind() == Kind.COMPOUND)
                .first()
                .extracting(Analysis::lemma, Analysis::pos)
                .containsExactly(rule.cell(3), Pos.ADJ);
    }
}
