package org.glossator.internal.analysis.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.glossator.internal.model.Step;

/** Reads a word as a name that no source lists, by its capital and by the endings of {@code names.txt}. */
public final class Names implements Analyser {
    private static final Pattern SHAPE = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*(?:['-]\\p{L}[\\p{L}\\p{M}]*)*");

    private static final int SHORTEST_STEM = 3;

    private final Weights weights;
    private final LexiconView index;
    private final Script script;
    private final boolean capitalisesNouns;
    private final List<Ending> endings = new ArrayList<>();

    private record Ending(String letters, Features features, String meaning) {}

    public Names(LexiconView index, Script script) {
        this.index = index;
        this.weights = index.weights();
        this.script = script;
        this.capitalisesNouns = capitalisesNouns(index);
        for (GrammarFile.Line line : GrammarFile.read(index.language(), "names.txt")) {
            endings.add(new Ending(line.cell(0), Features.parse(line.cell(1)), line.cell(2)));
        }
    }

    public static boolean capitalisesNouns(LexiconView index) {
        return index.modelLayer().memo().get(Names.class, () -> hasCapitalNouns(index));
    }

    private static boolean hasCapitalNouns(LexiconView index) {
        long balance = index.paradigms().all().stream()
                .filter(counted -> counted.paradigm().pos() == Pos.NOUN)
                .mapToLong(counted -> counted.paradigm().capitalised() ? counted.members() : -counted.members())
                .sum();
        // A bare glossary does not say which of its words are nouns.
        return balance == 0
                ? GrammarFile.read(index.language(), "letters.txt").stream()
                        .anyMatch(line -> line.cell(0).equals("capital-nouns"))
                : balance > 0;
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        if (!SHAPE.matcher(word).matches()
                || !script.isUsedFor(word)
                || index.isInUsersList(word)
                || isListedInSmallLetters(word, inquiry)) {
            return List.of();
        }
        String key = index.folding().key(word);
        String name = Letters.capitalised(word);
        double ownSpelling = index.lemmaLetters().cost(key);
        double anySpelling = (ownSpelling + weights.get(Weight.NAME_LETTER) * (key.length() + 1)) / 2;
        // Without its capital, odd spelling speaks for noise and not for a name.
        double spelling = Letters.isCapitalised(word) ? anySpelling : Math.max(ownSpelling, anySpelling);
        double cost = spelling + (Letters.isCapitalised(word) ? 0 : weights.get(Weight.NAME_WITHOUT_CAPITAL));
        Proposal proposal = new Proposal(
                        Kind.NAME, name, name, cost + (capitalisesNouns ? weights.get(Weight.NAME_AMONG_NOUNS) : 0))
                .withGuessed(true);
        for (Ending ending : endings) {
            if (key.endsWith(ending.letters())
                    && key.length() >= ending.letters().length() + SHORTEST_STEM) {
                String rule = "-" + ending.letters() + " is typical of " + ending.meaning();
                return List.of(proposal.withGrammar(Pos.PROPN, List.of(ending.features()))
                        .withSteps(List.of(new Step(word, name, rule)))
                        .plus(weights.get(Weight.NAME_ENDING)));
            }
        }
        String rule = Letters.isCapitalised(word) ? "has a capital, and is no known word" : "may lack its capital";
        return List.of(
                proposal.withGrammar(Pos.PROPN, List.of(Features.NONE)).withSteps(List.of(new Step(word, name, rule))));
    }

    /**
     * A word that a list vouches for in small letters has not lost a capital. Nor does a capital make a name of a plain
     * list's word, which has no other reading to hold against a guess.
     */
    public static boolean isListedInSmallLetters(String word, Inquiry inquiry) {
        List<Lexeme> listed = inquiry.listed(word).stream()
                .map(Proposal::lexeme)
                .filter(Objects::nonNull)
                .toList();
        Predicate<Lexeme> isSmall =
                lexeme -> lexeme.standing() != Standing.TOKEN && !Letters.isCapitalised(lexeme.lemma());
        return Letters.isCapitalised(word)
                ? !listed.isEmpty()
                        && listed.stream().allMatch(isSmall.and(lexeme -> lexeme.standing() == Standing.WORD))
                : listed.stream().anyMatch(isSmall);
    }

    @Override
    public double lowestCost() {
        return weights.get(Weight.SHORTEST_SPELLING) + (capitalisesNouns ? weights.get(Weight.NAME_AMONG_NOUNS) : 0);
    }
}
