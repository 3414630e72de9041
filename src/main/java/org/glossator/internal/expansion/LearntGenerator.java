package org.glossator.internal.expansion;

import java.util.List;
import org.glossator.internal.expansion.learnt.Analogies;

/** The default model: analogy at both ends of words, weighted on a held-back part of the text. */
public final class LearntGenerator implements Generator {
    @Override
    public List<NewWord> generate(List<String> tokens, int top) {
        return Analogies.generate(tokens, top);
    }
}
