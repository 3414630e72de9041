package org.glossator.internal.features.recipes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.util.Lazy;

/** A language's words with English glosses, the user's own among them, as the parts of one compound. */
record IndexedParts(LexiconView index) implements Split.Parts {
    @Override
    public List<GlossedWord> spelt(String key) {
        if (!index.forms().contains(key)
                && !index.forms().contains(key + "-")
                && !index.forms().contains("-" + key)) {
            return List.of();
        }
        return lexemes(key)
                .filter(lexeme -> new Stems(index).has(lexeme.lemma()))
                .map(lexeme -> word(lexeme.lemma(), index.glosses(lexeme)))
                .filter(word -> !word.glosses().isEmpty() && !word.text().isEmpty())
                .toList();
    }

    /** The word, and the affixes spelt like it. */
    Stream<Lexeme> lexemes(String key) {
        return Stream.of(key, key + "-", "-" + key).flatMap(written -> index.withLemma(written).stream());
    }

    GlossedWord word(String lemma, List<Gloss> glosses) {
        return new GlossedWord(index.language(), GlossedWord.unhyphenated(lemma), Glosses.concepts(glosses));
    }

    @Override
    public List<GlossedWord> oneLonger(String key) {
        return index.terms(Fields.LEMMA).stream()
                .flatMap(lemmas -> Lazy.unchecked(() -> oneLonger(key, lemmas.iterator())).stream())
                .distinct()
                .flatMap(longer -> spelt(longer).stream())
                .toList();
    }

    /** Hops from each letter that can follow the key to the next, past all the longer words. */
    private static List<String> oneLonger(String key, TermsEnum lemmas) throws IOException {
        List<String> keys = new ArrayList<>();
        int letter = 'a';
        while (Character.isValidCodePoint(letter)
                && lemmas.seekCeil(new BytesRef(key + Character.toString(letter))) != TermsEnum.SeekStatus.END) {
            String next = lemmas.term().utf8ToString();
            if (!next.startsWith(key)) {
                break;
            }
            letter = next.codePointAt(key.length());
            keys.add(key + Character.toString(letter));
            letter++;
        }
        return keys;
    }
}
