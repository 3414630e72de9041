package org.glossator.internal.languages;

/** What a caller may see of a language. */
public enum Visibility {
    /** The dictionaries alone, for a page of another origin. */
    PUBLIC,
    /** Also the user's own words and corpora. */
    PRIVATE
}
