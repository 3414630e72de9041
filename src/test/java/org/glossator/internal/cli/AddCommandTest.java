package org.glossator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddCommandTest {
    @TempDir
    Path home;

    @Test
    void listsTheCatalogue() {
        assertThat(Run.of(home, "add", "--list").out())
                .containsPattern("(?m)^ru +Russian +yes +de el en ")
                .containsPattern("(?m)^hu +Hungarian +no +en$");
    }

    @Test
    void aRefusalSaysWhatThereIsAndChangesNothing() {
        assertThat(Run.of(home, "add").err()).contains("add --list");
        assertThat(Run.of(home, "add", "hu", "--to", "de").err()).contains("it has them in en");
        assertThat(Run.of(home, "add", "--recipes", "hu").err()).contains("takes no other");
        assertThat(home).isEmptyDirectory();
    }
}
