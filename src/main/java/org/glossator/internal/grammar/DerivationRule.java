package org.glossator.internal.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glossator.internal.grammar.GrammarFile.Line;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/**
 * One way to make a word from another, from {@code derivations.txt}: the base loses one of {@code baseEndings} and
 * gains {@code prefix} and {@code suffix}.
 *
 * @param isProductive false for a rule that only explains listed words, and makes no new ones
 * @param glossesListed false for a rule whose listed words have mostly drifted from their bases
 */
public record DerivationRule(
        Formation formation,
        String prefix,
        String suffix,
        List<String> baseEndings,
        double cost,
        boolean isProductive,
        boolean glossesListed,
        String example,
        String exampleBase) {

    /**
     * What the spellings of one affix have in common.
     *
     * @param baseFeatures those that the base must have
     * @param result null when the word keeps the class and inflection of its base
     * @param meanings patterns for the gloss, best first
     */
    public record Formation(
            String name,
            List<Pos> bases,
            Features baseFeatures,
            @Nullable Pos result,
            Features features,
            List<String> meanings) {

        /** Whether the base is a verb's form, such as a participle, and not a lemma. */
        public boolean takesForm() {
            return baseFeatures.get("VerbForm") != null;
        }
    }

    public static List<DerivationRule> of(String language) {
        return parse(GrammarFile.read(language, "derivations.txt"));
    }

    public static List<DerivationRule> parse(List<Line> lines) {
        List<DerivationRule> rules = new ArrayList<>();
        Formation heading = null;
        for (Line line : lines) {
            if (line.cell(0).equals("prefix")) {
                Formation formation = formation("prefix", line.cell(2), null, line.cell(3));
                rules.add(rule(formation, line.cell(1), "", List.of(""), line, 4));
            } else if (line.cell(0).equals("suffix")) {
                heading = formation(line.cell(1), line.cell(2), line.cell(3), line.cell(4));
            } else {
                String[] around = line.cell(0).split("-", -1);
                if (heading == null || around.length != 2) {
                    throw line.wrong("expected prefix, suffix, or under a suffix a shape with one hyphen");
                }
                List<String> endings = Arrays.stream(line.cell(1).split(",", -1))
                        .map(ending -> ending.equals("-") ? "" : ending)
                        .toList();
                rules.add(rule(heading, around[0], around[1], endings, line, 2));
            }
        }
        return rules;
    }

    private static Formation formation(String name, String from, @Nullable String to, String meanings) {
        return new Formation(
                name,
                classes(from),
                features(from),
                to == null ? null : classes(to).get(0),
                to == null ? Features.NONE : features(to),
                List.of(meanings.split("\\|", -1)));
    }

    private static List<Pos> classes(String cell) {
        return Arrays.stream(cell.split(":", 2)[0].split(",", -1))
                .map(Pos::parse)
                .toList();
    }

    private static Features features(String cell) {
        return cell.contains(":") ? Features.parse(cell.split(":", 2)[1]) : Features.NONE;
    }

    private static DerivationRule rule(
            Formation formation, String prefix, String suffix, List<String> endings, Line line, int costCell) {
        String cost = line.cell(costCell);
        if (!cost.matches("\\d+(\\.\\d+)?\\*?|\\(\\d+(\\.\\d+)?\\)")) {
            throw line.wrong("'" + cost + "' is not a cost");
        }
        if (!Letters.lower(line.cell(costCell + 1)).endsWith(suffix)) {
            throw line.wrong("the example '" + line.cell(costCell + 1) + "' does not end in the suffix");
        }
        return new DerivationRule(
                formation,
                prefix,
                suffix,
                endings,
                Double.parseDouble(cost.replaceAll("[()*]", "")),
                !cost.startsWith("("),
                !cost.endsWith("*"),
                line.cell(costCell + 1),
                line.cell(costCell + 2));
    }

    /** Whether it only puts a prefix before a word, which inflects as before. */
    public boolean isPrefix() {
        return formation.result() == null && suffix.isEmpty();
    }

    /** Whether it is all but inflection, as a participle's use as an adjective is. */
    public boolean isRegular() {
        return cost == 0;
    }

    /** Whether its words begin with a capital, as German nouns do. The example shows it. */
    public boolean capitalises() {
        return Letters.isCapitalised(example);
    }

    /** In the words of a step: "diminutive, -ка". */
    public String describe() {
        String name = formation.name();
        if (isPrefix()) {
            return name + " " + prefix + "-";
        }
        if (baseEndings.equals(List.of(suffix))) {
            return prefix.isEmpty() ? name : name + ", " + prefix + "-";
        }
        return name + ", " + prefix + "-" + (prefix.isEmpty() ? "" : "…-") + suffix;
    }
}
