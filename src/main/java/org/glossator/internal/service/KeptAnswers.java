package org.glossator.internal.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.glossator.internal.util.Json;
import org.jspecify.annotations.Nullable;

/** Lookups as JSON, kept for the common words that make up most of any text. None outlives what it was drawn from. */
public final class KeptAnswers {
    /** An eighth of the heap, and no more than some 100,000 answers need. */
    private static final long MOST_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 160_000_000);

    private static final int ENTRY_BYTES = 300;

    /** Slow words may hold every core, and then a lookup goes ahead without one. */
    private static final long LONGEST_WAIT_MILLIS = 250;

    /** More threads at work than cores would gain nothing, and would starve the kept answers and Java's compiler. */
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors());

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
        boolean hasCore = awaitCore();
        try {
            Answer answer = explained(question);
            kept.put(question, answer);
            return answer.json;
        } finally {
            cores.release(hasCore ? 1 : 0);
        }
    }

    private boolean awaitCore() {
        try {
            return cores.tryAcquire(LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private Answer explained(Question question) {
        String chosen = lexicons.languageOf(question.language(), question.word());
        // Noted first, so that a change meanwhile leaves the answer out of date, and not wrongly current.
        List<Object> grounds = lexicons.grounds(chosen);
        return new Answer(Json.bytes(lexicons.lookup(chosen, question.word(), question.withForms())), chosen, grounds);
    }
}
