package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.tagging.Reading;
import org.glossator.internal.tagging.Readings;
import org.glossator.internal.tagging.Tagged;
import org.glossator.internal.tagging.Tagger;
import org.glossator.internal.util.BoundedCache;
import org.jspecify.annotations.Nullable;

/**
 * Tags with nothing trained. The language's context rules prepare the readings and weigh the paths through them, and
 * each token gets the reading that most of the weight goes through.
 */
public final class RuleTagger implements Tagger {
    /** A reading with a smaller chance in its sentence is not passed on to a trained model. */
    private static final double LEAST_SPARED = 0.002;

    private final Function<List<String>, List<List<Reading>>> readings;
    private final RuleFile file;
    private final Profiles profiles;
    private final List<Integer> preparing;

    /** Hears of every change that a rule makes. */
    @FunctionalInterface
    interface Witness {
        void fired(Rule rule, int at, List<Reading> before, List<Reading> after);
    }

    private record Searched(Sentence sentence, PathSearch paths) {
        /** The token's readings with their chances in the sentence, in the order of the search. */
        List<Reading> weighed(int at) {
            List<Reading> weighed = new ArrayList<>(sentence.readings(at));
            for (int i = 0; i < weighed.size(); i++) {
                weighed.set(i, weighed.get(i).weighing(paths.chance(at, i)));
            }
            return weighed;
        }
    }

    private record Word(String lemma, @Nullable Pos upos) {
        Word(Reading reading) {
            this(reading.lemma(), reading.upos());
        }

        // The generated methods are slow until Java has optimised them.
        @Override
        public int hashCode() {
            return lemma.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Word word && upos == word.upos && lemma.equals(word.lemma);
        }
    }

