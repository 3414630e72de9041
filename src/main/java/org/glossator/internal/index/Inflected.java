package org.glossator.internal.index;

/** A form of a lemma, and the cells of its table that hold it. */
public record Inflected(String lemma, CountedParadigm inflection, String form, Slot slot) {}
