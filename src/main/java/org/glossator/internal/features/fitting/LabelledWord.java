package org.glossator.internal.features.fitting;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.model.Kind;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** A word with what its first reading should say. A label that is null is not judged. */
public record LabelledWord(String word, @Nullable String lemma, @Nullable String correction, @Nullable Kind kind) {
    private static final int COLUMNS = 4;

    /** A line has the word, lemma, correction and kind, parted by tabs. An empty cell or _ is no label. */
    public static List<LabelledWord> parse(String file, List<String> lines) {
        List<LabelledWord> words = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (!line.isBlank() && !line.startsWith("#")) {
                words.add(of(List.of(line.split("\t", -1)), file + ":" + (at + 1)));
            }
        }
        return words;
    }

    private static LabelledWord of(List<String> cells, String place) {
        String word = cell(cells, 0);
        String lemma = cell(cells, 1);
        String correction = cell(cells, 2);
        String kind = cell(cells, 3);
        if (word == null || cells.size() > COLUMNS || (lemma == null && correction == null && kind == null)) {
            throw Problem.failure(place + ": a line has a word, then its lemma, correction and kind, parted by tabs; "
                    + "at least one of the three is needed");
        }
        return new LabelledWord(word, lemma, correction, kind == null ? null : kind(kind, place));
    }

    private static @Nullable String cell(List<String> cells, int column) {
        String text = column < cells.size() ? cells.get(column).strip() : "";
        return text.isEmpty() || text.equals("_") ? null : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static Kind kind(String label, String place) {
        return Stream.of(Kind.values())
                .filter(kind -> kind.label().equals(label))
                .findFirst()
                .orElseThrow(() -> Problem.failure(place + ": '" + label + "' is no kind; the kinds are "
                        + Stream.of(Kind.values()).map(Kind::label).collect(Collectors.joining(", "))));
    }

    boolean isExplainedBy(Proposal reading) {
        return (lemma == null || lemma.equalsIgnoreCase(reading.lemma()))
                && (correction == null || correction.equalsIgnoreCase(reading.correction()))
                && (kind == null || kind == reading.kind());
    }
}
