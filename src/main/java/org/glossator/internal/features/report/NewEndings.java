package org.glossator.internal.features.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.glossator.internal.features.report.Report.Built;
import org.glossator.internal.features.report.Report.Ending;
import org.glossator.internal.grammar.DerivationRule;
import org.glossator.internal.index.CountedParadigm;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Paradigm;
import org.jspecify.annotations.Nullable;

/** Finds endings that unknown words add to several listed words, and that no paradigm or derivation rule has. */
final class NewEndings {
    private static final int SHORTEST_STEM = 4;
    private static final int SHORTEST_ENDING = 2;
    private static final int LONGEST_ENDING = 7;
    private static final int LONGEST_CUT = 2;
    private static final int FEWEST_BASES = 3;
    private static final int MOST_ENDINGS = 30;
    private static final int EXAMPLES = 5;

    /** A lemma's ending may give way to a new one if this share of all lexemes drop it as they inflect. */
    private static final double COMMON_CUT = 0.01;

    private final LexiconView index;
    private final KnownWords known;
    private final Set<String> inflections = new HashSet<>(Set.of(""));
    private final Set<String> suffixes = new HashSet<>(Set.of(""));
    private final List<String> cuts;
    private final Map<String, List<Sighting>> sightings = new HashMap<>();

    private record Sighting(Type type, String base) {}

    NewEndings(LexiconView index) {
        this.index = index;
        this.known = new KnownWords(index);
        Map<String, Long> cutters = new HashMap<>();
        long lexemes = 0;
        for (CountedParadigm counted : index.paradigms().all()) {
            List<Paradigm.Cell> cells = counted.paradigm().cells();
            cells.forEach(cell -> inflections.add(key(cell.rewrite().addSuffix())));
            cells.stream()
                    .map(cell -> key(cell.rewrite().cutSuffix()))
                    .distinct()
                    .forEach(cut -> cutters.merge(cut, (long) counted.members(), Long::sum));
            lexemes += counted.members();
        }
        double fewest = COMMON_CUT * (double) lexemes;
        cuts = cutters.entrySet().stream()
                .filter(cut -> !cut.getKey().isEmpty() && cut.getKey().length() <= LONGEST_CUT)
                .filter(cut -> cut.getValue().doubleValue() >= fewest)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        for (DerivationRule rule : DerivationRule.of(index.language())) {
            String suffix = key(rule.suffix());
            suffixes.add(suffix);
            cuts.stream()
                    .filter(suffix::endsWith)
                    .forEach(cut -> suffixes.add(suffix.substring(0, suffix.length() - cut.length())));
        }
    }

    private String key(String text) {
        return index.folding().key(text);
    }

    /** Takes a word that no rule explains well. */
    void add(Type type) {
        String word = type.key;
        int first = Math.max(SHORTEST_STEM, word.length() - LONGEST_ENDING);
        for (int at = first; at <= word.length() - SHORTEST_ENDING; at++) {
            String ending = word.substring(at);
            String base = isNew(ending) ? base(word.substring(0, at)) : null;
            if (base != null) {
                sightings.computeIfAbsent(ending, unused -> new ArrayList<>()).add(new Sighting(type, base));
            }
        }
    }

    /** Neither a suffix, an inflection, the two together, nor a word that could end a compound. */
    private boolean isNew(String ending) {
        boolean isRuled = IntStream.rangeClosed(0, ending.length())
                .anyMatch(
                        at -> suffixes.contains(ending.substring(0, at)) && inflections.contains(ending.substring(at)));
        return !isRuled
                && ending.codePoints().allMatch(Character::isLetter)
                && !(ending.length() >= SHORTEST_STEM && known.has(ending));
    }

    private @Nullable String base(String stem) {
        if (isLemma(stem)) {
            return stem;
        }
        return cuts.stream()
                .map(cut -> stem + cut)
                .filter(this::isLemma)
                .findFirst()
                .orElse(null);
    }

    private boolean isLemma(String key) {
        return index.forms().contains(key) && !index.withLemma(key).isEmpty() && known.has(key);
    }

    /** On most bases first. A word counts for one ending alone, so that -ище does not bring -ще with it. */
    List<Ending> found() {
        List<Map.Entry<String, List<Sighting>>> ranked = sightings.entrySet().stream()
                .sorted(Comparator.<Map.Entry<String, List<Sighting>>>comparingInt(seen -> -bases(seen.getValue()))
                        .thenComparing(seen -> -seen.getKey().length())
                        .thenComparing(Map.Entry::getKey))
                .toList();
        Set<Type> taken = new HashSet<>();
        List<Ending> endings = new ArrayList<>();
        for (Map.Entry<String, List<Sighting>> seen : ranked) {
            List<Sighting> own = seen.getValue().stream()
                    .filter(sighting -> !taken.contains(sighting.type()))
                    .toList();
            if (bases(own) >= FEWEST_BASES) {
                own.forEach(sighting -> taken.add(sighting.type()));
                endings.add(ending(seen.getKey(), own));
            }
        }
        return endings.stream()
                .sorted(Comparator.comparingInt(ending -> -ending.bases()))
                .limit(MOST_ENDINGS)
                .toList();
    }

    private static Ending ending(String ending, List<Sighting> seen) {
        return new Ending(
                ending,
                bases(seen),
                seen.stream().mapToLong(sighting -> sighting.type().count).sum(),
                seen.stream()
                        .limit(EXAMPLES)
                        .map(sighting -> new Built(sighting.type().spelling(), sighting.base()))
                        .toList());
    }

    private static int bases(List<Sighting> seen) {
        return (int) seen.stream().map(Sighting::base).distinct().count();
    }
}
