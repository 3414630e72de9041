package org.glossator.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.model.Article;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.junit.jupiter.api.Test;

class DictionaryFormsTest {

    private static Entry book(String... forms) {
        return Entry.headword("книга", null, Features.NONE, List.of(new Sense("book", 1)))
                .withForms(Stream.of(forms)
                        .map(form -> new Form(form, Features.NONE))
                        .toList());
    }

    @Test
    void aDictionaryAddsOnlyTheFormsThatTheMorphologyLacks() {
        LexiconView index = new TestIndex("bg")
                .with(book("книга", "книги", "книго"))
                .inflected(Pos.NOUN, "", "книга", "книги:Number=Plur")
                .build();
        for (String form : List.of("книги", "книго")) {
            assertThat(index.withForm(form)).singleElement().satisfies(posting -> {
                assertThat(posting.lexeme().paradigm().pos()).isEqualTo(Pos.NOUN);
                assertThat(index.glosses(posting.lexeme()))
                        .extracting(Gloss::text)
                        .containsExactly("book");
            });
        }
    }

    @Test
    void anArticleKeepsItsStructureAndNothingThatRunsOrLoads() {
        String html = "<ol onclick=x()><li><a href='javascript:x()'>book</a><img src=x><script>x()</script></ol>";
        LexiconView index =
                new TestIndex("bg").with(book("книга").withArticle(html)).build();
        assertThat(index.articles(index.withLemma("книга").get(0)))
                .containsExactly(new Article("<ol><li>book</li></ol>", "test"));
    }

    @Test
    void aLoneModelGivesItsGenderOnlyToAWordThatEndsAsItDoes() {
        LexiconView index = new TestIndex("de")
                .inflected(Pos.NOUN, "Gender=Fem", "Zeitung:Number=Sing", "Zeitungen:Number=Plur")
                .headword("Heizung", Pos.NOUN, "heating")
                .headword("Delfin", Pos.NOUN, "dolphin")
                .build();
        assertThat(index.withLemma("heizung").get(0).paradigm().features().get("Gender"))
                .isEqualTo("Fem");
        assertThat(index.withLemma("delfin").get(0).paradigm().features().get("Gender"))
                .isNull();
    }
}
