package org.glossator.internal.formats.mdict;

import java.io.IOException;
import java.nio.file.Path;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.Stress;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;

/** Reads MdxBuilder's source text: a headword, the lines of its article, and a line that ends it. */
public record MdictSource(Path file, ReadOptions options) implements Entries {
    public static final String END = "</>";

    @Override
    public void readInto(EntrySink sink) throws IOException {
        Records records = new Records(sink);
        TextLines.read(file, options, MdictReader.LONGEST_ARTICLE, records);
        if (!records.headword.isEmpty()) {
            throw Problem.failure(file + " is truncated: the entry of line " + records.start + " has no " + END);
        }
    }

    static Entry entry(String written, String html) {
        String headword = Stress.accented(written);
        return HtmlSenses.ofHtml(headword, html).entry(headword).withArticle(html);
    }

    private static final class Records implements TextLines.Handler {
        private final EntrySink sink;
        private final StringBuilder article = new StringBuilder();
        private String headword = "";
        private int start;

        Records(EntrySink sink) {
            this.sink = sink;
        }

        @Override
        public void accept(int number, String written) throws IOException {
            String line = written.replace('\u00A0', ' ').strip();
            if (line.equals(END)) {
                if (article.length() > MdictReader.LONGEST_ARTICLE) {
                    sink.skipped("line " + start, "the article is over 4 MB");
                } else if (article.toString().isBlank()) {
                    sink.skipped("line " + number, "expected a headword and an article before " + END);
                } else {
                    String text = article.toString().strip();
                    sink.accept(entry(headword, text.contains("<") ? text : text.replace("\n", "<br>")));
                }
                headword = "";
                article.setLength(0);
            } else if (headword.isEmpty()) {
                headword = line;
                start = number;
            } else if (article.length() <= MdictReader.LONGEST_ARTICLE) {
                article.append(line).append('\n');
            }
        }
    }
}
