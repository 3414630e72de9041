package org.glossator.internal.analysis.orthography;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Letters;

/** Reads a word as typed on the right keys with the wrong layout switched on, by {@code layouts.txt}. */
public final class Layouts implements Analyser {
    private final Weights weights;
    private final LexiconView index;
    private final List<Layout> layouts;
    private final double cheapest;

    /** The key that gave a character of {@code typed} was meant to give the one at the same place in {@code meant}. */
    record Layout(String name, double cost, String typed, String meant) {
        static Layout of(GrammarFile.Line line) {
            if (line.cell(2).length() != line.cell(3).length()) {
                throw line.wrong("the two rows of keys differ in length");
            }
            return new Layout(line.cell(0), line.number(1), line.cell(2), line.cell(3));
        }

        /** Empty unless the word has a letter, and all its letters are this layout's. */
        String retype(String word) {
            StringBuilder retyped = new StringBuilder();
            for (char character : Letters.lower(word).toCharArray()) {
                int key = typed.indexOf(character);
                if (key < 0 && Character.isLetter(character)) {
                    return "";
                }
                retyped.append(key < 0 ? character : meant.charAt(key));
            }
            return word.chars().anyMatch(Character::isLetter)
                    ? RespeltReadings.casedLike(word, retyped.toString())
                    : "";
        }
    }

    public Layouts(LexiconView index) {
        this.index = index;
        this.weights = index.weights();
        this.layouts = GrammarFile.read(index.language(), "layouts.txt").stream()
                .map(Layout::of)
                .toList();
        this.cheapest = layouts.stream().mapToDouble(Layout::cost).min().orElse(0);
    }

    /** Infinite unless some layout makes the word a listed form. */
    double cost(String word) {
        return layouts.stream()
                .mapToDouble(layout ->
                        layout.cost() + index.forms().cost(index.folding().key(layout.retype(word))))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        List<Proposal> found = new ArrayList<>();
        for (Layout layout : layouts) {
            String meant = layout.retype(word);
            if (!meant.isEmpty()) {
                String rule = "wrong keyboard layout: " + layout.name();
                found.addAll(RespeltReadings.mistyped(word, inquiry.listed(meant), rule, layout.cost()));
            }
        }
        return found;
    }

    @Override
    public double lowestCost() {
        return weights.get(Weight.COMMONEST_WORD) + cheapest;
    }

    @Override
    public boolean corrects() {
        return true;
    }
}
