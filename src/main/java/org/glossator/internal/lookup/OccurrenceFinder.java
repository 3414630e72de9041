package org.glossator.internal.lookup;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.tagging.Reading;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;
import org.jspecify.annotations.Nullable;

/** Finds where some lemmas stand in a text, in whatever form, reading each word in its sentence. */
public final class OccurrenceFinder {
    private static final int MOST_WORDS = 5000;

    /** As much of its sentence as the pop-up sends on each side of a word. */
    private static final int REACH = 300;

    /** A reading that is not the first counts from this confidence on. */
    private static final double LIKELY = 0.25;

    private final LookupService lookups;
    private final Map<String, List<Sought>> byLemma;
    private final Endings single;
    private final Endings ofPhrases;

    /** With no part of speech, it is the lemma in any. */
    public record Sought(String lemma, @Nullable Pos pos, @Nullable String headline) {
        boolean fits(Analysis analysis) {
            // Treebanks give all personal pronouns one lemma, but ги (те) has a word in common only with its own forms.
            if (pos == Pos.PRON && headline != null) {
                return !Collections.disjoint(
                        wordsOf(headline), wordsOf(analysis.heading().headline()));
            }
            return Pos.areAlike(adverbAsAdjective(pos), adverbAsAdjective(analysis.pos()));
        }

        private static List<String> wordsOf(String headline) {
            return WordBreaks.words(Letters.withoutStress(headline)).stream()
                    .map(Span::word)
                    .toList();
        }

        /** German has one word for both, and only the sentence tells them apart. */
        private static @Nullable Pos adverbAsAdjective(@Nullable Pos pos) {
            return pos == Pos.ADV ? Pos.ADJ : pos;
        }
    }

    /** The words of some lemmas, reversed so that a verb can be found at the end of a separable one. */
    private record Endings(NavigableSet<String> reversedWords) {
        static Endings of(Stream<String> lemmas) {
            return new Endings(lemmas.flatMap(lemma -> Arrays.stream(lemma.split(" ", -1)))
                    .map(Endings::reversed)
                    .collect(Collectors.toCollection(TreeSet<String>::new)));
        }

        /** Spares most words the reading of their sentence. */
        boolean mayHold(String word, Pipeline pipeline) {
            return reversedWords.contains(reversed(word))
                    || pipeline.readings(word).stream().anyMatch(this::mayHold);
        }

        private boolean mayHold(Reading reading) {
            String lemma = reversed(reading.lemma().split(" ", 2)[0]);
            String next = Objects.requireNonNullElse(reversedWords.ceiling(lemma), "");
            Pos pos = reading.upos();
            return (pos != null && pos.isVerb()) ? next.startsWith(lemma) : next.equals(lemma);
        }

        private static String reversed(String word) {
            return Letters.reversed(Letters.lower(word));
        }
    }

    public record Occurrence(int start, int end, String lemma) {}

    /** In the order of the text, and not overlapping. A verb and its distant particle are two. */
    public record Occurrences(String language, List<Occurrence> occurrences) {}

    public OccurrenceFinder(LookupService lookups, List<Sought> lemmas) {
        this.lookups = lookups;
        byLemma = lemmas.stream().collect(Collectors.groupingBy(Sought::lemma));
        single = Endings.of(byLemma.keySet().stream().filter(lemma -> !lemma.contains(" ")));
        ofPhrases = Endings.of(byLemma.keySet().stream().filter(lemma -> lemma.contains(" ")));
    }

    /** A null language is detected. */
    public Occurrences find(@Nullable String language, String text) {
        List<Span> words = WordBreaks.words(text);
        if (words.size() > MOST_WORDS) {
            throw Problem.badCall("the text has more than " + MOST_WORDS + " words; send it in parts");
        }
        BreakIterator sentences = BreakIterator.getSentenceInstance(Locale.ROOT);
        // A line is a paragraph, which no sentence outlasts.
        sentences.setText(text.replace('\n', '\u2029'));
        return lookups.using(language != null ? language : lookups.detector().detect(words), pipeline -> {
            List<Occurrence> found = new ArrayList<>();
            for (Span word : words) {
                TimeBudget.check();
                boolean mayBePhrase = ofPhrases.mayHold(word.word(), pipeline);
                if (mayBePhrase || single.mayHold(word.word(), pipeline)) {
                    int from = Math.max(word.start() - REACH, sentences.preceding(word.start() + 1));
                    int to = Math.min(word.end() + REACH, sentences.following(word.end() - 1));
                    List<Span> near = words.stream()
                            .filter(other -> other.start() >= from && other.end() <= to)
                            .map(other -> new Span(other.start() - from, other.end() - from, other.word()))
                            .toList();
                    Span own = new Span(word.start() - from, word.end() - from, word.word());
                    PlaceReader reader = new PlaceReader(pipeline, text.substring(from, to), near, false);
                    int at = near.indexOf(own);
                    found.addAll(among(mayBePhrase ? reader.at(at) : reader.wordAt(at), own, from));
                }
            }
            return new Occurrences(pipeline.language(), withoutOverlaps(found));
        });
    }

    /** @param from where the sentence that was read begins in the text */
    private List<Occurrence> among(PlaceReader.Reading read, Span word, int from) {
        // A word is still itself within a phrase, as a verb is not beside its particle.
        boolean leads = true;
        for (Analysis analysis : read.analyses()) {
            if ((leads || analysis.confidence() >= LIKELY) && isSought(analysis)) {
                boolean isFirst = analysis.equals(read.analyses().get(0));
                return (isFirst ? Stream.of(read.span(), read.apart()) : Stream.of(word))
                        .filter(Objects::nonNull)
                        .map(span -> new Occurrence(from + span.start(), from + span.end(), analysis.lemma()))
                        .toList();
            }
            leads &= analysis.lemma().contains(" ");
        }
        return List.of();
    }

    private boolean isSought(Analysis analysis) {
        return byLemma.getOrDefault(analysis.lemma(), List.of()).stream().anyMatch(sought -> sought.fits(analysis));
    }

    private static List<Occurrence> withoutOverlaps(List<Occurrence> found) {
        found.sort(Comparator.comparingInt(Occurrence::start).thenComparingInt(occurrence -> -occurrence.end()));
        List<Occurrence> kept = new ArrayList<>();
        for (Occurrence occurrence : found) {
            if (kept.isEmpty() || kept.get(kept.size() - 1).end() <= occurrence.start()) {
                kept.add(occurrence);
            }
        }
        return kept;
    }
}
