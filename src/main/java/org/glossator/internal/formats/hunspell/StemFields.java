package org.glossator.internal.formats.hunspell;

import java.util.List;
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
    static final StemFields NONE = new StemFields(null, null, List.of());

    /** The generator's entries lack their fields, so the line is found again by its stem and flags. */
    static List<StemFields> of(DictEntry generated, Dictionary dictionary) {
        DictEntries lines = dictionary.lookupEntries(generated.getStem());
        List<StemFields> found = lines == null
                ? List.of()
                : lines.stream()
                        .filter(line -> line.getFlags().equals(generated.getFlags()))
                        .map(StemFields::of)
                        .distinct()
                        .toList();
        return found.isEmpty() ? List.of(NONE) : found;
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
