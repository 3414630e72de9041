package org.glossator.internal.features.expansion.paper;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.glossator.internal.features.expansion.Generator;
import org.glossator.internal.util.Problem;

/** The affix models of vocabulary expansion with their rerankings, and the letter-trigram baseline. */
public final class PaperModels {
    private static final Map<String, Generator> MODELS = models();
    public static final List<String> NAMES = List.copyOf(MODELS.keySet());

    private PaperModels() {}

    private static Map<String, Generator> models() {
        Map<String, Generator> models = new LinkedHashMap<>();
        models.put("trigram", new TrigramBaseline());
        for (String name : List.of("fixed", "bigram")) {
            Function<Collection<Segmentation>, State> automaton =
                    name.equals("fixed") ? AffixAutomata::fixed : AffixAutomata::bigram;
            models.put(name, new AffixModel(automaton, AffixModel.Reranking.NONE));
            models.put(name + "-wtr", new AffixModel(automaton, AffixModel.Reranking.REWEIGHT));
            models.put(name + "-trr", new AffixModel(automaton, AffixModel.Reranking.TRIGRAMS));
            models.put(name + "-brr", new AffixModel(automaton, AffixModel.Reranking.BOUNDARIES));
        }
        return models;
    }

    public static Generator named(String name) {
        Generator model = MODELS.get(name);
        if (model == null) {
            throw Problem.badCall("There is no model '" + name + "'. Choose from: " + String.join(", ", NAMES));
        }
        return model;
    }

    /** Whether the fixed-affix model could build a word, were its list of any length. */
    public static Predicate<String> canBuild(List<String> tokens) {
        Set<String> prefixes = new HashSet<>();
        Set<String> stems = new HashSet<>();
        Set<String> suffixes = new HashSet<>();
        for (Segmentation word : Segmenter.segment(
                        tokens.stream().filter(Segmenter::learnsFrom).toList())
                .values()) {
            prefixes.add(word.prefix());
            stems.add(word.stem());
            suffixes.add(word.suffix());
        }
        int longestPrefix = prefixes.stream().mapToInt(String::length).max().orElse(0);
        int longestSuffix = suffixes.stream().mapToInt(String::length).max().orElse(0);
        return word -> {
            for (int start = 0; start < word.length() && start <= longestPrefix; start++) {
                if (!prefixes.contains(word.substring(0, start))) {
                    continue;
                }
                for (int end = Math.max(start + 1, word.length() - longestSuffix); end <= word.length(); end++) {
                    if (suffixes.contains(word.substring(end)) && stems.contains(word.substring(start, end))) {
                        return true;
                    }
                }
            }
            return false;
        };
    }
}
