package org.glossator.internal.features.corpora;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glossator.internal.corpus.Corpus;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.TimeBudget;

/** Keeps what was learnt from a language's corpora until they change. */
final class LearntWords {
    /** Bounds the heap that very large corpora take. */
    private static final int MOST_FORMS = 300_000;

    private final LexiconView index;

    /** Written rules of word formation over a lexicon do better than anything that is learnt here. */
    private final Lazy<Boolean> isNeeded;

    private List<Corpus> learntFrom = List.of();
    private Optional<CorpusWords> words = Optional.empty();

    LearntWords(LexiconView index) {
        this.index = index;
        isNeeded = new Lazy<>(() -> index.about().lexemes() == 0
                || GrammarFile.read(index.about().language(), "derivations.txt").isEmpty());
    }

    /** Empty without a corpus. */
    Optional<CorpusWords> of(CorpusService corpora) {
        return isNeeded.get()
                ? TimeBudget.exempt(() -> corpora.using(index.about().language(), this::current))
                : Optional.empty();
    }

    private synchronized Optional<CorpusWords> current(List<Corpus> all) throws IOException {
        if (!all.equals(learntFrom)) {
            words = all.isEmpty() ? Optional.empty() : Optional.of(new CorpusWords(index, counts(all)));
            learntFrom = all;
        }
        return words;
    }

    private static Map<String, Long> counts(List<Corpus> all) throws IOException {
        Map<String, Long> counts = new HashMap<>();
        for (Corpus corpus : all) {
            corpus.forms((form, count) -> {
                counts.merge(form, count, Long::sum);
                if (counts.size() > MOST_FORMS) {
                    dropRarest(counts);
                }
            });
        }
        return counts;
    }

    private static void dropRarest(Map<String, Long> counts) {
        long median = counts.values().stream()
                .sorted()
                .skip(counts.size() / 2)
                .findFirst()
                .orElseThrow();
        counts.values().removeIf(count -> count <= median);
    }
}
