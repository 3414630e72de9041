package org.glossator.internal.analysis;

import java.util.List;
import java.util.Objects;
import org.glossator.internal.analysis.proposal.Evidence;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;

/**
 * Frequency lists count forms, and cannot say which of its words a reader who asks about one means. This goes by how
 * words are looked up; the tagger does without it, and a sentence has its say afterwards.
 */
record LookupPriors(LexiconView index) implements Evidence {
    @Override
    public List<Proposal> weigh(String word, List<Proposal> proposals, Inquiry inquiry) {
        List<Proposal> listed = proposals.stream()
                .filter(proposal -> proposal.isListed() && proposal.correction() == null)
                .toList();
        return listed.size() < 2
                ? proposals
                : proposals.stream()
                        .map(one -> listed.contains(one) ? one.plus(cost(word, one, listed)) : one)
                        .toList();
    }

    private double cost(String word, Proposal reading, List<Proposal> all) {
        Weights weights = index.weights();
        boolean isCited = reading.lemma().equals(word);
        boolean isOtherCase = Letters.isCapitalised(reading.form()) != Letters.isCapitalised(word);
        return (!isCited && yieldsToVerb(word, reading, all) ? weights.get(Weight.BESIDE_CITED_VERB) : 0)
                + (isOtherCase ? weights.get(Weight.OTHER_CASE_HOMOGRAPH) : 0)
                + (isCited && repeatsNoun(reading, all) ? weights.get(Weight.PLURAL_ENTRY) : 0)
                + (repeatsParticiple(reading, all)
                        ? weights.get(
                                index.isInCore(Objects.requireNonNull(reading.lexeme()))
                                        ? Weight.CORE_PARTICIPLE_ENTRY
                                        : Weight.PARTICIPLE_ENTRY)
                        : 0);
    }

    /** Verbs are looked up as they are cited, but saw and found are another verb's past far more often. */
    private static boolean yieldsToVerb(String word, Proposal form, List<Proposal> all) {
        return form.readings().stream().noneMatch(cell -> "Fin".equals(cell.get("VerbForm")))
                && all.stream()
                        .anyMatch(verb -> verb.pos() == Pos.VERB && verb.lemma().equals(word));
    }

    /** Dictionaries give plurals entries of their own. */
    private static boolean repeatsNoun(Proposal entry, List<Proposal> all) {
        return entry.pos() == Pos.NOUN
                && Objects.requireNonNull(entry.lexeme()).standing() == Standing.HEADWORD
                && all.stream()
                        .anyMatch(
                                noun -> noun.pos() == Pos.NOUN && !noun.lemma().equals(entry.lemma()));
    }

    private static boolean repeatsParticiple(Proposal entry, List<Proposal> all) {
        return (entry.pos() == Pos.ADJ || entry.pos() == Pos.ADV)
                && all.stream().anyMatch(LookupPriors::isGlossedParticiple);
    }

    private static boolean isGlossedParticiple(Proposal verb) {
        return verb.pos() == Pos.VERB
                && !verb.guessed()
                && verb.readings().stream().anyMatch(cell -> "Part".equals(cell.get("VerbForm")))
                && !verb.glosses().isEmpty();
    }
}
