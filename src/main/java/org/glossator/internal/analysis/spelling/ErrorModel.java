package org.glossator.internal.analysis.spelling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.grammar.GrammarFile.Line;

/** How the writers of one language err: its {@code slips.txt}, or that of {@code mul} if it has none. */
final class ErrorModel {
    static final String FILE = "slips.txt";
    private static final BitSet NO_KEYS = new BitSet();

    private final List<Confusion> confusions = new ArrayList<>();
    private final Map<Character, List<Confusion>> byLetter = new ConcurrentHashMap<>();
    private final Map<Character, BitSet> neighbours = new HashMap<>();
    private final Map<String, Double> clitics = new HashMap<>();
    private final BitSet vowels = new BitSet();
    private double erring = 1.5;

    /** Letters that are typed for others, perhaps only at an edge of the word. Either side may be empty. */
    record Confusion(String typed, String meant, boolean atStart, boolean atEnd, double cost, String reason) {
        boolean fits(String word, int at) {
            return word.startsWith(typed, at)
                    && (!atStart || at == 0)
                    && (!atEnd || at + typed.length() == word.length());
        }
    }

    ErrorModel(List<Line> lines) {
        String reason = "";
        for (Line line : lines) {
            switch (line.cell(0)) {
                case "vowels" -> line.cell(1).chars().forEach(vowels::set);
                case "erring" -> erring = cost(line);
                case "keys" -> addKeyboard(line.cellsFrom(1));
                case "because" -> reason = line.cell(1);
                case "alike" -> addConfusions(line, line.cell(2), line.cell(2), reason);
                case "typed" -> addConfusions(line, line.cell(2), line.cell(3), reason);
                case "joined" -> items(line.cell(2)).forEach(word -> clitics.put(word, cost(line)));
                default -> throw line.wrong("unknown rule " + line.cell(0));
            }
        }
    }

    static ErrorModel of(String language) {
        List<Line> own = GrammarFile.read(language, FILE);
        return new ErrorModel(own.isEmpty() ? GrammarFile.read("mul", FILE) : own);
    }

    /** The cost of a slip happening at all, beside that of its being this slip. */
    double erring() {
        return erring;
    }

    /** Those that may fit where this letter was typed. */
    List<Confusion> confusions(char letter) {
        List<Confusion> known = byLetter.get(letter);
        if (known == null) {
            known = confusions.stream()
                    .filter(one -> one.typed().isEmpty() || one.typed().charAt(0) == letter)
                    .toList();
            byLetter.put(letter, known);
        }
        return known;
    }

    /** The keys that touch this one on any of the language's keyboards. */
    BitSet neighbours(char key) {
        return neighbours.getOrDefault(key, NO_KEYS);
    }

    boolean isVowel(int letter) {
        return vowels.get(letter);
    }

    /** The cost of leaving out the space between two words, at most {@code usual}. */
    double joining(String first, String second, double usual) {
        return Math.min(clitics.getOrDefault(first + "+", usual), clitics.getOrDefault("+" + second, usual));
    }

    /** Whether the word is often run into the next. */
    boolean leansForward(String word) {
        return clitics.containsKey(word + "+");
    }

    private void addConfusions(Line line, String typedItems, String meantItems, String reason) {
        for (String typed : items(typedItems)) {
            for (String meant : items(meantItems)) {
                if (!typed.equals(meant)) {
                    confusions.add(new Confusion(
                            letters(typed),
                            letters(meant),
                            typed.startsWith("^"),
                            typed.endsWith("$"),
                            cost(line),
                            reason));
                }
            }
        }
    }

    /** Each row lies half a key to the right of the one above. */
    private void addKeyboard(List<String> rows) {
        for (int row = 0; row < rows.size(); row++) {
            String keys = rows.get(row);
            String below = row + 1 < rows.size() ? rows.get(row + 1) : "";
            for (int column = 0; column < keys.length(); column++) {
                touch(keys.charAt(column), keys, column + 1);
                touch(keys.charAt(column), below, column - 1);
                touch(keys.charAt(column), below, column);
            }
        }
    }

    private void touch(char key, String row, int column) {
        if (column >= 0 && column < row.length()) {
            neighbours.computeIfAbsent(key, unused -> new BitSet()).set(row.charAt(column));
            neighbours
                    .computeIfAbsent(row.charAt(column), unused -> new BitSet())
                    .set(key);
        }
    }

    private static List<String> items(String cell) {
        return List.of(cell.split(",", -1));
    }

    private static String letters(String item) {
        return item.replaceAll("[_^$]", "");
    }

    private static double cost(Line line) {
        if (!line.cell(1).matches("[0-9]{1,2}(\\.[0-9]+)?") || Double.parseDouble(line.cell(1)) == 0) {
            throw line.wrong("a cost is a number above 0 and under 100, not " + line.cell(1));
        }
        return Double.parseDouble(line.cell(1));
    }
}
