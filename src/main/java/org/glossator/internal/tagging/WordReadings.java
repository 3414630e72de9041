package org.glossator.internal.tagging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.foreign.Names;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;

/** Weighs a word's explanations anew for running text, where slips are rare and a capital means something. */
final class WordReadings {
    private static final int MOST_PROPOSALS = 8;

    private static final Pattern ROMAN = Pattern.compile("(?=..)X{0,3}(?:IX|IV|V?I{0,3})");
    private static final Features ORDINAL = Features.parse("NumType=Ord");

    private final Weights weights;
    private final Explainer explainer;
    private final boolean capitalisesNouns;
    private final Map<String, List<Reading>> shortForms = new HashMap<>();

    private record Weighed(String lemma, Pos pos, List<Features> cells, double cost, boolean listed) {}

    WordReadings(Explainer explainer) {
        this.explainer = explainer;
        this.weights = explainer.index().weights();
        this.capitalisesNouns = Names.capitalisesNouns(explainer.index());
        for (GrammarFile.Line line : GrammarFile.read(explainer.index().about().language(), "short-forms.txt")) {
            shortForms
                    .computeIfAbsent(line.cell(0), form -> new ArrayList<>())
                    .add(new Reading(line.cell(1), Pos.parse(line.cell(2)), null, Features.NONE, 1, true));
        }
    }

    List<Reading> of(String token, boolean opens) {
        List<Reading> expanded = shortForms.get(opens && token.length() > 2 ? Letters.lower(token) : token);
        if (expanded != null) {
            return List.copyOf(expanded);
        }
        Reading shaped = NonWords.read(token);
        if (shaped != null) {
            return List.of(shaped);
        }
        if (Letters.isCapitalised(token) && ROMAN.matcher(token).matches()) {
            return List.of(new Reading(token, Pos.ADJ, null, ORDINAL, 1, false));
        }
        boolean hasStop = token.length() > 1 && token.endsWith(".");
        String word = hasStop ? token.substring(0, token.length() - 1) : token;
        if (hasStop && word.length() == 1 && Letters.isCapitalised(word)) {
            return List.of(new Reading(token, Pos.PROPN, null, Features.NONE, 1, false));
        }
        List<Weighed> weighed = new ArrayList<>();
        for (Proposal proposal : tempered(explainer.proposalsForTagging(word))) {
            weighed.add(weigh(proposal, token, opens));
        }
        weighed.sort(Comparator.comparingDouble(Weighed::cost));
        if (Letters.isCapitalised(word)) {
            addName(weighed, token, opens);
        }
        return readings(weighed);
    }

    /** Counts are of forms, so they say little of which listed word a form is, and context must be able to prevail. */
    private List<Proposal> tempered(List<Proposal> proposals) {
        double lowest = proposals.get(0).cost();
        double spared = 1 - 1 / weights.get(Weight.TOKEN_CAUTION);
        List<Proposal> tempered = new ArrayList<>();
        for (Proposal one : proposals) {
            tempered.add(isAsListed(one) ? one.plus((lowest - one.cost()) * spared) : one);
        }
        return tempered;
    }

    private static boolean isAsListed(Proposal proposal) {
        return proposal.isListed() && !proposal.guessed() && proposal.correction() == null;
    }

    private Weighed weigh(Proposal proposal, String token, boolean opens) {
        boolean hasCapital = Letters.isCapitalised(token);
        boolean isSlip = proposal.correction() != null && proposal.kind() != Kind.ARCHAIC;
        boolean listed = proposal.isListed() && !proposal.guessed() && !isSlip;
        Pos pos = proposal.pos();
        double cost = proposal.cost() + (isSlip ? weights.get(Weight.TOKEN_SLIP) : 0);
        if (pos == null) {
            boolean isName =
                    hasCapital && (capitalisesNouns ? !listed : !opens || Letters.isCapitalised(proposal.lemma()));
            pos = isName ? Pos.PROPN : proposal.kind() == Kind.FOREIGN ? Pos.X : Pos.NOUN;
            cost += weights.get(Weight.TOKEN_NO_CLASS);
        }
        boolean needsCapital = pos == Pos.PROPN || (capitalisesNouns && pos == Pos.NOUN);
        if (needsCapital && !hasCapital) {
            cost += weights.get(Weight.TOKEN_MISSING_CAPITAL);
        } else if (!needsCapital && hasCapital && !opens) {
            cost += weights.get(Weight.TOKEN_NEEDLESS_CAPITAL);
        }
        String lemma = proposal.kind() == Kind.FOREIGN || (isSlip && pos == Pos.PROPN) ? token : proposal.lemma();
        return new Weighed(lemma, pos, proposal.readings(), cost, listed && (hasCapital || pos != Pos.PROPN));
    }

