package org.glossator.internal.analysis.orthography;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.Posting;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Step;

/** Finds the word in what was typed or pasted. Marks at its edges stay where they belong to it: e.g., dogs', 50%. */
public final class TypedWords {
    private static final int MOST_KEPT_MARKS = 3;

    /** So that an abbreviation keeps its stop, unless the letters alone are a far commoner word. */
    private static final double STRAY_MARK = 6;

    private static final double NOTATION = 15;

    private static final Pattern INITIALS = Pattern.compile("(\\p{L}\\. ?){1,5}\\p{L}");

    private static final Pattern FOOTNOTES =
            Pattern.compile("(?<=\\p{L})(\\p{P}{0,2}?)(?:\\[[^\\[\\]]{1,20}]|\\(\\d{1,3}\\)){1,9}\\p{P}{0,3}$");
    private static final Pattern DASH_BETWEEN_WORDS = Pattern.compile("(?<=\\p{L})(?:[—―]|--)(?=\\p{L})");

    private final LexiconView index;
    private final ShorthandRules shorthand;
    private final Layouts layouts;
    private final Notations notations;
    private final List<Pattern> markedWords;

    public TypedWords(LexiconView index) {
        this.index = index;
        this.layouts = new Layouts(index);
        this.shorthand = new ShorthandRules(index.language());
        this.notations = new Notations(index.language());
        this.markedWords = GrammarFile.read(index.language(), "edges.txt").stream()
                .map(line -> line.pattern(0))
                .toList();
    }

    public ShorthandRules shorthand() {
        return shorthand;
    }

    public String word(String typed) {
        if (Letters.isPlainWord(typed)) {
            return typed;
        }
        String bare = DASH_BETWEEN_WORDS
                .matcher(FOOTNOTES.matcher(typed).replaceFirst("$1"))
                .replaceAll(" ");
        return trimmed(bare.equals(typed) || Double.isFinite(cost(Cleaning.plain(typed))) ? typed : bare);
    }

    private String trimmed(String typed) {
        String text = Cleaning.plain(typed);
        String asTyped = Letters.withoutStress(typed);
        // A source may itself spell an entry with a curly apostrophe or a long dash.
        if (!text.equals(asTyped) && Double.isInfinite(listedCost(text)) && Double.isFinite(listedCost(asTyped))) {
            return asTyped;
        }
        int start = Cleaning.wordStart(text);
        int end = Cleaning.wordEnd(text);
        if (start == text.length() || end - start == text.length()) {
            return text;
        }
        String best = text.substring(start, end);
        if (text.startsWith(".", end) && INITIALS.matcher(best).matches()) {
            return initials(best + ".");
        }
        String marked = text.substring(start, Math.min(text.length(), end + 1));
        boolean isQuoted = start > 0 && text.charAt(start - 1) == '\'';
        String opened = text.substring(Math.max(0, start - 1), end);
        if (shorthand.matches(opened) && !text.startsWith("'", end)) {
            return opened;
        }
        if (!isQuoted && (shorthand.matches(marked) || isAbbreviation(marked, best))) {
            return marked;
        }
        if (!isQuoted
                && markedWords.stream()
                        .anyMatch(pattern -> pattern.matcher(marked).matches())) {
            return marked;
        }
        double lowest = cost(best);
        for (int from = start; from >= Math.max(0, start - MOST_KEPT_MARKS); from--) {
            for (int to = end; to <= Math.min(text.length(), end + MOST_KEPT_MARKS); to++) {
                String candidate = text.substring(from, to);
                double cost = cost(candidate) - STRAY_MARK * (candidate.length() - (end - start));
                if (cost < lowest && !(isQuoted && candidate.endsWith("'"))) {
                    lowest = cost;
                    best = candidate;
                }
            }
        }
        return best;
    }

    /** Lists count др. as др, so a core's abbreviation yields only to a word of the core, as им. does to the pronoun. */
    private boolean isAbbreviation(String marked, String bare) {
        if (!marked.equals(bare + ".") || coreEntries(marked).isEmpty()) {
            return false;
        }
        List<Lexeme> words = coreEntries(bare);
        return words.isEmpty()
                || words.stream().anyMatch(word -> index.details(word).get(Detail.SHORT_FOR) != null);
    }

    private List<Lexeme> coreEntries(String word) {
        return index.withForm(index.folding().key(word)).stream()
                .map(Posting::lexeme)
                .filter(index::isInCore)
                .toList();
    }

    /** What was done to the typed text to get the word; nothing when they are the same. */
    public static List<Step> steps(String typed, String word) {
        if (Letters.composed(typed).equals(word)) {
            return List.of();
        }
        String rule = Letters.withoutStress(typed).equals(word)
                ? "without stress marks"
                : Cleaning.plain(typed).equals(word) ? "in plain characters" : "without the punctuation around it";
        return List.of(new Step(typed, word, rule));
    }

    /** Writers and dictionaries differ on the spaces in z. B. and т.е. */
    private String initials(String typed) {
        String closed = typed.replace(" ", "");
        return Stream.of(typed, closed, closed.replace(".", ". ").strip())
                .filter(spelling -> Double.isFinite(listedCost(spelling)))
                .findFirst()
                .orElse(typed);
    }

    private double cost(String word) {
        return Math.min(
                Math.min(listedCost(word), layouts.cost(word)),
                notations.matches(word) ? NOTATION : Double.POSITIVE_INFINITY);
    }

    private double listedCost(String word) {
        return index.forms().cost(index.folding().key(word));
    }
}
