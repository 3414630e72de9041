package org.glossator.internal.features.expansion;

/** A word that a text lacks; a higher score is likelier, on the scale of the model that made it. */
public record NewWord(String word, double score) {}
