package org.glossator.internal.fuzz;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A parser, and a sample that it accepts.
 *
 * @param rarity a costly one runs only in one round of so many
 */
record Target(String name, Sample sample, Parser parser, int rarity) {
    @FunctionalInterface
    interface Parser {
        /** The folder is empty, and is the parser's own. */
        void read(Sample input, Path folder) throws IOException;
    }

    Target(String name, Sample sample, Parser parser) {
        this(name, sample, parser, 1);
    }

    @Override
    public String toString() {
        return name;
    }

    Target onceIn(int rounds) {
        return new Target(name, sample, parser, rounds);
    }
}
