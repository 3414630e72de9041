package org.glossator.internal.features.report;

import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;

/** What the sources vouch for: neither a form that was guessed, nor a string that a frequency list merely counted. */
record KnownWords(LexiconView index) {
    boolean has(String key) {
        return index.withForm(key).stream().anyMatch(posting -> vouches(posting.lexeme(), key));
    }

    private boolean vouches(Lexeme lexeme, String key) {
        return switch (lexeme.standing()) {
            case INFLECTED, WORD -> true;
            case HEADWORD -> index.folding().key(lexeme.lemma()).equals(key);
            case TOKEN -> false;
        };
    }
}
