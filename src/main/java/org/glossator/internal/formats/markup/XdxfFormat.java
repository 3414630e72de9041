package org.glossator.internal.formats.markup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.Links;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Entries;
import org.jspecify.annotations.Nullable;

/** The XML Dictionary Exchange Format: the logical form of revisions 33 and 34, and the older visual form. */
public final class XdxfFormat implements FileFormat {
    private static final Set<String> HEAD = Set.of("xdxf", "meta_info", "full_name", "ar");

    @Override
    public String label() {
        return "xdxf";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        return XmlSource.rootOf(file).equals("xdxf");
    }

    @Override
    public Header header(Path main, ReadOptions options) throws IOException {
        Node head = new Node("head", Map.of(), new ArrayList<>(), "");
        new XmlRecords(main, HEAD, entry -> {})
                .read(
                        options,
                        (record, place) ->
                                !record.name().equals("ar") && head.children().add(record));
        String title = Stream.of("full_title", "title", "full_name")
                .map(head::textOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new Header(title, null, language(head, "from"), language(head, "to"));
    }

    @Override
    public Entries open(Path main, ReadOptions options) {
        return Links.followed(sink -> new XmlRecords(main, Set.of("ar"), sink).read(options, (article, place) -> {
            XdxfArticle.write(article, place, sink);
            return true;
        }));
    }

    /** Revision 34 may list several; the first is taken. */
    private static @Nullable String language(Node head, String side) {
        return StatedLanguage.code(Stream.concat(
                        head.find(side).map(listed -> listed.attribute("lang")),
                        head.find("xdxf").map(root -> root.attribute("lang_" + side)))
                .findFirst()
                .orElse(null));
    }
}
