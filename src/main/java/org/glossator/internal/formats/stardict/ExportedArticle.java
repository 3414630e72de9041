package org.glossator.internal.formats.stardict;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.SenseText;

/** An article of our own export: for each homonym a line of "headline (grammar)", and one for each sense. */
final class ExportedArticle {
    private static final Pattern NUMBER = Pattern.compile("^\\d+\\. ");

    private ExportedArticle() {}

    static List<Entry> entries(String headword, String article) {
        List<Entry> entries = new ArrayList<>();
        for (String homonym : article.split("\n\n", -1)) {
            String[] lines = homonym.split("\n", -1);
            int bracket = lines[0].lastIndexOf(" (");
            String headline = lines[0].substring(0, Math.max(0, bracket));
            GrammarMarks marks = GrammarMarks.among(lines[0].substring(bracket + 1));
            List<Sense> senses = SenseText.parse(Stream.of(lines)
                    .skip(1)
                    .map(line -> lines.length > 2 ? NUMBER.matcher(line).replaceFirst("") : line)
                    .toList());
            entries.add(new HtmlSenses(marks, senses).entry(stressed(headword, headline)));
        }
        return entries;
    }

    /** The headword as its headline writes it, among articles, forms and a transcription. */
    private static String stressed(String headword, String headline) {
        List<String> words = List.of(headline.split(",? ", -1));
        int length = headword.split(" ", -1).length;
        return IntStream.rangeClosed(0, words.size() - length)
                .mapToObj(at -> String.join(" ", words.subList(at, at + length)))
                .filter(written -> Letters.withoutStress(written).equals(headword))
                .findFirst()
                .orElse(headword);
    }
}
