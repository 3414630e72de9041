package org.glossator.internal.features.recipes;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.grammar.DerivationRule;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Pos;

/** Tells which of a language's words may be parts of a compound. A preposition or an ending may not. */
public final class Stems {
    private static final Set<Pos> FUNCTION_WORDS =
            EnumSet.of(Pos.ADP, Pos.AUX, Pos.CCONJ, Pos.SCONJ, Pos.DET, Pos.PRON, Pos.PART, Pos.INTJ);

    /** A suffix so short is never the word that is spelt like it: зъбар has nothing of ар, "are". */
    private static final int LONGEST_ENDING = 2;

    private final LexiconView index;
    private final Set<String> affixes;

    public Stems(LexiconView index) {
        this.index = index;
        affixes = index.modelLayer().memo().get(Stems.class, () -> affixes(index));
    }

    /** None for a bare bilingual list, in which nothing tells an ending from the word that is spelt like it. */
    private static Set<String> affixes(LexiconView index) {
        if (index.paradigms().all().stream()
                .allMatch(counted -> counted.paradigm().pos() == null)) {
            return Set.of();
        }
        String language = index.language();
        Stream<String> endings = DerivationRule.of(language).stream()
                .map(DerivationRule::suffix)
                .filter(suffix -> suffix.length() <= LONGEST_ENDING);
        Stream<String> listed = GrammarFile.read(language, "compounds.txt").stream()
                .filter(line -> line.cell(0).equals("suffixes"))
                .flatMap(line -> line.cellsFrom(1).stream());
        return Stream.concat(endings, listed).collect(Collectors.toSet());
    }

    /** By the commonest word that is so spelt, since a dictionary may also list "in" as a noun, or as nothing. */
    public boolean has(String lemma) {
        String text = GlossedWord.unhyphenated(lemma);
        // Case counts: Haft is a noun, and -haft a suffix.
        return !affixes.contains(text)
                && index.withLemma(index.folding().key(text)).stream()
                        .filter(lexeme -> lexeme.paradigm().pos() != null)
                        .max(Comparator.comparingLong(Lexeme::count))
                        .filter(lexeme ->
                                FUNCTION_WORDS.contains(lexeme.paradigm().pos()))
                        .isEmpty();
    }
}
