package org.glossator.internal.lookup;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.TimeBudget;
import org.jspecify.annotations.Nullable;

/** Finds where some lemmas stand in a text, in whatever form: the places at which a pop-up would show them. */
public record OccurrenceFinder(LookupService lookups) {
    /** As much of its sentence as the pop-up sends on each side of a word. */
    private static final int REACH = 300;

    /** A reading that is not the first counts from this confidence on. */
    private static final double LIKELY = 0.25;

    /** With no part of speech, it is the lemma in any. */
    public record Sought(String lemma, @Nullable Pos pos) {
        boolean isReadAs(Analysis analysis) {
            return lemma.equals(analysis.lemma())
                    && Pos.areAlike(adverbAsAdjective(pos), adverbAsAdjective(analysis.pos()));
        }

        /** German has one word for both, and only the sentence tells them apart. */
        private static @Nullable Pos adverbAsAdjective(@Nullable Pos pos) {
            return pos == Pos.ADV ? Pos.ADJ : pos;
        }
    }

    public record Occurrence(int start, int end, String lemma) {}

    /** In the order of the text, and not overlapping. A verb and its distant particle are two. */
    public record Occurrences(String language, List<Occurrence> occurrences) {}

    /** A null language is detected. */
    public Occurrences find(@Nullable String language, String text, List<Sought> lemmas) {
        TextService texts = new TextService(lookups);
        TextService.Text whole = texts.whole(language, text, false);
        NavigableSet<String> pieces = reversedWords(lemmas);
        Map<String, List<Sought>> byLemma = lemmas.stream().collect(Collectors.groupingBy(Sought::lemma));
        BreakIterator sentences = BreakIterator.getSentenceInstance(Locale.ROOT);
        sentences.setText(text.replace('\n', '\u2029'));
        List<Occurrence> found = new ArrayList<>();
        for (Span word : whole.words()) {
            if (!mayBeSought(word.word(), Objects.requireNonNull(whole.lookups().get(word.word())), pieces)) {
                continue;
            }
            TimeBudget.check();
            int from = Math.max(word.start() - REACH, sentences.preceding(word.start() + 1));
            int to = Math.min(word.end() + REACH, sentences.following(word.end() - 1));
            TextService.Place place = texts.at(whole.language(), text.substring(from, to), word.start() - from, false);
            List<Analysis> analyses = place.analyses();
            for (int rank = 0; rank < analyses.size(); rank++) {
                Analysis analysis = analyses.get(rank);
                boolean isSought = byLemma.getOrDefault(analysis.lemma(), List.of()).stream()
                        .anyMatch(sought -> sought.isReadAs(analysis));
                if (isSought && rank == 0) {
                    found.add(new Occurrence(from + place.start(), from + place.end(), analysis.lemma()));
                    Span apart = place.apart();
                    if (apart != null) {
                        found.add(new Occurrence(from + apart.start(), from + apart.end(), analysis.lemma()));
                    }
                } else if (isSought && (analysis.confidence() >= LIKELY || isWithinPhrase(place, rank))) {
                    found.add(new Occurrence(word.start(), word.end(), analysis.lemma()));
                }
            }
        }
        return new Occurrences(whole.language(), withoutOverlaps(found));
    }

    /** A word is still itself in a phrase that is written in one piece, as a verb is not beside its particle. */
    private static boolean isWithinPhrase(TextService.Place place, int rank) {
        return place.analyses().subList(0, rank).stream()
                .allMatch(above -> above.lemma().contains(" "));
    }

    /** Reversed, so that a verb can be found at the end of a separable one. */
    private static NavigableSet<String> reversedWords(List<Sought> lemmas) {
        return lemmas.stream()
                .flatMap(sought -> WordBreaks.words(sought.lemma()).stream())
                .map(span -> Letters.reversed(Letters.lower(span.word())))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Spares most words the tagging of their sentence. */
    private static boolean mayBeSought(String word, TextService.TextWord alone, NavigableSet<String> pieces) {
        return pieces.contains(Letters.reversed(Letters.lower(word)))
                || Objects.requireNonNull(alone.analyses()).stream().anyMatch(analysis -> {
                    String lemma =
                            Letters.reversed(Letters.lower(analysis.lemma().split(" ", 2)[0]));
                    String next = Objects.requireNonNullElse(pieces.ceiling(lemma), "");
                    Pos pos = analysis.pos();
                    return pos != null && pos.isVerb() ? next.startsWith(lemma) : next.equals(lemma);
                });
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
