package org.glossator.internal.corpus;

/** A token of a corpus. What is not known of it is empty; {@code features} are written as in CoNLL-U. */
public record CorpusToken(String form, String lemma, String upos, String xpos, String features, boolean spaceAfter) {}
