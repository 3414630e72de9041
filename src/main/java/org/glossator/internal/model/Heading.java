package org.glossator.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * What stands above the senses of an entry, and how its word is said.
 *
 * @param headline as a learner's dictionary heads the entry: "der Hut, Hüte"
 * @param headword the word in the headline that the entry is about, with its stress
 * @param headwordStart its place there
 * @param stressedForm the form that was asked for, if a source gives its stress
 */
public record Heading(
        String headline,
        String headword,
        int headwordStart,
        @Nullable String stressedForm,
        @Nullable Attributed ipa,
        @Nullable Attributed etymology) {
    public String withIpa() {
        return ipa == null ? headline : headline + " " + ipa.text();
    }
}
