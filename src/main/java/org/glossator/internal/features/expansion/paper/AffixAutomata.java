package org.glossator.internal.features.expansion.paper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.glossator.internal.features.expansion.paper.State.Arc;

/** The two ways to put a text's affixes on its stems, as automata. Each distinct word counts once. */
final class AffixAutomata {
    /** What stands before the first affix of a run and after its last. */
    private static final String EDGE = "";

    private AffixAutomata() {}

    /** Any seen run of prefixes, any stem and any seen run of suffixes. */
    static State fixed(Collection<Segmentation> words) {
        State start = new State();
        State suffixes = new State();
        State end = new State();
        State stems = stems(words, suffixes);
        costs(each(words, Segmentation::prefix)).forEach((prefix, cost) -> start.add(prefix, cost, stems));
        costs(each(words, Segmentation::suffix)).forEach((suffix, cost) -> suffixes.add(suffix, cost, end));
        return start;
    }

    /** Any stem between runs of any length, in which each affix has been seen after the one before it. */
    static State bigram(Collection<Segmentation> words) {
        State suffixes = chain(each(words, Segmentation::suffixes), new State());
        return chain(each(words, Segmentation::prefixes), stems(words, suffixes));
    }

    private static State stems(Collection<Segmentation> words, State next) {
        State state = new State();
        costs(each(words, Segmentation::stem)).forEach((stem, cost) -> state.arcs.add(new Arc(stem, cost, true, next)));
        return state;
    }

    private static State chain(List<List<String>> runs, State next) {
        Map<String, List<String>> followers = new HashMap<>();
        for (List<String> run : runs) {
            String last = EDGE;
            for (String affix : run) {
                followers.computeIfAbsent(last, key -> new ArrayList<>()).add(affix);
                last = affix;
            }
            followers.computeIfAbsent(last, key -> new ArrayList<>()).add(EDGE);
        }
        Map<String, State> states = new HashMap<>();
        Function<String, State> after = affix -> states.computeIfAbsent(affix, key -> new State());
        followers.forEach((last, affixes) -> costs(affixes).forEach((affix, cost) -> after.apply(last)
                .add(affix, cost, affix.equals(EDGE) ? next : after.apply(affix))));
        return after.apply(EDGE);
    }

    private static <T> List<T> each(Collection<Segmentation> words, Function<Segmentation, T> part) {
        return words.stream().map(part).toList();
    }

    /** Each distinct text, with the negative logarithm of its share of them all. */
    private static Map<String, Double> costs(List<String> texts) {
        Map<String, Double> costs = new TreeMap<>();
        texts.forEach(text -> costs.merge(text, 1.0, Double::sum));
        costs.replaceAll((text, count) -> Math.log(texts.size() / count));
        return costs;
    }
}
