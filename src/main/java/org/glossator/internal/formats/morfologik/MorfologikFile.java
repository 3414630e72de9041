package org.glossator.internal.formats.morfologik;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryMetadata;
import org.glossator.internal.model.Problem;

/** Opens a Morfologik automaton, {@code NAME.dict}, with the {@code NAME.info} that lies beside it. */
final class MorfologikFile {
    private MorfologikFile() {}

    static Dictionary open(Path dict) {
        for (Path file : new Path[] {dict, DictionaryMetadata.getExpectedMetadataLocation(dict)}) {
            if (!Files.isRegularFile(file)) {
                throw Problem.notFound(file + ": no such file");
            }
        }
        try {
            Dictionary dictionary = Dictionary.read(dict);
            // Every arc is followed once here, so that no later walk meets the end of a cut-off file.
            dictionary.fsa.visitAllStates(state -> true);
            return dictionary;
        } catch (IndexOutOfBoundsException | AssertionError e) {
            // With assertions on, the library notices the missing bytes a step sooner.
            throw Problem.failure(dict + " is damaged or incomplete", e);
        } catch (IOException | IllegalArgumentException e) {
            throw Problem.failure(dict + " is not a Morfologik dictionary: " + e.getMessage(), e);
        }
    }
}
