package org.glossator.internal.index;

/** A lexeme that has some form, with that form's estimated count as a form of it. */
public record Posting(Lexeme lexeme, int count) {}
