package org.glossator.internal.formats.dictd;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;

/** Reads a dictd database. The format leaves the text of an article free, so a style names its layout. */
public final class DictdReader implements Entries {
    private final Articles articles;
    private final ArticleParser parser;

    /**
     * @param dict the text, plain or dictzip
     * @param style {@code freedict}, {@code mueller} or {@code wordnet}
     */
    public DictdReader(Path index, Path dict, String style) {
        this.articles = new Articles(index, dict, StandardCharsets.UTF_8);
        this.parser = parser(style);
    }

    static ArticleParser parser(String style) {
        return switch (style) {
            case "freedict" -> new FreeDictParser();
            case "mueller" -> new MuellerParser();
            case "mueller-sounds" -> new MuellerSounds();
            case "wordnet" -> new WordNetParser();
            default -> throw Problem.badCall("'" + style + "' is not a dictd style: use freedict, mueller or wordnet");
        };
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        articles.read(sink, (offset, article) -> {
            for (Entry entry : parser.parse(article)) {
                if (!entry.senses().isEmpty() || entry.details().containsKey(Detail.IPA)) {
                    sink.accept(entry);
                }
            }
        });
    }
}
