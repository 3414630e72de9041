package org.glossator.internal.analysis.derivation;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.DerivationRule;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;

/** Reads a word as a prefix before a form of another word, whose class and inflection it keeps. */
final class Prefixed {
    private static final int MOST_BASES = 3;

    private final Weights weights;
    private final List<DerivationRule> rules;
    private final AffixEntries entries;
    private final Origins origins;
    private final Meanings meanings;

    Prefixed(Weights weights, List<DerivationRule> rules, AffixEntries entries, Origins origins, Meanings meanings) {
        this.rules = rules.stream().filter(DerivationRule::isPrefix).toList();
        this.weights = weights;
        this.entries = entries;
        this.origins = origins;
        this.meanings = meanings;
    }

    List<Proposal> propose(String word, String small, Inquiry inquiry) {
        List<Proposal> found = new ArrayList<>();
        for (DerivationRule rule : rulesFor(small)) {
            boolean hasHyphen = small.startsWith("-", rule.prefix().length());
            String prefix = rule.prefix() + (hasHyphen ? "-" : "");
            String rest = small.substring(prefix.length());
            // The prefixes of verbs are so short and so many that they would be found before anything.
            boolean isVerbal = rule.formation().bases().equals(List.of(Pos.VERB));
            if (!rule.isProductive() || rest.length() < Origins.SHORTEST_STEM || (hasHyphen && isVerbal)) {
                continue;
            }
            (isVerbal ? inquiry.listed(rest) : inquiry.built(rest))
                    .stream()
                            .filter(base -> takes(rule, base))
                            .limit(MOST_BASES)
                            .map(base -> attach(rule, prefix, base, inquiry)
                                    .plus(cost(base, rest)
                                            + rule.cost()
                                            + (hasHyphen ? weights.get(Weight.PREFIX_HYPHEN) : 0)))
                            .filter(whole -> !origins.isListed(whole.lemma(), whole.pos()))
                            .forEach(whole -> found.add(
                                    whole.plus(Costs.ofCase(weights, word, Letters.isCapitalised(whole.lemma())))));
        }
        return found;
    }

    private List<DerivationRule> rulesFor(String word) {
        List<DerivationRule> written = new ArrayList<>();
        for (DerivationRule rule : rules) {
            if (word.startsWith(rule.prefix())) {
                written.add(rule);
            }
        }
        List<DerivationRule> all = new ArrayList<>(written);
        for (DerivationRule entry : entries.prefixesOf(word)) {
            if (written.stream().noneMatch(rule -> rule.prefix().equals(entry.prefix()))) {
                all.add(entry);
            }
        }
        return all;
    }

    private static boolean takes(DerivationRule rule, Proposal base) {
        Pos pos = base.pos();
        boolean isWord = base.isListed() || base.kind() == Kind.DERIVATION || base.kind() == Kind.COMPOUND;
        return isWord
                && base.correction() == null
                && !Letters.isAllCapitals(base.lemma())
                && (pos == null || rule.formation().bases().contains(pos));
    }

    /** All but the rule's own cost. A base that is itself new has already paid for being so. */
    private double cost(Proposal base, String rest) {
        double caseless = base.cost() - Costs.ofCase(weights, rest, Letters.isCapitalised(base.form()));
        Lexeme lexeme = base.lexeme();
        if (lexeme == null || !lexeme.isLemma()) {
            return caseless;
        }
        double cell = Math.max(0, caseless - lexeme.cost());
        return weights.get(Weight.NEW_DERIVATIVE)
                + origins.choice(lexeme, base.lemma().length())
                + cell;
    }

    private Proposal attach(DerivationRule rule, String prefix, Proposal base, Inquiry inquiry) {
        String form = join(prefix, base.form());
        String lemma = join(prefix, base.lemma());
        return new Proposal(Kind.DERIVATION, form, lemma, 0)
                .withGrammar(base.pos(), base.readings())
                .withGuessed(true)
                .withSteps(base.steps())
                .after(List.of(new Step(form, base.form(), rule.describe())))
                .withGlosses(() -> meanings.of(new Origin(rule, base), inquiry))
                .withTable(() -> base.table().stream()
                        .map(cell -> new Form(join(prefix, cell.form()), cell.features()))
                        .toList());
    }

    /** A capital moves to the front (Unwort), and after a hyphen it stays too (Ex-Chef). */
    private static String join(String prefix, String base) {
        if (!Letters.isCapitalised(base)) {
            return prefix + base;
        }
        return Letters.capitalised(prefix) + (prefix.endsWith("-") ? base : Letters.uncapitalised(base));
    }
}
