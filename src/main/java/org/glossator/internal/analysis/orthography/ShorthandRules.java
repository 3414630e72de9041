package org.glossator.internal.analysis.orthography;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Pos;

/** A language's {@code shorthand.txt}; see docs/grammar.md#shorthand. */
public final class ShorthandRules {
    static final String FILE = "shorthand.txt";
    private static final int LONGEST_WORD = 80;

    private final List<Rule> rules = new ArrayList<>();
    private boolean clips;

    /** What a rule says of a word that a dictionary also lists as it stands. */
    enum Force {
        /** The rule is the truth about it. */
        SURE,
        /** It is a word of its own, as кто-то is. */
        MAY,
        /** As sure, and a feminine form stands for every gender. */
        INCLUSIVE
    }

    /**
     * @param word the replacement that gives the word to look up
     * @param wording the replacement that tells the reader what was shortened
     */
    record Rule(Force force, Pattern pattern, String word, Set<Pos> classes, String wording) {}

    record Expansion(Rule rule, String word, String wording) {}

    public ShorthandRules(String language) {
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            if (line.cell(0).equals("clipped")) {
                clips = true;
                continue;
            }
            Pattern pattern = line.pattern(1);
            rules.add(new Rule(
                    force(line),
                    pattern,
                    line.replacement(2, pattern),
                    Stream.of(line.cell(3).split(",", -1)).map(Pos::parse).collect(Collectors.toSet()),
                    line.replacement(4, pattern)));
        }
    }

    private static Force force(GrammarFile.Line line) {
        return switch (line.cell(0)) {
            case "sure" -> Force.SURE;
            case "may" -> Force.MAY;
            case "inclusive" -> Force.INCLUSIVE;
            default -> throw line.wrong("a rule begins with sure, may, inclusive or clipped");
        };
    }

    /** Whether a hyphen may stand for the middle of a noun. */
    boolean clips() {
        return clips;
    }

    public boolean matches(String word) {
        return !expansions(word).isEmpty();
    }

    List<Expansion> expansions(String word) {
        if (word.length() > LONGEST_WORD) {
            return List.of();
        }
        List<Expansion> found = new ArrayList<>();
        for (Rule rule : rules) {
            Matcher match = rule.pattern().matcher(word);
            if (match.matches()) {
                found.add(new Expansion(rule, filled(match, rule.word()), filled(match, rule.wording())));
            }
        }
        return found;
    }

    private static String filled(Matcher whole, String replacement) {
        StringBuilder text = new StringBuilder();
        if (whole.reset().matches()) {
            whole.appendReplacement(text, replacement);
        }
        return text.toString();
    }
}
