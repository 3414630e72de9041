package org.glossator.internal.lookup;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.languages.Views;

/** Chooses the language in which a word, and the words around it, cost least. Of equals the first is taken. */
public final class LanguageDetector {
    private static final int SAMPLED_WORDS = 200;
    private static final double UNKNOWN_WORD = 22;

    private final Views views;
    private final AtomicBoolean hasDetected = new AtomicBoolean();

    LanguageDetector(Views views) {
        this.views = views;
    }

    /** Only the words in its own script count: a Russian word in an English sentence is not made English by them. */
    public String detect(String word, List<Span> context) {
        Character.UnicodeScript script = script(word);
        return cheapest(
                word,
                context.stream().filter(other -> script(other.word()) == script).toList());
    }

    /** The language of a whole text. */
    public String detect(List<Span> text) {
        return text.isEmpty()
                ? views.languages().ready().get(0)
                : cheapest(text.get(0).word(), text);
    }

    private static Character.UnicodeScript script(String word) {
        return Character.UnicodeScript.of(
                word.codePoints().filter(Character::isLetter).findFirst().orElse(' '));
    }

    private String cheapest(String word, List<Span> context) {
        List<String> ready = views.languages().ready();
        if (ready.size() == 1) {
            return ready.get(0);
        }
        List<String> distinct = context.stream()
                .map(Span::word)
                .filter(other -> !other.equalsIgnoreCase(word))
                .distinct()
                .toList();
        int stride = distinct.size() / SAMPLED_WORDS + 1;
        List<String> sample = IntStream.iterate(0, at -> at < distinct.size(), at -> at + stride)
                .mapToObj(distinct::get)
                .toList();
        // The first word loads every language, which other cores can share.
        double[] costs = (hasDetected.getAndSet(true) ? ready.stream() : ready.parallelStream())
                .mapToDouble(language ->
                        cost(language, word, sample) + views.languages().handicap(language))
                .toArray();
        int best = 0;
        for (int at = 1; at < costs.length; at++) {
            best = costs[at] < costs[best] ? at : best;
        }
        return ready.get(best);
    }

    /** The word is explained in full, and the others are only looked for. No one word outweighs more than two others. */
    double cost(String language, String word, List<String> others) {
        return views.using(language, view -> {
            LexiconView index = view.index();
            double own = view.explainer().cost(word);
            return others.stream()
                            .map(other -> index.folding().key(Cleaning.plain(other)))
                            .mapToDouble(
                                    key -> Math.min(UNKNOWN_WORD, index.forms().cost(key)))
                            .sum()
                    + (others.isEmpty() ? own : Math.min(2 * UNKNOWN_WORD, own));
        });
    }
}
