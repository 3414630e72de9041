package org.glossator.internal.lookup;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;
import org.jspecify.annotations.Nullable;

/** Finds the longest entry that a word of a sentence is part of. */
public final class PhraseFinder {
    private static final int MOST_WORDS = 6;
    private static final int MOST_LETTERS = 80;
    private static final int FARTHEST_PARTICLE = 20;
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern CLAUSE_MARK = Pattern.compile("[,;:!?…()–—]|(?<![0-9])\\.");

    private final Explainer explainer;
    private final String text;
    private final List<Span> words;

    /** {@code apart} is the other half of a verb that has come apart; the span's word then has both halves */
    public record Found(Span span, @Nullable Span apart) {}

    public PhraseFinder(Explainer explainer, String text, List<Span> words) {
        this.explainer = explainer;
        this.text = text;
        this.words = words;
    }

    public Found at(int word) {
        for (int length = MOST_WORDS; length > 2; length--) {
            Optional<Found> phrase = phrase(word, length);
            if (phrase.isPresent()) {
                return phrase.get();
            }
        }
        return separated(word).or(() -> phrase(word, 2)).orElseGet(() -> new Found(words.get(word), null));
    }

    /** Of two phrases of one length, the one that starts nearer to the word wins. */
    private Optional<Found> phrase(int word, int length) {
        for (int first = Math.min(word, words.size() - length); first >= 0 && first + length > word; first--) {
            List<Span> run = words.subList(first, first + length);
            String phrase = run.stream().map(Span::word).collect(Collectors.joining(" "));
            int start = run.get(0).start();
            int end = run.get(length - 1).end();
            boolean isUnbroken =
                    SPACE.matcher(text.substring(start, end)).replaceAll(" ").equals(phrase);
            // A shorter lemma means that some of the words only stand beside the entry, as an article does.
            if (isUnbroken
                    && phrase.length() <= MOST_LETTERS
                    && entry(phrase)
                            .filter(entry -> SPACE.splitAsStream(entry.lemma()).count() >= length)
                            .isPresent()) {
                return Optional.of(new Found(new Span(start, end, phrase), null));
            }
        }
        return Optional.empty();
    }

    /** A particle ends its clause, which tells "steht früh auf" from "steht auf dem Tisch". */
    private Optional<Found> separated(int word) {
        if (endsClause(word)) {
            for (int verb = word - 1; verb >= Math.max(0, word - FARTHEST_PARTICLE) && !hasMarkAfter(verb); verb--) {
                if (areOneVerb(verb, word)) {
                    return Optional.of(joined(verb, word, word));
                }
            }
            return Optional.empty();
        }
        for (int last = word + 1; last < words.size() && last <= word + FARTHEST_PARTICLE; last++) {
            if (endsClause(last) && areOneVerb(word, last)) {
                return Optional.of(joined(word, last, word));
            }
            boolean startsAnother = is(last, Pos.CCONJ) && last + 1 < words.size() && is(last + 1, Pos.VERB);
            if (hasMarkAfter(last) || startsAnother) {
                break;
            }
        }
        return Optional.empty();
    }

    private Found joined(int verb, int particle, int asked) {
        String both = pair(verb, particle);
        if (particle == verb + 1) {
            return new Found(
                    new Span(words.get(verb).start(), words.get(particle).end(), both), null);
        }
        Span here = words.get(asked);
        return new Found(new Span(here.start(), here.end(), both), words.get(asked == verb ? particle : verb));
    }

    private boolean areOneVerb(int verb, int particle) {
        return is(verb, Pos.VERB)
                && entry(pair(verb, particle)).stream().anyMatch(analysis -> analysis.has(Step.Type.SEPARABLE_VERB));
    }

    private String pair(int first, int second) {
        return words.get(first).word() + " " + words.get(second).word();
    }

    private boolean endsClause(int word) {
        return hasMarkAfter(word) || is(word + 1, Pos.CCONJ);
    }

    private boolean hasMarkAfter(int word) {
        return word == words.size() - 1
                || CLAUSE_MARK
                        .matcher(text)
                        .region(words.get(word).end(), words.get(word + 1).start())
                        .find();
    }

    private boolean is(int word, Pos pos) {
        return explainer.listedLemmas(Cleaning.plain(words.get(word).word()), 2).stream()
                .anyMatch(reading -> reading.pos() == pos);
    }

    private Optional<Analysis> entry(String phrase) {
        if (!explainer.mayBeEntry(Cleaning.plain(phrase))) {
            return Optional.empty();
        }
        return explainer.explain(phrase, false).stream()
                .findFirst()
                .filter(best -> best.kind() == Kind.HEADWORD || best.kind() == Kind.INFLECTION)
                .filter(best -> !best.glosses().isEmpty());
    }
}
