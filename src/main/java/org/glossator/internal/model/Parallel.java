package org.glossator.internal.model;

/** Another language's word that is built like the one being explained. */
public record Parallel(String language, String word) {}
