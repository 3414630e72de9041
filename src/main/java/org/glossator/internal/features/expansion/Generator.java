package org.glossator.internal.features.expansion;

import java.util.List;

/** A way to make the words that a text lacks. The same text always gives the same words. */
public interface Generator {
    /** At most {@code top} distinct words that are not among the tokens, likeliest first. */
    List<NewWord> generate(List<String> tokens, int top);
}
