package org.glossator.internal.analysis.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.glossator.internal.analysis.senses.Translations;
import org.glossator.internal.grammar.DerivationRule;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.Posting;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;

/** Makes rules of the dictionaries' own entries for affixes, such as пра- "great-". They need no grammar file. */
final class AffixEntries {
    private static final int SHORTEST = 2;
    private static final int LONGEST = 7;
    private static final int LONGEST_GLOSS = 30;

    private static final List<Pos> BASES = List.of(Pos.NOUN, Pos.ADJ, Pos.VERB, Pos.ADV);

    private final Weights weights;
    private final LexiconView index;

    AffixEntries(LexiconView index) {
        this.index = index;
        this.weights = index.weights();
    }

    List<DerivationRule> prefixesOf(String word) {
        List<DerivationRule> rules = new ArrayList<>();
        for (int length = SHORTEST; length <= LONGEST && length < word.length(); length++) {
            String prefix = word.substring(0, length);
            gloss(prefix + "-")
                    .filter(text -> !isStem(prefix))
                    .ifPresent(text -> rules.add(rule(prefix, "", text + (text.endsWith("-") ? "{}" : " {}"))));
        }
        return rules;
    }

    List<DerivationRule> suffixesOf(String word) {
        List<DerivationRule> rules = new ArrayList<>();
        for (int length = SHORTEST; length <= LONGEST && length < word.length(); length++) {
            String suffix = word.substring(word.length() - length);
            gloss("-" + suffix)
                    .ifPresent(text ->
                            rules.add(rule("", suffix, text.startsWith("-") ? "{}" + text : "{} (" + text + ")")));
        }
        return rules;
    }

    /** Dictionaries write the first parts of compounds with a hyphen too (Darm-), and those are not affixes. */
    private boolean isStem(String prefix) {
        String key = index.folding().key(prefix);
        return key.length() > SHORTEST + 1
                && index.forms().contains(key)
                && index.withForm(key).stream()
                        .map(Posting::lexeme)
                        .anyMatch(lexeme -> lexeme.standing() == Standing.INFLECTED
                                && lexeme.paradigm().pos() != Pos.ADV
                                && BASES.contains(Objects.requireNonNullElse(
                                        lexeme.paradigm().pos(), Pos.NOUN)));
    }

    private Optional<String> gloss(String entry) {
        String key = index.folding().key(entry);
        if (!index.forms().contains(key)) {
            return Optional.empty();
        }
        // An entry with a capital opens compounds (Zug-), unless it is marked as a combining form.
        return index.withLemma(key).stream()
                .filter(lexeme -> !Letters.isCapitalised(lexeme.lemma())
                        || lexeme.paradigm().pos() == Pos.X)
                .flatMap(lexeme -> index.glosses(lexeme).stream())
                .filter(Translations::isEnglish)
                .map(Gloss::text)
                .filter(text -> text.length() <= LONGEST_GLOSS && !text.contains("{"))
                .findFirst();
    }

    private DerivationRule rule(String prefix, String suffix, String meaning) {
        String name = suffix.isEmpty() ? "the dictionary's prefix" : "the dictionary's suffix";
        DerivationRule.Formation formation =
                new DerivationRule.Formation(name, BASES, Features.NONE, null, Features.NONE, List.of(meaning));
        return new DerivationRule(
                formation, prefix, suffix, List.of(""), weights.get(Weight.DICTIONARY_AFFIX), true, true, "", "");
    }
}