    /** Any capitalised word but a function word may be a name, and one that a word list capitalises very likely is. */
    private void addName(List<Weighed> weighed, String token, boolean opens) {
        Weighed best = weighed.get(0);
        boolean isKnownName = weighed.stream().anyMatch(one -> one.pos() == Pos.PROPN && one.listed());
        if (isKnownName
                || best.pos() == Pos.PROPN
                || (best.listed() && !best.pos().isOpen())) {
            return;
        }
        boolean isInList = isCapitalisedInList(token);
        boolean capitalTells = !capitalisesNouns && !opens;
        if (best.listed() && !capitalTells && (capitalisesNouns || !isInList)) {
            return;
        }
        double cost;
        if (capitalisesNouns) {
            cost = isInList ? weights.get(Weight.TOKEN_POSSIBLE_NAME) : weights.get(Weight.TOKEN_UNLIKELY_NAME);
        } else if (best.listed()) {
            cost = isInList && capitalTells
                    ? weights.get(Weight.TOKEN_LIKELY_NAME)
                    : weights.get(Weight.TOKEN_POSSIBLE_NAME);
        } else {
            cost = isInList || capitalTells
                    ? weights.get(Weight.TOKEN_LIKELY_NAME)
                    : weights.get(Weight.TOKEN_POSSIBLE_NAME);
        }
        // A guess that knows the name's case and lemma says more than the bare token.
        Weighed name = weighed.stream()
                .filter(one -> one.pos() == Pos.PROPN && one.cost() < best.cost() + weights.get(Weight.TOKEN_BEAM))
                .findFirst()
                .orElse(new Weighed(token, Pos.PROPN, List.of(Features.NONE), 0, false));
        weighed.remove(name);
        if (name.lemma().equals(token)
                && best.listed()
                && best.pos() == Pos.NOUN
                && !best.lemma().equalsIgnoreCase(token)) {
            // A common noun that serves as a name still declines: the States, Библии.
            String lemma = Letters.capitalised(best.lemma());
            weighed.add(new Weighed(lemma, Pos.PROPN, best.cells(), best.cost() + cost, false));
            cost += weights.get(Weight.TOKEN_POSSIBLE_NAME);
        }
        weighed.add(new Weighed(name.lemma(), Pos.PROPN, name.cells(), best.cost() + cost, isInList));
        weighed.sort(Comparator.comparingDouble(Weighed::cost));
    }

    private boolean isCapitalisedInList(String token) {
        LexiconView index = explainer.index();
        return index.withForm(index.folding().key(token)).stream()
                .map(posting -> posting.lexeme())
                .anyMatch(lexeme -> lexeme.standing() != Standing.TOKEN
                        && lexeme.paradigm().pos() == null
                        && lexeme.lemma().equals(token));
    }

    private List<Reading> readings(List<Weighed> weighed) {
        double lowest = weighed.get(0).cost();
        List<Reading> readings = new ArrayList<>();
        for (Weighed one : weighed.subList(0, Math.min(MOST_PROPOSALS, weighed.size()))) {
            if (one.listed() || one.cost() < lowest + weights.get(Weight.TOKEN_BEAM)) {
                double chance = Math.exp(lowest - one.cost()) / one.cells().size();
                for (Features cell : one.cells()) {
                    readings.add(new Reading(one.lemma(), one.pos(), null, cell, chance, one.listed()));
                }
            }
        }
        return List.copyOf(readings);
    }
}
