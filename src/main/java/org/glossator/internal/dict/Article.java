package org.glossator.internal.dict;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.EntryText;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.SenseText;

/** An analysis as the plain text of a definition. */
final class Article {
    private static final int WIDTH = 72;

    private Article() {}

    static List<String> lines(Analysis analysis, String credit) {
        List<String> lines = new ArrayList<>(List.of(EntryText.heading(analysis)));
        SenseText.lines(analysis.glosses()).forEach(sense -> wrap(sense, lines));
        EntryText.remarks(analysis).forEach(remark -> wrap(remark, lines));
        if (!credit.isEmpty()) {
            boolean isGuess =
                    !analysis.glosses().isEmpty() && analysis.glosses().stream().allMatch(Gloss::guessed);
            wrap((isGuess ? "The guess draws on: " : "Source: ") + credit, lines);
        }
        return lines;
    }

    /** Clients print a definition as it comes. */
    private static void wrap(String paragraph, List<String> lines) {
        String line = " ";
        for (String word : paragraph.split(" ", -1)) {
            if (line.length() + word.length() >= WIDTH && !line.isBlank()) {
                lines.add(line);
                line = "   ";
            }
            line = line + " " + word;
        }
        lines.add(line);
    }
}
