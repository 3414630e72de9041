package org.glossator.internal.model;

/** A text with the id of the source that gave it. */
public record Attributed(String text, String source) {}
