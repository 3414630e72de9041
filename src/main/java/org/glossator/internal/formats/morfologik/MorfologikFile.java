package org.glossator.internal.formats.morfologik;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import morfologik.fsa.FSA;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryMetadata;
import org.glossator.internal.util.Problem;

/** Opens a Morfologik automaton, {@code NAME.dict}, with the {@code NAME.info} that lies beside it. */
final class MorfologikFile {
    /** In bytes, of a form with its lemma and tags. */
    private static final int LONGEST_ENTRY = 1000;

    /** Listing a real dictionary takes some tens of steps for each byte of its file. */
    private static final int MOST_STEPS_A_BYTE = 5000;

    private final Path dict;
    private final FSA automaton;
    private final long mostSteps;
    private final Map<Integer, Long> stepsFrom = new HashMap<>();

    private MorfologikFile(Path dict, FSA automaton) throws IOException {
        this.dict = dict;
        this.automaton = automaton;
        this.mostSteps = MOST_STEPS_A_BYTE * Files.size(dict);
    }

    static Dictionary open(Path dict) {
        for (Path file : new Path[] {dict, DictionaryMetadata.getExpectedMetadataLocation(dict)}) {
            if (!Files.isRegularFile(file)) {
                throw Problem.notFound(file + ": no such file");
            }
        }
        try {
            Dictionary dictionary = Dictionary.read(dict);
            // Every arc is followed once here, so that no later walk meets a loop or the end of a cut-off file.
            new MorfologikFile(dict, dictionary.fsa).steps(dictionary.fsa.getRootNode(), 0);
            return dictionary;
        } catch (IndexOutOfBoundsException | AssertionError e) {
            // With assertions on, the library notices the missing bytes a step sooner.
            throw Problem.failure(dict + " is damaged or incomplete", e);
        } catch (EOFException e) {
            throw Problem.failure(dict + " is damaged or incomplete", e);
        } catch (IOException | IllegalArgumentException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst(": $", "");
            throw Problem.failure(dict + " is not a Morfologik dictionary: " + cause, e);
        }
    }

    /** How many arcs are followed in listing all that comes after the node. */
    private long steps(int node, int depth) {
        Long known = stepsFrom.get(node);
        if (known != null) {
            return known;
        }
        if (depth > LONGEST_ENTRY) {
            throw Problem.failure(dict + " is damaged: an entry has no end");
        }
        long steps = 0;
        for (int arc = automaton.getFirstArc(node); arc != 0; arc = automaton.getNextArc(arc)) {
            // A label is looked up in a table, which may lack it.
            automaton.getArcLabel(arc);
            steps += 1 + (automaton.isArcTerminal(arc) ? 0 : steps(automaton.getEndNode(arc), depth + 1));
            if (steps > mostSteps) {
                throw Problem.failure(dict + " unpacks to more than " + MOST_STEPS_A_BYTE + " times its size");
            }
        }
        stepsFrom.put(node, steps);
        return steps;
    }
}
