package org.glossator.internal.expansion;

/** A word that a text lacks; a higher score is likelier, on the scale of the model that made it. */
public record NewWord(String word, double score) {}
