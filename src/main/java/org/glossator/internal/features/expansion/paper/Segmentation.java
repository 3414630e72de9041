package org.glossator.internal.features.expansion.paper;

import java.util.ArrayList;
import java.util.List;

/** A word as any number of prefixes, one stem and any number of suffixes. */
public record Segmentation(List<String> prefixes, String stem, List<String> suffixes) {
    /** The prefixes fused into one, which may be empty. */
    public String prefix() {
        return String.join("", prefixes);
    }

    /** The suffixes fused into one, which may be empty. */
    public String suffix() {
        return String.join("", suffixes);
    }

    /** The parts written as in {@code re+ duc +tion +s}. */
    public String marked() {
        List<String> parts = new ArrayList<>();
        prefixes.forEach(prefix -> parts.add(prefix + "+"));
        parts.add(stem);
        suffixes.forEach(suffix -> parts.add("+" + suffix));
        return String.join(" ", parts);
    }
}
