package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Reads a language's {@code context.txt}. The format is described at the top of the Bulgarian one. */
final class RuleFile {
    private static final Pattern CONDITION = Pattern.compile("(!?)(>?)([-+]?\\d{1,2})(\\*?)([cl]?):(.+)");
    private static final Pattern OPTION = Pattern.compile("(over|until|agree):(.+)");

    private final Map<String, Match> sets = new HashMap<>();
    private final List<Rule> rules = new ArrayList<>();

    RuleFile(List<GrammarFile.Line> lines) {
        for (GrammarFile.Line line : lines) {
            try {
                take(line);
            } catch (IllegalArgumentException | Problem fault) {
                String cause = String.valueOf(fault.getMessage());
                throw line.wrong(cause.replace(line.place() + ": ", ""));
            }
        }
    }

    static RuleFile of(String language) {
        return new RuleFile(GrammarFile.read(language, "context.txt"));
    }

    List<Rule> rules() {
        return List.copyOf(rules);
    }

    Match match(String text) {
        return Match.parse(text, sets);
    }

    private void take(GrammarFile.Line line) {
        String head = line.cell(0);
        if (head.startsWith("$")) {
            Match more = line.cellsFrom(2).stream().map(this::match).reduce(match(line.cell(1)), Match::or);
            sets.merge(head, more, Match::or);
        } else if (!head.equals("e.g.")) {
            rules.add(rule(line));
        } else if (rules.isEmpty()) {
            throw line.wrong("an example must follow its rule");
        } else {
            rules.get(rules.size() - 1).examples().add(line.cellsFrom(1));
        }
    }

    private Rule rule(GrammarFile.Line line) {
        String name = line.cell(0);
        String action = line.cell(1);
        if (!List.of("select", "remove", "retag").contains(action)) {
            throw line.wrong("'" + action + "' is not select, remove or retag");
        }
        if (rules.stream().anyMatch(rule -> rule.name().equals(name))) {
            throw line.wrong("there is already a rule named " + name);
        }
        Change change = action.equals("retag") ? Change.parse(line.cell(3)) : null;
        List<String> cells = line.cellsFrom(change == null ? 3 : 4);
        List<Condition> conditions = new ArrayList<>();
        int at = 0;
        while (at < cells.size()) {
            String condition = cells.get(at++);
            Map<String, String> options = new HashMap<>();
            while (at < cells.size() && OPTION.matcher(cells.get(at)).matches()) {
                String[] option = cells.get(at++).split(":", 2);
                options.put(option[0], option[1]);
            }
            conditions.add(condition(condition, options));
        }
        return new Rule(name, action.equals("remove"), match(line.cell(2)), change, conditions, new ArrayList<>());
    }

    private Condition condition(String text, Map<String, String> options) {
        Matcher parts = CONDITION.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a condition such as -1:ADP");
        }
        String agreeing = options.get("agree");
        return new Condition(
                !parts.group(1).isEmpty(),
                Integer.parseInt(parts.group(3)),
                !parts.group(4).isEmpty(),
                switch (parts.group(5)) {
                    case "c" -> Condition.Certainty.ALL;
                    case "l" -> Condition.Certainty.LIKELIEST;
                    default -> Condition.Certainty.SOME;
                },
                match(parts.group(6)),
                optional(options.get("over")),
                optional(options.get("until")),
                agreeing == null ? List.of() : List.of(agreeing.split(",", -1)),
                !parts.group(2).isEmpty());
    }

    private @Nullable Match optional(@Nullable String text) {
        return text == null ? null : match(text);
    }
}
