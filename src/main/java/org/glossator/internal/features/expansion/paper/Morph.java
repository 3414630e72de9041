package org.glossator.internal.features.expansion.paper;

/** A stretch of a word's letters, and what it is to the word. */
record Morph(int start, int end, Role role) {
    enum Role {
        PREFIX,
        STEM,
        SUFFIX
    }
}
