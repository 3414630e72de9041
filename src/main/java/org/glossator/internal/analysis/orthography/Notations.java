package org.glossator.internal.analysis.orthography;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;

/** Recognises what is written but is no word: numbers, dates, addresses. The patterns are in {@code notations.txt}. */
public final class Notations implements Analyser {

    private static final Pattern LETTERS_ONLY = Pattern.compile("\\p{L}+");
    private static final Pattern ROMAN = Pattern.compile("M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})");
    private static final Pattern SURELY_ROMAN = Pattern.compile("[IVX]{2,}|[IVXLCDM]{4,}");
    private static final String ROMAN_DIGITS = "IVXLCDM";
    private static final int[] ROMAN_VALUES = {1, 5, 10, 50, 100, 500, 1000};

    private final Weights weights;
    private final List<Notation> notations = new ArrayList<>();

    private record Notation(String name, Pos pos, Features features, Pattern pattern) {}

    public Notations(String language) {
        this(language, Weights.of(language));
    }

    public Notations(String language, Weights weights) {
        this.weights = weights;
        for (String folder : List.of(language, "mul")) {
            for (GrammarFile.Line line : GrammarFile.read(folder, "notations.txt")) {
                notations.add(new Notation(
                        line.cell(0),
                        Pos.parse(line.cell(1)),
                        Features.parse(line.cell(2)),
                        line.pattern(line.cell(3), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)));
            }
        }
    }

    boolean matches(String word) {
        return find(word).isPresent();
    }

    private Optional<Notation> find(String word) {
        return Letters.isPlainWord(word) || LETTERS_ONLY.matcher(word).matches()
                ? Optional.empty()
                : notations.stream()
                        .filter(notation -> notation.pattern().matcher(word).matches())
                        .findFirst();
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        return find(word)
                .filter(notation -> notation.pos() != Pos.X || !RespeltReadings.anyListed(inquiry.listed(word)))
                .map(notation -> RespeltReadings.outranking(
                        weights,
                        List.of(proposal(word, notation.name(), weights.get(Weight.NOTATION))
                                .withGrammar(notation.pos(), List.of(notation.features()))),
                        inquiry.listed(word)))
                .orElseGet(() -> roman(word, inquiry));
    }

    private List<Proposal> roman(String word, Inquiry inquiry) {
        // On a Cyrillic keyboard they are typed with its look-alikes.
        String numeral = word.replace('Х', 'X').replace('І', 'I').toUpperCase(Locale.ROOT);
        if (numeral.isEmpty() || !ROMAN.matcher(numeral).matches()) {
            return List.of();
        }
        boolean isCapitals = word.chars().allMatch(Character::isUpperCase);
        List<Proposal> found = List.of(proposal(
                        word,
                        "Roman numeral: " + value(numeral),
                        isCapitals ? weights.get(Weight.ROMAN_NUMERAL) : weights.get(Weight.SMALL_ROMAN_NUMERAL))
                .withGrammar(Pos.NUM, List.of(Features.parse("NumForm=Roman"))));
        List<Proposal> listed = inquiry.listed(word);
        boolean isSure = isCapitals && (SURELY_ROMAN.matcher(numeral).matches() || !RespeltReadings.anyListed(listed));
        return isSure ? RespeltReadings.outranking(weights, found, listed) : found;
    }

    private static int value(String numeral) {
        int total = 0;
        int next = 0;
        for (int at = numeral.length() - 1; at >= 0; at--) {
            int digit = ROMAN_VALUES[ROMAN_DIGITS.indexOf(numeral.charAt(at))];
            total += digit < next ? -digit : digit;
            next = digit;
        }
        return total;
    }

    private Proposal proposal(String word, String name, double cost) {
        return new Proposal(Kind.OTHER, word, word, cost + weights.get(Weight.NOTATION_CHARACTER) * word.length())
                .withSteps(List.of(new Step(word, word, name)));
    }
}
