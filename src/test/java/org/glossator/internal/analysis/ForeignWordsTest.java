package org.glossator.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.analysis.foreign.Names;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignWordsTest {

    @ParameterizedTest
    @CsvSource({"bg, книга", "ru, книга", "de, Buch", "en, book"})
    void everyRuleExplainsItsExample(String language, String word) {
        LexiconView index =
                new TestIndex(language).headword(word, Pos.NOUN, "book").build();
        Explainer explainer = new Explainer(index);
        for (String folder : List.of(language, "mul")) {
            assertThat(GrammarFile.read(folder, "foreign.txt")).isNotEmpty().allSatisfy(rule -> {
                Analysis found = explainer.explain(rule.cell(3), false).get(0);
                assertThat(found.kind()).isEqualTo(Kind.FOREIGN);
                assertThat(found.origin()).isEqualTo(rule.cell(1));
            });
        }
        assertThat(GrammarFile.read(language, "names.txt")).isNotEmpty().allSatisfy(rule -> {
            Proposal found = new Names(index, explainer.script())
                    .propose(rule.cell(3), Inquiries.of(index))
                    .get(0);
            assertThat(found.kind()).isEqualTo(Kind.NAME);
            assertThat(found.steps().get(0).rule()).isEqualTo("-" + rule.cell(0) + " is typical of " + rule.cell(2));
        });
    }

    @Test
    void aWordOfAnotherOfTheHomesLanguagesComesWithItsAnalysis() {
        LexiconView bulgarian = new TestIndex("bg").words("книга").build();
        LexiconView russian = new TestIndex("ru")
                .inflected(Pos.NOUN, "", "руководитель", "руководителей:Case=Gen|Number=Plur")
                .headword("руководитель", Pos.NOUN, "leader")
                .build();
        Explainer explainer = new Explainer(bulgarian, question -> question.apply(new Explainer(russian)));
        Analysis found = explainer.explain("руководителей", false).get(0);
        assertThat(found.kind()).isEqualTo(Kind.FOREIGN);
        assertThat(found.origin()).isEqualTo("ru");
        assertThat(found.lemma()).isEqualTo("руководитель");
        assertThat(found.glosses()).extracting(Gloss::text).containsExactly("leader");
    }
}
