package org.glossator.internal.dict;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.SenseText;
import org.glossator.internal.model.Step;

/** An analysis as the plain text of a definition. */
final class Article {
    private static final int WIDTH = 72;
    private static final int GLOSSES_OF_A_PART = 3;

    private Article() {}

    static List<String> lines(Analysis analysis, String credit) {
        List<String> lines = new ArrayList<>(List.of(heading(analysis)));
        SenseText.lines(analysis.glosses()).forEach(sense -> wrap(sense, lines));
        for (Step step : analysis.steps()) {
            boolean isMove = !step.from().equals(step.to());
            if (isMove || step.type() == Step.Type.MEANING || analysis.kind() != Kind.HEADWORD || analysis.guessed()) {
                wrap((isMove ? step.from() + " → " + step.to() + ": " : "") + step.rule(), lines);
            }
        }
        for (Part part : analysis.parts()) {
            String meaning = SenseText.line(part.glosses(), GLOSSES_OF_A_PART);
            wrap("+ " + part.lemma() + (meaning.isEmpty() ? "" : " — " + meaning), lines);
        }
        if (!credit.isEmpty()) {
            boolean isGuess =
                    !analysis.glosses().isEmpty() && analysis.glosses().stream().allMatch(Gloss::guessed);
            wrap((isGuess ? "The guess draws on: " : "Source: ") + credit, lines);
        }
        return lines;
    }

    private static String heading(Analysis analysis) {
        List<String> labels = new ArrayList<>();
        if (analysis.pos() != null) {
            labels.add(analysis.pos().name());
        }
        labels.add(analysis.kind().label());
        if (analysis.guessed()) {
            labels.add("guessed");
        }
        labels.add(Math.round(analysis.confidence() * 100) + "%");
        return Objects.requireNonNullElse(analysis.stressed(), analysis.lemma()) + " (" + String.join(", ", labels)
                + ")";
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
