package org.glossator.internal.tagging.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UdConventionsTest {
    private static List<List<String>> rows(String language, String text) {
        Passage passage =
                Passage.of(1, text, Tokeniser.of(language).sentences(text).get(0));
        return new UdConventions(language, false)
                .withMultiwordTokens(passage)
                .conllu()
                .rows();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            de | Zum Glück im Haus  | 1-2:Zum 1:Zu 2:dem 3:Glück 4-5:im 4:in 5:dem 6:Haus
            de | am besten          | 1:am 2:besten
            de | am ersten Tag      | 1-2:am 1:an 2:dem 3:ersten 4:Tag
            es | del mar            | 1-2:del 1:de 2:el 3:mar
                    it | dell'acqua         | 1-2:dell' 1:di 2:l' 3:acqua
                    fr | l'eau du lac       | 1:l' 2:eau 3-4:du 3:de 4:le 5:lac
                    pt | na casa            | 1-2:na 1:em 2:a 3:casa
                    en | I can't go         | 1:I 2-3:can't 2:ca 3:n't 4:go
            """)
    void aTokenOfSeveralWordsHasARange(String language, String text, String rows) {
        assertThat(rows(language, text))
                .extracting(row -> row.get(Conllu.ID) + ":" + row.get(Conllu.FORM))
                .containsExactly(rows.split(" ", -1));
    }

    @Test
    void theRangeCarriesTheSpacing() {
        assertThat(rows("en", "I can't."))
                .extracting(row -> row.get(Conllu.MISC))
                .containsExactly("_", "SpaceAfter=No", "_", "_", "_");
    }

    @ParameterizedTest
    @CsvSource({"false, Aspect=Imp", "true, Aspect=Imp|Subcat=Tran"})
    void onlyATrainedModelGivesOtherFeatures(boolean isTrained, String kept) {
        List<String> row = List.of("1", "читать", "читать", "VERB", "_", "Aspect=Imp|Subcat=Tran", "_", "_", "_", "_");
        Conllu.Sentence sentence =
                new UdConventions("ru", isTrained).withPermittedFeatures(new Conllu.Sentence(List.of(), List.of(row)));
        assertThat(sentence.rows().get(0).get(Conllu.FEATS)).isEqualTo(kept);
    }
}
