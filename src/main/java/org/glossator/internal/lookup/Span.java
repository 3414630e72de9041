package org.glossator.internal.lookup;

/** A stretch of a text, in UTF-16 units with its end excluded, and what stands there. */
public record Span(int start, int end, String word) {}
