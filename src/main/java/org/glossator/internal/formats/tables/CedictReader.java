package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.formats.wiktionary.Definitions;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;

/** Reads CC-CEDICT's lines, {@code traditional simplified [pinyin] /sense/sense/}. */
record CedictReader(Path file, ReadOptions options) implements Entries {
    private static final Pattern LINE = Pattern.compile("(\\S++) (\\S++) \\[{1,2}([^\\[\\]]*+)]{1,2} /(.+)/");

    static boolean fits(String line) {
        return LINE.matcher(line).matches();
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        TextLines.read(file, options, (number, written) -> {
            String line = TextFormats.unpadded(written);
            Matcher found = LINE.matcher(line);
            if (found.matches()) {
                String text = found.group(4).replace('/', '\n');
                Definitions senses = new Definitions(GrammarMarks.NONE);
                // CL: names a noun's measure words.
                text.lines().filter(sense -> !sense.startsWith("CL:")).forEach(sense -> senses.add(sense, List.of()));
                for (String word : new LinkedHashSet<>(List.of(found.group(2), found.group(1)))) {
                    sink.accept(Entry.headword(word, null, Features.NONE, senses.senses())
                            .withArticle(HtmlSenses.asHtml("[" + found.group(3) + "]\n" + text)));
                }
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                sink.skipped(
                        "line " + number, "expected two spellings, pinyin in brackets, and senses between slashes");
            }
        });
    }
}