    /** The chances are floats, so that rounding does not break a tie that the lexicon's order should. */
    private record Ranked(Reading reading, float ofWord, float ofCell) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            int order = Float.compare(other.ofWord, ofWord);
            return order != 0 ? order : Float.compare(other.ofCell, ofCell);
        }
    }

    private record Cell(Word word, Features features) {}

    public RuleTagger(String language, Readings readings) {
        this(language, readings, BoundedCache.SMALL);
    }

    public RuleTagger(String language, Readings readings, long cacheBytes) {
        this(RuleFile.of(language), readings::inSentence, cacheBytes);
    }

    RuleTagger(RuleFile file, Function<List<String>, List<List<Reading>>> readings) {
        this(file, readings, BoundedCache.SMALL);
    }

    private RuleTagger(RuleFile file, Function<List<String>, List<List<Reading>>> readings, long cacheBytes) {
        this.readings = readings;
        this.file = file;
        profiles = new Profiles(file, cacheBytes);
        preparing = IntStream.range(0, file.lines().size())
                .filter(line -> file.lines().get(line).action().prepares())
                .boxed()
                .toList();
    }

    /** Each token's readings that the sentence leaves a chance, likeliest first and never none. */
    public List<List<Reading>> narrow(List<String> sentence) {
        Searched searched = search(sentence, (rule, at, before, after) -> {});
        List<List<Reading>> narrowed = new ArrayList<>();
        for (int at = 0; at < sentence.size(); at++) {
            List<Reading> ranked = ranked(searched.weighed(at));
            double least = LEAST_SPARED * ranked.get(0).chance();
            narrowed.add(ranked.stream().filter(one -> one.chance() >= least).toList());
        }
        return narrowed;
    }

    @Override
    public List<Tagged> tag(List<String> sentence) {
        Map<Integer, List<String>> fired = new HashMap<>();
        Map<Integer, List<Reading>> dropped = new HashMap<>();
        Searched searched = search(sentence, (rule, at, before, after) -> {
            if (rule.change() == null || after.size() <= before.size()) {
                fired.computeIfAbsent(at, unused -> new ArrayList<>()).add(rule.name());
            }
            if (rule.change() == null) {
                before.stream()
                        .filter(reading -> !after.contains(reading))
                        .map(reading -> reading.weighing(0))
                        .forEach(dropped.computeIfAbsent(at, unused -> new ArrayList<>())::add);
            }
        });
        List<Tagged> tagged = new ArrayList<>();
        for (int at = 0; at < sentence.size(); at++) {
            List<Reading> weighed = searched.weighed(at);
            List<Reading> ranked = ranked(weighed);
            List<Reading> others = new ArrayList<>(ranked.subList(1, ranked.size()));
            others.addAll(dropped.getOrDefault(at, List.of()));
            String reason = weighed.size() == 1
                    ? Reasons.ofOnlyReading(fired.getOrDefault(at, List.of()))
                    : Reasons.of(
                            fired.getOrDefault(at, List.of()),
                            searched.sentence().readings(at),
                            weighed,
                            weighed.indexOf(ranked.get(0)),
                            searched.paths().firing(at));
            tagged.add(new Tagged(sentence.get(at), ranked.get(0), others, reason));
        }
        return tagged;
    }

    List<Rule> rules() {
        return file.rules();
    }

    /** Tells the witness also of each weighing rule that favours some readings of a token, as if it kept just those. */
    void watch(List<String> forms, Witness witness) {
        Searched searched = search(forms, witness);
        for (int at = 0; at < forms.size(); at++) {
            List<Reading> all = searched.sentence().readings(at);
            List<List<Rule>> firing = searched.paths().firing(at);
            for (Rule rule : firing.stream().flatMap(List::stream).distinct().toList()) {
                List<Reading> favoured = IntStream.range(0, all.size())
                        .filter(i -> firing.get(i).contains(rule) == (rule.weight() > 0))
                        .mapToObj(all::get)
                        .toList();
                if (!favoured.isEmpty() && favoured.size() < all.size()) {
                    witness.fired(rule, at, all, favoured);
                }
            }
        }
    }

    /** Each rule that prepares passes over the whole sentence in turn, from left to right; then paths are weighed. */
    private Searched search(List<String> forms, Witness witness) {
        Sentence sentence = new Sentence(forms, readings.apply(forms));
        List<List<Profile>> known = new ArrayList<>();
        List<BitSet> targets = new ArrayList<>();
        for (int at = 0; at < sentence.size(); at++) {
            known.add(profiles.of(sentence, at));
            targets.add(targets(known.get(at)));
        }
        for (int line : preparing) {
            Rule rule = file.lines().get(line);
            for (int at = 0; at < sentence.size(); at++) {
                List<Reading> after = targets.get(at).get(line) ? rule.apply(sentence, at) : null;
                if (after != null) {
                    witness.fired(rule, at, sentence.readings(at), after);
                    sentence.keep(at, ranked(merged(after)));
                    known.set(at, profiles.of(sentence, at));
                    targets.set(at, targets(known.get(at)));
                }
            }
        }
        return new Searched(sentence, new PathSearch(file, sentence, known));
    }

    private static BitSet targets(List<Profile> ofToken) {
        BitSet any = new BitSet();
        for (Profile profile : ofToken) {
            any.or(profile.targets());
        }
        return any;
    }

    /** Readings that were made alike become one. */
    private static List<Reading> merged(List<Reading> readings) {
        Map<Cell, Reading> cells = new LinkedHashMap<>();
        for (Reading reading : readings) {
            cells.merge(
                    new Cell(new Word(reading), reading.features()),
                    reading,
                    (one, same) -> one.weighing(one.chance() + same.chance()));
        }
        return List.copyOf(cells.values());
    }

    /** The likeliest word first, whose chance is that of all its cells, and within it the likeliest cell. */
    private static List<Reading> ranked(List<Reading> readings) {
        if (readings.size() == 1) {
            return readings;
        }
        Map<Word, Double> words = new HashMap<>();
        for (Reading reading : readings) {
            words.merge(new Word(reading), reading.chance(), Double::sum);
        }
        List<Ranked> all = new ArrayList<>(readings.size());
        for (Reading reading : readings) {
            all.add(new Ranked(
                    reading, words.getOrDefault(new Word(reading), 0.0).floatValue(), (float) reading.chance()));
        }
        Collections.sort(all);
        List<Reading> ranked = new ArrayList<>(all.size());
        for (Ranked one : all) {
            ranked.add(one.reading());
        }
        return ranked;
    }
}
