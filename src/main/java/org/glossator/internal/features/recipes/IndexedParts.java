package org.glossator.internal.features.recipes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Gloss;

/** A language's words with English glosses, the user's own among them, as the parts of one compound. */
record IndexedParts(LexiconView index) implements Split.Parts {
    @Override
    public List<GlossedWord> spelt(String key) {
        return lexemes(key)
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

    /** Hops from each letter that can follow the key to the next, past all the longer words. */
    @Override
    public List<GlossedWord> oneLonger(String key) {
        List<GlossedWord> words = new ArrayList<>();
        try {
            TermsEnum lemmas = Terms.getTerms(index.reader(), Fields.LEMMA).iterator();
            int letter = 'a';
            while (Character.isValidCodePoint(letter)
                    && lemmas.seekCeil(new BytesRef(key + Character.toString(letter))) != TermsEnum.SeekStatus.END) {
                String next = lemmas.term().utf8ToString();
                if (!next.startsWith(key)) {
                    break;
                }
                letter = next.codePointAt(key.length());
                words.addAll(spelt(key + Character.toString(letter)));
                letter++;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }
}
