package org.glossator.internal.analysis.orthography;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.glossator.internal.grammar.GrammarFile;

/**
 * The rules of one grammar file that turn another way of spelling into the standard one; see
 * docs/contributing/grammar.md.
 */
final class SpellingRules {
    private static final Comparator<Respelt> CHEAPEST_FIRST = Comparator.comparingDouble(Respelt::cost);

    private final List<Rule> rules = new ArrayList<>();
    private String name = "";
    private double cost;

    enum Force {
        /** The standard spelling never has what the rule matches. */
        MUST,
        /** Where the result is a listed word, it is the standard spelling of the typed one. */
        SURE,
        MAY
    }

    record Rule(Force force, AnchoredPattern pattern, String replacement, double cost, String example, String meant) {}

    /** A spelling in small letters, with the changes that made it. */
    record Respelt(String text, double cost, List<Change> changes) {
        boolean has(Force force) {
            return changes.stream().anyMatch(change -> change.rule().force() == force);
        }

        private Respelt with(Change change) {
            return new Respelt(
                    text + change.standard(),
                    cost + change.rule().cost(),
                    Stream.concat(changes.stream(), Stream.of(change)).toList());
        }
    }

    record Change(Rule rule, String typed, String standard) {
        String inWords() {
            return standard.isEmpty() ? "silent " + typed : typed + " for " + standard;
        }
    }

    SpellingRules(String language, String file) {
        for (GrammarFile.Line line : GrammarFile.read(language, file)) {
            if (line.cell(0).equals("spelling")) {
                name = line.cell(1);
                cost = line.number(2);
            } else {
                rules.add(new Rule(
                        force(line),
                        new AnchoredPattern(line.pattern(1)),
                        line.cell(2),
                        line.number(3),
                        line.cell(4),
                        line.cell(5)));
            }
        }
    }

    private static Force force(GrammarFile.Line line) {
        return switch (line.cell(0)) {
            case "must" -> Force.MUST;
            case "sure" -> Force.SURE;
            case "may" -> Force.MAY;
            default -> throw line.wrong("a rule begins with spelling, must, sure or may");
        };
    }

    String name() {
        return name;
    }

    /** The cost of a text's being spelt this way at all. */
    double cost() {
        return cost;
    }

    List<Rule> rules() {
        return rules;
    }

    /** The places in a word of small letters where rules apply, found once for several searches. */
    Places places(String word) {
        return new Places(word, changes(word));
    }

    record Places(String word, Map<Integer, List<Change>> changes) {
        /** The cheapest respellings, at most {@code width}, among those that begin viably. */
        List<Respelt> respell(int width, Predicate<String> isViable) {
            if (changes.isEmpty()) {
                return List.of();
            }
            List<List<Respelt>> upTo = new ArrayList<>();
            for (int at = 0; at <= word.length(); at++) {
                upTo.add(new ArrayList<>());
            }
            upTo.get(0).add(new Respelt("", 0, List.of()));
            for (int at = 0; at < word.length(); at++) {
                List<Change> here = changes.getOrDefault(at, List.of());
                boolean mayStay = here.isEmpty()
                        || here.stream().noneMatch(change -> change.rule().force() == Force.MUST);
                // One more, for the word as it stands.
                for (Respelt start : cheapest(upTo.get(at), width + 1, isViable)) {
                    if (mayStay) {
                        upTo.get(at + 1)
                                .add(new Respelt(start.text() + word.charAt(at), start.cost(), start.changes()));
                    }
                    for (Change change : here) {
                        upTo.get(at + change.typed().length()).add(start.with(change));
                    }
                }
            }
            return cheapest(upTo.get(word.length()), width, isViable.and(text -> !text.equals(word)));
        }
    }

    private Map<Integer, List<Change>> changes(String word) {
        Map<Integer, List<Change>> changes = new HashMap<>();
        for (Rule rule : rules) {
            for (AnchoredPattern.Found match : rule.pattern().matches(word)) {
                String standard = rule.replacement().replace("&", match.text());
                changes.computeIfAbsent(match.start(), unused -> new ArrayList<>())
                        .add(new Change(rule, match.text(), standard));
            }
        }
        return changes;
    }

    private static List<Respelt> cheapest(List<Respelt> all, int most, Predicate<String> isViable) {
        if (all.isEmpty()) {
            return all;
        }
        all.sort(CHEAPEST_FIRST);
        Set<String> seen = new HashSet<>();
        List<Respelt> kept = new ArrayList<>();
        for (Respelt one : all) {
            if (kept.size() < most && seen.add(one.text()) && isViable.test(one.text())) {
                kept.add(one);
            }
        }
        return kept;
    }
}
