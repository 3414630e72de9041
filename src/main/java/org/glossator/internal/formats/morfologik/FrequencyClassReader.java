package org.glossator.internal.formats.morfologik;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import morfologik.stemming.Dictionary;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;

/**
 * Estimates counts from a Morfologik speller's dictionary, in which a letter from A (rare or unknown) to Z follows each
 * form. Every dictionary has its own scale, so a class is valued by the ranks of its words, with Zipf's law.
 */
public final class FrequencyClassReader implements Entries {
    private static final byte UNKNOWN = 'A';

    /** Past this rank counts fall with its square; fitted to the English counts of onboard. */
    private static final double CORE_VOCABULARY = 10_000;

    /** Makes the counts roughly occurrences in a thousand million words. */
    private static final double SCALE = 1e8;

    private final Path dict;

    public FrequencyClassReader(Path dict) {
        this.dict = dict;
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        int commoner = 0;
        for (List<String> forms : classesFromCommonest().values()) {
            double middleRank = commoner + (forms.size() + 1) / 2.0;
            double count = SCALE / (middleRank + 1) / (1 + middleRank / CORE_VOCABULARY);
            for (String form : forms) {
                sink.accept(Entry.token(form, count));
            }
            commoner += forms.size();
        }
    }

    private Map<Byte, List<String>> classesFromCommonest() {
        Dictionary dictionary = MorfologikFile.open(dict);
        if (!dictionary.metadata.isFrequencyIncluded()) {
            throw Problem.failure(dict + " has no frequencies: its .info file lacks fsa.dict.frequency-included=true");
        }
        Charset charset = dictionary.metadata.getDecoder().charset();
        Map<Byte, List<String>> classes = new TreeMap<>(Comparator.reverseOrder());
        for (ByteBuffer bytes : dictionary.fsa) {
            int end = bytes.limit() - 2;
            if (end > 0 && bytes.get(end) == dictionary.metadata.getSeparator() && bytes.get(end + 1) > UNKNOWN) {
                classes.computeIfAbsent(bytes.get(end + 1), key -> new ArrayList<>())
                        .add(charset.decode(bytes.slice(0, end)).toString());
            }
        }
        return classes;
    }
}
