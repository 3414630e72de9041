package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.tagging.rules.Rule.Action;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Reads a language's {@code context.txt}. The format is described at the top of the Bulgarian one. */
final class RuleFile {
    private static final Pattern CONDITION = Pattern.compile("(!?)(>?)([-+]?\\d{1,2})(\\*?)([cl]?):(.+)");
    private static final Pattern RECALL = Pattern.compile("(!?)(@[^:]+):(.+)");
    private static final Pattern OPTION = Pattern.compile("(over|until|agree|clash):(.+)");
    private static final Map<String, Action> OF_RULES = Map.of(
            "select", Action.SELECT,
            "remove", Action.REMOVE,
            "retag", Action.RETAG,
            "add", Action.ADD,
            "weigh", Action.WEIGH);
    private static final Map<String, Action> OF_REGISTERS =
            Map.of("hold", Action.HOLD, "keep", Action.KEEP, "clear", Action.CLEAR);

    private final Map<String, Match> sets = new HashMap<>();
    private final List<Rule> lines = new ArrayList<>();
    private final Map<String, Register> registers = new LinkedHashMap<>();
    private final List<String> compared = new ArrayList<>();
    private final long[] weighing;
    private final long[] moving;

    RuleFile(List<GrammarFile.Line> file) {
        // Registers refer to one another, so all are named before any is asked.
        for (GrammarFile.Line line : file) {
            if (line.cell(0).startsWith("@")) {
                registers.putIfAbsent(line.cell(0), new Register(registers.size()));
            }
            if (registers.size() > Integer.SIZE) {
                throw line.wrong("there may be at most " + Integer.SIZE + " registers");
            }
        }
        for (GrammarFile.Line line : file) {
            try {
                take(line);
            } catch (IllegalArgumentException | Problem fault) {
                String cause = String.valueOf(fault.getMessage());
                throw line.wrong(cause.replace(line.place() + ": ", ""));
            }
        }
        weighing = numbers(action -> action == Action.WEIGH);
        moving = numbers(Action::movesRegister);
    }

    private long[] numbers(Predicate<Action> wanted) {
        BitSet numbers = new BitSet();
        for (int line = 0; line < lines.size(); line++) {
            numbers.set(line, wanted.test(lines.get(line).action()));
        }
        return Arrays.copyOf(numbers.toLongArray(), words());
    }

    /** How many words a bit set of its lines has. */
    int words() {
        return lines.size() / Long.SIZE + 1;
    }

    long[] weighing() {
        return weighing;
    }

    long[] moving() {
        return moving;
    }

    static RuleFile of(String language) {
        return new RuleFile(GrammarFile.read(language, "context.txt"));
    }

    /** The rules and the lines that move registers, in the file's order. */
    List<Rule> lines() {
        return lines;
    }

    List<Rule> rules() {
        return lines.stream().filter(line -> !line.action().movesRegister()).toList();
    }

    Collection<Register> registers() {
        return registers.values();
    }

    private Register register(String name) {
        Register register = registers.get(name);
        if (register == null) {
            throw new IllegalArgumentException("no line fills a register named " + name);
        }
        return register;
    }

    /** The features in which some rule compares a register with its target. */
    List<String> compared() {
        return compared;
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
            lines.add(rule(line));
        } else if (lines.isEmpty()) {
            throw line.wrong("an example must follow its rule");
        } else {
            lines.get(lines.size() - 1).examples().add(line.cellsFrom(1));
        }
    }

    private Action action(GrammarFile.Line line) {
        String name = line.cell(0);
        boolean isRegister = name.startsWith("@");
        Action action = (isRegister ? OF_REGISTERS : OF_RULES).get(line.cell(1));
        if (action == null) {
            throw line.wrong("'" + line.cell(1) + "' is not "
                    + (isRegister ? "hold, keep or clear" : "select, remove, retag, add or weigh"));
        }
        if (!isRegister && lines.stream().anyMatch(rule -> rule.name().equals(name))) {
            throw line.wrong("there is already a rule named " + name);
        }
        return action;
    }

    private Rule rule(GrammarFile.Line line) {
        Action action = action(line);
        Change change = action == Action.RETAG || action == Action.ADD ? new Change(line.cell(3)) : null;
        double weight = action == Action.WEIGH ? line.number(3) : 0;
        List<String> cells = line.cellsFrom(change == null && action != Action.WEIGH ? 3 : 4);
        List<Condition> conditions = new ArrayList<>();
        List<Recall> recalls = new ArrayList<>();
        int at = 0;
        while (at < cells.size()) {
            String condition = cells.get(at++);
            Map<String, String> options = new HashMap<>();
            while (at < cells.size() && OPTION.matcher(cells.get(at)).matches()) {
                String[] option = cells.get(at++).split(":", 2);
                options.put(option[0], option[1]);
            }
            Matcher recall = RECALL.matcher(condition);
            if (!recall.matches()) {
                conditions.add(condition(condition, options));
            } else if (action.prepares()) {
                throw line.wrong("only a rule that weighs can ask a register");
            } else {
                recalls.add(recall(recall, options));
            }
        }
        int register = action.movesRegister() ? register(line.cell(0)).number() : -1;
        return new Rule(
                line.cell(0),
                action,
                match(line.cell(2)),
                change,
                weight,
                register,
                conditions,
                recalls,
                new ArrayList<>());
    }

    private Recall recall(Matcher parts, Map<String, String> options) {
        if (options.size() > 1 || options.containsKey("over") || options.containsKey("until")) {
            throw new IllegalArgumentException("a register takes one agree: or one clash:, and is not scanned");
        }
        int features = 0;
        for (String names : options.values()) {
            for (String name : names.split(",", -1)) {
                if (!compared.contains(name)) {
                    compared.add(name);
                }
                features |= 1 << compared.indexOf(name);
            }
        }
        if (compared.size() > Integer.SIZE) {
            throw new IllegalArgumentException("registers may compare at most " + Integer.SIZE + " features");
        }
        String pattern = parts.group(3);
        return register(parts.group(2))
                .recall(!parts.group(1).isEmpty(), pattern, match(pattern), features, options.containsKey("clash"));
    }

    private Condition condition(String text, Map<String, String> options) {
        Matcher parts = CONDITION.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a condition such as -1:ADP");
        }
        if (options.containsKey("clash")) {
            throw new IllegalArgumentException("clash: follows a register, such as @subject:any");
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
