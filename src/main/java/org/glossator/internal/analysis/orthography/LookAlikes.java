package org.glossator.internal.analysis.orthography;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.model.Letters;

/** Reads a word in which letters of one alphabet stand for those of another that look the same. */
public final class LookAlikes implements Analyser {

    private static final Pattern RUN = Pattern.compile("[\\p{L}\\d]+");
    private static final List<Alphabet> ALPHABETS = GrammarFile.read("mul", "look-alikes.txt").stream()
            .map(line -> new Alphabet(Character.UnicodeScript.forName(line.cell(0)), line.cell(1), line.cell(2)))
            .toList();

    private final Weights weights;

    private record Alphabet(Character.UnicodeScript script, String foreign, String own) {
        boolean isIn(String text) {
            for (int at = 0; at < text.length(); at++) {
                if (has(text.charAt(at))) {
                    return true;
                }
            }
            return false;
        }

        boolean has(int letter) {
            return Character.UnicodeScript.of(letter) == script;
        }

        /** The run wholly in this alphabet, or as it is where some character has no double. */
        String adopt(String run) {
            char[] letters = run.toCharArray();
            for (int i = 0; i < letters.length; i++) {
                int place = foreign.indexOf(letters[i]);
                if (place >= 0) {
                    letters[i] = own.charAt(place);
                } else if (!has(letters[i])) {
                    return run;
                }
            }
            return new String(letters);
        }

        /** Leaves alone a run with none of its letters, like the first of USB-кабел. */
        String mend(String text) {
            return RUN.matcher(text).replaceAll(run -> isIn(run.group()) ? adopt(run.group()) : run.group());
        }
    }

    public LookAlikes(Weights weights) {
        this.weights = weights;
    }

    /** The text as it would be in each alphabet that it mixes with look-alikes. */
    public static List<String> mended(String text) {
        return ALPHABETS.stream()
                .map(alphabet -> alphabet.mend(text))
                .filter(mended -> !mended.equals(text))
                .toList();
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        List<Proposal> found = new ArrayList<>();
        for (Alphabet alphabet : ALPHABETS) {
            boolean isMixed = alphabet.isIn(word);
            // A plain word is one run of letters.
            String meant = isMixed && !Letters.isPlainWord(word) ? alphabet.mend(word) : alphabet.adopt(word);
            if (!meant.equals(word) && word.chars().anyMatch(Character::isLetter)) {
                // A digit at the edge of a word is more often a number than a letter.
                boolean hasDigit = word.chars().anyMatch(Character::isDigit);
                List<Proposal> readings = isMixed && !hasDigit ? inquiry.built(meant) : inquiry.listed(meant);
                double cost =
                        isMixed && !hasDigit ? weights.get(Weight.MIXED_ALPHABETS) : weights.get(Weight.OTHER_ALPHABET);
                readings = RespeltReadings.mistyped(word, readings, "look-alikes: " + swaps(word, meant), cost);
                boolean isCertain = isMixed && !hasDigit && !RespeltReadings.anyListed(inquiry.listed(word));
                found.addAll(
                        isCertain ? RespeltReadings.outranking(weights, readings, inquiry.listed(word)) : readings);
            }
        }
        return found;
    }

    private static String swaps(String typed, String meant) {
        return IntStream.range(0, typed.length())
                .filter(at -> typed.charAt(at) != meant.charAt(at))
                .mapToObj(at -> named(typed.charAt(at)) + " for " + named(meant.charAt(at)))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String named(char letter) {
        String script = Letters.capitalised(
                Letters.lower(Character.UnicodeScript.of(letter).name()));
        return (Character.isDigit(letter) ? "the digit" : script) + " " + letter;
    }

    @Override
    public double lowestCost() {
        return weights.get(Weight.COMMONEST_WORD) + weights.get(Weight.MIXED_ALPHABETS);
    }

    @Override
    public boolean corrects() {
        return true;
    }
}
