package org.glossator.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An analysis as plain text, for the command line and DICT. */
public final class EntryText {
    private static final int GLOSSES_OF_A_PART = 3;

    private EntryText() {}

    /** Such as "der Hut, Hüte (masculine noun; misspelling; 97%)". */
    public static String heading(Analysis analysis) {
        Kind kind = analysis.kind();
        Heading heading = analysis.heading();
        // Plain text cannot show which verb of a pair the aspect is that of.
        boolean isPair =
                analysis.features().get("Aspect") != null && !heading.headline().equals(heading.headword());
        String wordClass = isPair ? heading.headword() + ": " + analysis.wordClass() : analysis.wordClass();
        String labels = Stream.of(
                        wordClass,
                        kind == Kind.HEADWORD
                                        || kind == Kind.INFLECTION
                                        || (analysis.pos() == Pos.PROPN && kind == Kind.NAME)
                                ? null
                                : kind.label(),
                        analysis.guessed() ? "guessed" : null,
                        Math.round(analysis.confidence() * 100) + "%")
                .filter(Objects::nonNull)
                .collect(Collectors.joining("; "));
        return heading.withIpa() + " (" + labels + ")";
    }

    /** What follows the senses: the form's grammar, how the word is built, and where it comes from. */
    public static List<String> remarks(Analysis analysis) {
        List<String> lines = new ArrayList<>();
        Stream.ofNullable(analysis.formLine()).forEach(lines::add);
        if (analysis.literal() != null) {
            String alike = analysis.evidence().stream()
                    .map(other -> LanguageName.of(other.language()) + " " + other.word())
                    .collect(Collectors.joining(", "));
            lines.add("literally " + analysis.literal() + (alike.isEmpty() ? "" : ", as in " + alike));
        }
        for (Step step : analysis.tellingSteps()) {
            lines.add((step.from().equals(step.to()) ? "" : step.from() + " → " + step.to() + ": ") + step.rule());
        }
        for (Part part : analysis.parts()) {
            String meaning = SenseText.line(part.glosses(), GLOSSES_OF_A_PART);
            lines.add("+ " + part.lemma() + (meaning.isEmpty() ? "" : " — " + meaning));
        }
        Stream.ofNullable(analysis.heading().etymology())
                .forEach(origin -> lines.add("Etymology: " + origin.text().replaceAll("\\s+", " ")));
        return lines;
    }
}
