package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;

/** Reads the counts of single words from a language model of the onboard keyboard, {@code NAME.lm}. */
public final class FrequencyListReader implements Entries {
    private static final String UNIGRAMS = "\\1-grams:";
    private static final Pattern COUNTED = Pattern.compile("(\\d{1,18})\\s+(\\S+)");

    private final Path lm;

    public FrequencyListReader(Path lm) {
        this.lm = lm;
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        Sections sections = new Sections(sink);
        TextLines.read(lm, sections);
        if (!sections.found) {
            throw Problem.failure(lm + " is not a language model: it has no " + UNIGRAMS + " section");
        }
    }

    private static final class Sections implements TextLines.Handler {
        private final EntrySink sink;
        private boolean inUnigrams;
        private boolean found;

        Sections(EntrySink sink) {
            this.sink = sink;
        }

        @Override
        public void accept(int number, String written) throws IOException {
            String line = written.strip();
            if (line.startsWith("\\")) {
                inUnigrams = line.equals(UNIGRAMS);
                found |= inUnigrams;
            } else if (inUnigrams && !line.isEmpty()) {
                Matcher counted = COUNTED.matcher(line);
                if (!counted.matches()) {
                    sink.skipped("line " + number, "expected a count and a word");
                } else if (!isMarker(counted.group(2))) {
                    sink.accept(Entry.token(counted.group(2), Double.parseDouble(counted.group(1))));
                }
            }
        }

        /** The model's own symbols, for the start of a sentence, any number and the like. */
        private static boolean isMarker(String word) {
            return word.startsWith("<") && word.endsWith(">");
        }
    }
}
