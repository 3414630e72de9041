package org.glossator.internal.analysis.phrase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Pos;

/** What {@code phrases.txt} says of a language's small words and word order; see docs/grammar.md. */
final class PhraseRules {
    /** A word that only adds grammar to a neighbour of some part of speech. */
    record Helper(String role, Set<Pos> serves) {}

    final Map<String, List<Helper>> helpers = new HashMap<>();

    /** Each reflexive pronoun, with the pattern of a dictionary's entry, in which ~ is the verb. */
    final Map<String, String> reflexives = new HashMap<>();

    /** Each word, with what a dictionary writes in its place. */
    final Map<String, List<String>> placeholders = new HashMap<>();

    final Set<String> orders = new HashSet<>();

    PhraseRules(String language) {
        for (GrammarFile.Line line : GrammarFile.read(language, "phrases.txt")) {
            switch (line.cell(0)) {
                case "helper" -> {
                    Set<Pos> serves = Arrays.stream(line.cell(2).split(","))
                            .map(Pos::parse)
                            .collect(Collectors.toSet());
                    line.cellsFrom(3).forEach(word -> add(helpers, word, new Helper(line.cell(1), serves)));
                }
                case "reflexive" -> line.cellsFrom(2).forEach(word -> reflexives.put(word, line.cell(1)));
                case "placeholder" -> line.cellsFrom(2).forEach(word -> add(placeholders, word, line.cell(1)));
                case "separable", "verb-last" -> orders.add(line.cell(0));
                default -> throw line.wrong("'" + line.cell(0) + "' is no kind of rule");
            }
        }
    }

    private static <T> void add(Map<String, List<T>> lists, String word, T value) {
        lists.computeIfAbsent(word, unused -> new ArrayList<>()).add(value);
    }
}
