package org.glossator.internal.app;

import java.io.Closeable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.Posting;
import org.glossator.internal.languages.LanguageService;
import org.glossator.internal.lookup.TextService;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Daemons;
import org.glossator.internal.util.Json;
import org.jspecify.annotations.Nullable;

/**
 * Has a new server explain made-up sentences in each default language, so that its files are loaded and its code is
 * compiled before a reader's first pop-up.
 */
public final class WarmUp implements Closeable {
    private static final int WORDS = 720;
    private static final int WORDS_A_SENTENCE = 18;

    /** On a busy machine it is better to be ready than warm. */
    private static final Duration MOST_TIME = Duration.ofSeconds(4);

    private static final long POLL_MILLIS = 100;

    private final LanguageService languages;
    private final List<Queries> callers;
    private final Set<String> done = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService thread = Daemons.named("warm-up");

    WarmUp(LanguageService languages, List<Queries> callers) {
        this.languages = languages;
        this.callers = callers;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A fault here is one that requests meet too, and report.
    void start() {
        thread.scheduleWithFixedDelay(this::warmWhatIsReady, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Whether the language answers, and has yet to be warmed up. */
    public boolean isPending(String language) {
        return !done.contains(language) && !sample(language).isEmpty();
    }

    private void warmWhatIsReady() {
        List<String> defaults = languages.catalogue().defaultLanguages();
        for (String language : defaults) {
            if (isPending(language)) {
                warm(language);
                done.add(language);
            }
        }
        if (done.containsAll(defaults)) {
            thread.shutdown();
        }
    }

    /** Running words by the language's frequency list; none if it has no list, or no index yet. */
    private List<List<String>> sample(String language) {
        return !languages.catalogue().defaultLanguages().contains(language)
                ? List.of()
                : languages
                        .ifOpen(language, view -> view.index()
                                .layers()
                                .get(0)
                                .runningWords()
                                .words())
                        .orElse(List.of());
    }

    private void warm(String language) {
        try {
            List<String> words = new ArrayList<>(languages
                    .ifOpen(language, view -> spelt(sample(language), view.index()))
                    .orElse(List.of()));
            Collections.shuffle(words, new Random(1));
            long deadline = System.nanoTime() + MOST_TIME.toNanos();
            int most = Math.min(WORDS, words.size()) - WORDS_A_SENTENCE;
            for (int at = 0;
                    at <= most && System.nanoTime() - deadline < 0 && !thread.isShutdown();
                    at += WORDS_A_SENTENCE) {
                int turn = at / WORDS_A_SENTENCE;
                // Every other pair of sentences leaves the language to be detected.
                read(
                        callers.get(turn % callers.size()).texts(),
                        turn / callers.size() % 2 == 0 ? language : null,
                        sentence(words.subList(at, at + WORDS_A_SENTENCE)));
            }
        } catch (RuntimeException | InternalError metByRequestsToo) {
            // The server is ready all the same.
        }
    }

    /** With the capital that a noun or a name has in a text. */
    private static List<String> spelt(List<List<String>> sample, LexiconView index) {
        return sample.stream()
                .map(keys -> keys.get(0))
                .map(key -> index.withForm(key).stream()
                        .max(Comparator.comparingInt(Posting::count))
                        .filter(commonest ->
                                Letters.isCapitalised(commonest.lexeme().lemma()))
                        .map(unused -> Letters.capitalised(key))
                        .orElse(key))
                .toList();
    }

    /** Its two longest words also stand as a compound and a misspelling, which take the longest paths. */
    private static String sentence(List<String> words) {
        List<String> longest = words.stream()
                .sorted(Comparator.comparingInt(word -> -word.length()))
                .toList();
        String compound = Letters.capitalised(longest.get(0) + Letters.lower(longest.get(1)));
        String misspelt = longest.get(0).substring(0, 1) + longest.get(0);
        return Letters.capitalised(String.join(" ", words)) + ", " + compound + " " + misspelt + ".";
    }

    private static void read(TextService texts, @Nullable String language, String sentence) {
        for (int offset = 0; offset >= 0; offset = sentence.indexOf(' ', offset + 1)) {
            Json.bytes(texts.at(language, sentence, offset + (offset == 0 ? 0 : 1), false));
        }
    }

    @Override
    public void close() {
        // An interrupt would close the index's files under the requests that are still being answered.
        thread.shutdown();
        Daemons.await(thread);
    }
}
