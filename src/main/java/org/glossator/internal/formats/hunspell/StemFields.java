package org.glossator.internal.formats.hunspell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.hunspell.DictEntries;
import org.apache.lucene.analysis.hunspell.DictEntry;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** What a line of the {@code .dic} file says after its flags: {@code drank po:verb st:drink is:past}. */
record StemFields(@Nullable Pos pos, @Nullable String lemma, List<String> tags) {
    private static final int MOST_HOMONYMS = 50;

    static final StemFields NONE = new StemFields(null, null, List.of());

    /** The generator's entries lack their fields, so a stem's lines are found again, and told apart by their flags. */
    static Map<String, List<StemFields>> byFlags(String stem, Dictionary dictionary) {
        Map<String, List<StemFields>> found = new HashMap<>();
        DictEntries lines = dictionary.lookupEntries(stem);
        for (int i = 0; lines != null && i < Math.min(lines.size(), MOST_HOMONYMS); i++) {
            DictEntry line = lines.get(i);
            List<StemFields> same = found.computeIfAbsent(line.getFlags(), flags -> new ArrayList<>());
            StemFields fields = of(line);
            if (!same.contains(fields)) {
                same.add(fields);
            }
        }
        return found;
    }

    private static StemFields of(DictEntry line) {
        return new StemFields(
                GrammarMarks.among(String.join(" ", line.getMorphologicalValues("po:")))
                        .pos(),
                line.getMorphologicalValues("st:").stream()
                        .map(Letters::withoutStress)
                        .filter(lemma -> !lemma.isBlank() && !lemma.equals(line.getStem()))
                        .findFirst()
                        .orElse(null),
                line.getMorphologicalValues("is:").stream()
                        .map(value -> value.replace('_', ' '))
                        .filter(value -> !FormTables.features(List.of(value)).isEmpty())
                        .toList());
    }
}
