package org.glossator.internal.tagging.text;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.glossator.internal.model.FeatureChoices;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.tagging.Reading;
import org.glossator.internal.tagging.Tagged;
import org.glossator.internal.tagging.Token;
import org.jspecify.annotations.Nullable;

/** A sentence with one tag for each token, and its shapes in CoNLL-U and JSON. */
public record TaggedSentence(Passage passage, List<Tagged> tags) {
    /** A sentence in JSON. */
    public record Shown(String text, int start, int end, List<ShownToken> tokens) {}

    /** A token in JSON. */
    public record ShownToken(
            String form,
            int start,
            int end,
            String lemma,
            @Nullable Pos pos,
            @Nullable String xpos,
            Features features,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Features> otherFeatures,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, List<String>> undecided,
            boolean guessed,
            String decidedBy,
            List<ShownReading> others) {}

    /** A reading that was not chosen, in JSON. */
    public record ShownReading(
            String lemma, @Nullable Pos pos, @Nullable String xpos, Features features, boolean guessed) {}

    /** The given rows with their new lemmas and features; a given UPOS or XPOS stays where the tagger has none. */
    public Conllu.Sentence conllu() {
        Iterator<Tagged> next = tags.iterator();
        List<List<String>> rows = new ArrayList<>();
        for (List<String> row : passage.conllu().rows()) {
            rows.add(Conllu.isWord(row) ? filled(row, next.next().reading()) : row);
        }
        return new Conllu.Sentence(passage.conllu().comments(), rows);
    }

    public Shown shown() {
        List<ShownToken> tokens = new ArrayList<>();
        for (int i = 0; i < tags.size(); i++) {
            Token token = passage.tokens().get(i);
            Tagged tag = tags.get(i);
            Reading chosen = tag.reading();
            List<ShownReading> others = tag.others().stream()
                    .map(other -> new ShownReading(
                            other.lemma(), other.upos(), other.xpos(), other.features(), !other.listed()))
                    .distinct()
                    .toList();
            List<Features> open = tag.openCells();
            tokens.add(new ShownToken(
                    token.form(),
                    token.start(),
                    token.end(),
                    chosen.lemma(),
                    chosen.upos(),
                    chosen.xpos(),
                    chosen.features(),
                    open.stream()
                            .filter(cell -> !cell.equals(chosen.features()))
                            .toList(),
                    FeatureChoices.undecided(open),
                    !chosen.listed(),
                    tag.decidedBy(),
                    others));
        }
        return new Shown(
                passage.text(),
                passage.start(),
                passage.start() + passage.text().length(),
                tokens);
    }

    private static List<String> filled(List<String> given, Reading reading) {
        List<String> row = new ArrayList<>(given);
        row.set(Conllu.LEMMA, cell(reading.lemma()));
        if (reading.upos() != null) {
            row.set(Conllu.UPOS, reading.upos().name());
        }
        if (reading.xpos() != null) {
            row.set(Conllu.XPOS, cell(reading.xpos()));
        }
        row.set(Conllu.FEATS, cell(reading.features().inConlluOrder()));
        return row;
    }

    private static String cell(String value) {
        return value.isEmpty()
                ? "_"
                : value.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
    }
}
