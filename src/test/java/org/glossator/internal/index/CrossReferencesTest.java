package org.glossator.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.glossator.internal.formats.Links;
import org.glossator.internal.index.build.IndexBuilder;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Source;
import org.junit.jupiter.api.Test;

class CrossReferencesTest {
    private static Entry word(String lemma, String gloss) {
        return Entry.headword(lemma, Pos.NOUN, Features.NONE, List.of(new Sense(gloss, 1)));
    }

    private static Source source(String id, Source.Role role, Entry... entries) {
        return new Source(new Source.Credit(id, id, null, null, "en"), role, Links.followed(sink -> {
            for (Entry entry : entries) {
                sink.accept(entry);
            }
        }));
    }

    private static List<String> shown(String key, String... order) throws IOException {
        List<Source> sources = List.of(
                source(
                        "mine",
                        Source.Role.USER,
                        word("Photo", "see Foto"),
                        word("Friseur", "see Frisör"),
                        word("Oben", "see above"),
                        word("Ping", "see Pong")),
                source("more", Source.Role.USER, word("Pong", "see Ping"), word("Photo", "see Foto")),
                source(
                        "base",
                        Source.Role.DICTIONARY,
                        word("Foto", "picture"),
                        word("Frisör", "barber"),
                        word("Friseur", "hairdresser"),
                        word("Oben", "top")));
        LexiconView view = new LexiconView(
                List.of(IndexBuilder.inMemory(new IndexBuilder.Plan("de", sources, List.of(), null, 0))),
                List.of(order));
        return view.glosses(view.withLemma(key).get(0)).stream()
                .map(gloss -> gloss.text() + " <" + gloss.source() + "> " + gloss.note())
                .toList();
    }

    @Test
    void takesTheMeaningFromAnotherSourceWhileThatIsOn() throws IOException {
        assertThat(shown("photo", "mine", "more", "base")).containsExactly("picture <base> see Foto");
        assertThat(shown("photo", "mine")).containsExactly("see Foto <mine> null");
    }

    @Test
    void prefersTheWordsOwnMeaning() throws IOException {
        assertThat(shown("friseur", "mine", "base")).containsExactly("hairdresser <base> null");
        assertThat(shown("oben", "mine", "base")).containsExactly("top <base> null", "see above <mine> null");
    }

    @Test
    void endsACircle() throws IOException {
        assertThat(shown("ping", "mine", "more")).containsExactly("see Pong <mine> null");
    }
}
