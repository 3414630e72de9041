package org.glossator.internal.analysis.compound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the example of every rule, against a lexicon that holds just the examples' parts. */
class CompoundRulesTest {
    private record Example(String left, String head, String first) {
        static Example of(String cut, String first) {
            return new Example(cut.substring(0, cut.indexOf('|')), cut.substring(cut.indexOf('|') + 1), first);
        }
    }

    @ParameterizedTest
    @CsvSource({"bg,bg", "ru,ru", "de,de", "en,en", "es,es", "fr,fr", "it,it", "pt,pt", "mul,sv"})
    void everyRuleExplainsItsExample(String folder, String language) {
        TestIndex lexicon = new TestIndex(language);
        List<Example> examples = GrammarFile.read(folder, "compounds.txt").stream()
                .filter(rule -> List.of("join", "pair", "combining").contains(rule.cell(0)))
                .map(rule -> listParts(rule, lexicon))
                .toList();
        LexiconView index = lexicon.build();
        Explainer explainer = new Explainer(index);
        assertThat(examples).isNotEmpty().allSatisfy(example -> assertThat(
                        explainer.explain(example.left() + example.head(), false))
                .as(example.toString())
                .anyMatch(found -> found.parts().size() == 2
                        && found.parts().get(0).lemma().equals(example.first())
                        && found.parts().get(1).surface().equals(example.head())));
    }

    private static Example listParts(GrammarFile.Line rule, TestIndex lexicon) {
        int last = rule.cells().size() - 1;
        boolean isCombining = rule.cell(0).equals("combining");
        Example example = isCombining
                ? Example.of(rule.cell(last), rule.cell(1))
                : Example.of(rule.cell(last - 1), rule.cell(last));
        Pos ofHead = rule.cell(0).equals("pair") ? firstClass(rule.cell(2)) : Pos.NOUN;
        lexicon.inflected(ofHead, "", example.head()).counted(example.head(), 300);
        if (rule.cell(0).equals("join")) {
            Joint joint = CompoundRules.joint(rule);
            String form = Objects.requireNonNull(joint.stem(Letters.lower(example.left())), rule.place()) + joint.cut();
            if (joint.features() == null) {
                assertThat(form).as(rule.place()).isEqualTo(Letters.lower(example.first()));
                lexicon.inflected(joint.classes().get(0), "", example.first());
            } else {
                lexicon.inflected(joint.classes().get(0), "", example.first(), form + ":" + joint.features());
            }
        } else if (!isCombining) {
            lexicon.inflected(firstClass(rule.cell(1)), "", example.first());
        }
        if (!isCombining) {
            lexicon.counted(example.first(), 300);
        }
        return example;
    }

    private static Pos firstClass(String cell) {
        return Pos.parse(cell.split(",", -1)[0]);
    }
}
