package org.glossator.internal.features.expansion.paper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.glossator.internal.features.expansion.Generator;
import org.glossator.internal.features.expansion.NewWord;

/** The likeliest strings of a letter trigram model, which knows no morphology. */
final class TrigramBaseline implements Generator {
    @Override
    public List<NewWord> generate(List<String> tokens, int top) {
        Set<String> seen = new HashSet<>(tokens);
        Trigrams trigrams = new Trigrams(
                seen.stream().filter(Segmenter::learnsFrom).sorted().toList());
        List<NewWord> words = new ArrayList<>();
        BestFirst.words(trigrams.automaton(), top, seen, built -> words.add(new NewWord(built.word(), -built.cost())));
        return words;
    }
}
