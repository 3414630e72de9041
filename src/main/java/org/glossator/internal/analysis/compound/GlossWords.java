package org.glossator.internal.analysis.compound;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.search.spell.LevenshteinDistance;
import org.apache.lucene.search.spell.StringDistance;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;

/** Tells whether a part's meaning shows in that of the whole, as "tooth" does in "toothbrush". */
final class GlossWords {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+");
    private static final int MOST_GLOSSES = 8;
    private static final int SHORTEST = 3;

    /** A gloss of more words is a definition, and any two definitions share some word. */
    private static final int LONGEST_TRANSLATION = 2;

    private static final StringDistance LIKENESS = new LevenshteinDistance();
    private static final int LENGTHS_APART = 2;
    private static final double ALIKE = 0.7;

    private GlossWords() {}

    static Set<String> of(List<Gloss> glosses) {
        Set<String> words = new HashSet<>();
        glosses.stream().limit(MOST_GLOSSES).forEach(gloss -> Collections.addAll(words, words(gloss)));
        return words;
    }

    static boolean echo(Set<String> ofWhole, Proposal part, Proposal whole) {
        Set<String> ofPart = new HashSet<>();
        ofPart.add(Letters.lower(part.lemma()));
        part.glosses().stream()
                .limit(MOST_GLOSSES)
                .map(GlossWords::words)
                .filter(words -> words.length <= LONGEST_TRANSLATION)
                .forEach(words -> Collections.addAll(ofPart, words));
        String itself = Letters.lower(whole.lemma());
        return ofPart.stream().filter(word -> word.length() >= SHORTEST).anyMatch(word -> ofWhole.stream()
                .anyMatch(other -> !other.equals(itself) && holds(other, word)));
    }

    /** Whether a translation is much the same word, which then came whole from abroad. */
    static boolean spellLike(Set<String> ofWhole, String lemma) {
        String small = Letters.lower(lemma);
        return ofWhole.stream()
                .anyMatch(word -> !word.equals(small)
                        && Math.abs(word.length() - small.length()) <= LENGTHS_APART
                        && LIKENESS.getDistance(word, small) >= ALIKE);
    }

    private static boolean holds(String longer, String word) {
        return word.length() == SHORTEST ? longer.equals(word) : longer.startsWith(word) || longer.endsWith(word);
    }

    private static String[] words(Gloss gloss) {
        return BETWEEN_WORDS.split(Letters.lower(gloss.text()), -1);
    }
}
