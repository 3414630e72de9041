package org.glossator.internal.analysis.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.analysis.orthography.RespeltReadings;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.formats.hunspell.AffixStripper;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Affixes;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Standing;
import org.glossator.internal.model.Step;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.TimeBudget;

/** Reads a form that the index does not list, in a language whose Hunspell dictionary gave only its stems. */
public final class StrippedAffixes implements Analyser {
    private final LexiconView index;
    private final Weights weights;
    private final List<Lazy<Affixes>> dictionaries;

    public StrippedAffixes(LexiconView index) {
        this.index = index;
        this.weights = index.weights();
        this.dictionaries = index.layers().stream()
                .flatMap(layer -> Stream.ofNullable(layer.affixes()))
                .toList();
    }

    @Override
    public boolean builds() {
        return true;
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        if (dictionaries.isEmpty() || inquiry.listed(word).stream().anyMatch(StrippedAffixes::hasTable)) {
            return List.of();
        }
        List<Proposal> found = new ArrayList<>();
        for (Lazy<Affixes> dictionary : dictionaries) {
            Affixes affixes = TimeBudget.exempt(dictionary);
            if (index.about().sources().stream()
                    .anyMatch(source -> source.credit().id().equals(affixes.source()))) {
                affixes.stripper().roots(word).forEach(root -> found.addAll(formsOf(root, word, inquiry)));
            }
        }
        // A word list or a count shows that the string occurs, and its stem says what it is.
        List<Proposal> bare = inquiry.listed(word).stream()
                .filter(reading -> !reading.isListed())
                .toList();
        boolean isExplained = inquiry.listed(word).size() > bare.size();
        return found.isEmpty() || isExplained ? found : RespeltReadings.outranking(weights, found, bare);
    }

    /** Were the word a form of a lemma that has a table, the index would list it. */
    private static boolean hasTable(Proposal reading) {
        Lexeme lexeme = reading.lexeme();
        return lexeme != null && lexeme.standing() == Standing.INFLECTED;
    }

    private List<Proposal> formsOf(AffixStripper.Root root, String word, Inquiry inquiry) {
        if (root.lemma().equalsIgnoreCase(word)) {
            return List.of();
        }
        List<Proposal> forms = new ArrayList<>();
        for (Proposal lemma : inquiry.listed(root.lemma())) {
            if (lemma.lemma().equals(root.lemma()) && !hasTable(lemma) && (lemma.isListed() || !root.isByRule())) {
                String form = Letters.isCapitalised(lemma.lemma()) ? word : Letters.uncapitalised(word);
                forms.add(lemma.spelt(form, lemma.lemma())
                        .as(Letters.isCapitalised(lemma.lemma()) ? Kind.NAME : Kind.INFLECTION)
                        .then(new Step(form, lemma.lemma(), "without its affixes"))
                        .plus(weights.get(Weight.STRIPPED)
                                + weights.get(Weight.STRIPPED_LETTER) * root.lettersStripped()
                                + (lemma.isListed() ? 0 : weights.get(Weight.STRIPPED_TO_BARE_STEM))));
            }
        }
        return forms;
    }
}
