package org.glossator.internal.tagging.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.tagging.Reading;
import org.glossator.internal.tagging.Tagged;
import org.jspecify.annotations.Nullable;

/** What an earlier stage has said of a token, which stands whatever the tagger thinks. */
public record GivenTags(@Nullable String lemma, @Nullable Pos upos, @Nullable String xpos, Features features) {
    public static GivenTags of(List<String> row) {
        String upos = cell(row, Conllu.UPOS);
        return new GivenTags(
                cell(row, Conllu.LEMMA),
                upos == null ? null : Pos.parse(upos),
                cell(row, Conllu.XPOS),
                Features.parse(row.get(Conllu.FEATS)));
    }

    /** The reading that agrees best with what was given, the tagger's own in a tie, with the given values in it. */
    public Tagged applyTo(Tagged tagged) {
        Reading best = tagged.reading();
        for (Reading other : tagged.others()) {
            best = agreement(other) > agreement(best) ? other : best;
        }
        boolean samePos = upos == null || best.upos() == null || upos == best.upos();
        Reading merged = new Reading(
                Objects.requireNonNullElse(lemma, best.lemma()),
                upos == null ? best.upos() : upos,
                xpos == null && samePos ? best.xpos() : xpos,
                features.isEmpty() && samePos ? best.features() : features,
                best.chance(),
                best.listed());
        if (merged.equals(tagged.reading())) {
            return tagged;
        }
        List<Reading> others = new ArrayList<>(tagged.others());
        others.add(0, tagged.reading());
        others.remove(best);
        others.replaceAll(other -> agreement(other) < agreement(merged) ? other.weighing(0) : other);
        return new Tagged(
                tagged.form(),
                merged.weighing(Math.max(merged.chance(), Float.MIN_NORMAL)),
                others,
                "the tags that were sent");
    }

    private int agreement(Reading reading) {
        return (upos != null && upos == reading.upos() ? 4 : 0)
                + (xpos != null && xpos.equals(reading.xpos()) ? 4 : 0)
                + (reading.lemma().equals(lemma) ? 2 : 0)
                + (!features.isEmpty() && features.agreesWith(reading.features()) ? 1 : 0);
    }

    private static @Nullable String cell(List<String> row, int column) {
        return row.get(column).equals("_") || row.get(column).isEmpty() ? null : row.get(column);
    }
}
