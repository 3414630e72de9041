package org.glossator.internal.model;

/**
 * English words that a language keeps beside its own, so that it can guess international words in a home without
 * English. It gives the language itself no entry.
 */
public record EnglishWords(Entries words) implements Entries {
    @Override
    public void readInto(EntrySink sink) {}
}
