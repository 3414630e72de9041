package org.glossator.internal.features.expansion;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words generated from a text of so many tokens and types, and their coverage if a test text was given. */
public record Expansion(String model, int tokens, int types, List<NewWord> words, @Nullable Coverage coverage) {}
