package org.glossator.internal.tagging.trained;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Problem;

/** What a corpus says of a token besides its lemma. A column that says nothing is empty. */
record Label(String upos, String xpos, String features) {
    static final Label NONE = new Label("", "", "");
    private static final int MOST_POSITIONS = 12;

    /** The broad class: the part of speech, or else the beginning of the corpus's own tag. */
    String head() {
        return upos.isEmpty() ? xpos.substring(0, Math.min(1, xpos.length())) : upos;
    }

    /** The whole and its pieces, through which a rare tag learns from the tags that are like it. */
    List<String> parts() {
        List<String> parts = new ArrayList<>(List.of(text(), "head " + head()));
        if (features.isEmpty()) {
            for (int at = 1; at < Math.min(xpos.length(), MOST_POSITIONS); at++) {
                if (xpos.charAt(at) != '-') {
                    parts.add(head() + " " + at + " " + xpos.charAt(at));
                }
            }
        } else {
            parts.add("xpos " + xpos);
            Features.parse(features).asMap().forEach((name, value) -> parts.add(name + "=" + value));
        }
        return parts;
    }

    boolean parses() {
        try {
            Features.parse(features);
            return upos.isEmpty() || Pos.parse(upos).name().equals(upos);
        } catch (Problem unreadable) {
            return false;
        }
    }

    String text() {
        return upos + "\t" + xpos + "\t" + features;
    }
}
