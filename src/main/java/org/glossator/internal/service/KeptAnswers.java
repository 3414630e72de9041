package org.glossator.internal.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.glossator.internal.index.OwnLexemes;
import org.jspecify.annotations.Nullable;

/** Lookups as JSON, kept for the common words that make up most of any text. None outlives what it was drawn from. */
public final class KeptAnswers {
    /** An eighth of the heap, and no more than some 100,000 answers need. */
    private static final long MOST_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 160_000_000);

    private static final int ENTRY_BYTES = 300;

    private final Lexicons lexicons;
    private final Cache<Question, Answer> kept = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .weigher((Question question, Answer answer) -> ENTRY_BYTES + answer.json.length)
            .executor(Runnable::run)
            .build();

    private record Question(@Nullable String language, String word, boolean withForms, boolean isForStranger) {}

    private static final class Answer {
        final byte[] json;
        final String language;
        final List<Object> grounds;

        Answer(byte[] json, String language, List<Object> grounds) {
            this.json = json;
            this.language = language;
            this.grounds = grounds;
        }
    }

    public KeptAnswers(Lexicons lexicons) {
        this.lexicons = lexicons;
    }

    /** As {@link Lexicons#lookup}, in UTF-8. The caller must not change the bytes. */
    public byte[] lookup(@Nullable String language, String word, boolean withForms) {
        Question question = new Question(language, word, withForms, OwnLexemes.areHidden());
        Answer known = kept.getIfPresent(question);
        if (known != null && known.grounds.equals(lexicons.grounds(known.language))) {
            return known.json;
        }
        String chosen = lexicons.languageOf(language, word);
        // Noted first, so that a change meanwhile leaves the answer out of date, and not wrongly current.
        List<Object> grounds = lexicons.grounds(chosen);
        byte[] json = Json.bytes(lexicons.lookup(chosen, word, withForms));
        kept.put(question, new Answer(json, chosen, grounds));
        return json;
    }
}
