package org.glossator.internal.formats.markup;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.Links;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Letters;

/** ABBYY Lingvo's source format, plain or dictzipped. */
public final class DslFormat implements FileFormat {
    private static final int HEADER_LINES = 20;
    private static final Pattern NAME = Pattern.compile(".*\\.dsl(?:\\.dz|\\.gz)?");
    private static final Pattern ABBREVIATIONS = Pattern.compile("_abrv(?=\\.dsl)");
    private static final Pattern SIGNATURE = Pattern.compile("(?m)^#INDEX_LANGUAGE[ \\t]");
    private static final Pattern DIRECTIVE = Pattern.compile("#([A-Z_]+)\\s+\"?(.*?)\"?");
    private static final Pattern CODE_PAGE = Pattern.compile("#SOURCE_CODE_PAGE[ \\t]+\"?(\\w+)");
    private static final Map<String, String> CODE_PAGES = Map.of(
            "easterneuropean", "windows-1250",
            "cyrillic", "windows-1251",
            "latin", "windows-1252",
            "greek", "windows-1253",
            "turkish", "windows-1254",
            "baltic", "windows-1257");

    @Override
    public String label() {
        return "dsl";
    }

    /** A dictionary's list of abbreviations is DSL too, but is not the dictionary that lies beside it. */
    @Override
    public boolean recognises(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String owner = ABBREVIATIONS.matcher(name).replaceFirst("");
        if (!owner.equals(name)) {
            String plain = owner.replaceFirst("\\.dz$", "");
            if (Files.exists(file.resolveSibling(plain)) || Files.exists(file.resolveSibling(plain + ".dz"))) {
                return false;
            }
        }
        return NAME.matcher(Letters.lower(name)).matches()
                || SIGNATURE.matcher(RawText.start(file)).find();
    }

    @Override
    public Header header(Path main, ReadOptions options) throws IOException {
        // The language must be known first, since it settles the code page in which the title is written.
        Map<String, String> ascii = directives(RawText.start(main).lines());
        String from = StatedLanguage.code(ascii.get("INDEX_LANGUAGE"));
        ReadOptions known =
                new ReadOptions(options.language() == null ? from : options.language(), options.encoding(), null);
        String title = directives(TextLines.head(main, withCodePage(main, known), HEADER_LINES).stream())
                .get("NAME");
        return new Header(title, null, from, StatedLanguage.code(ascii.get("CONTENTS_LANGUAGE")));
    }

    @Override
    public Entries open(Path main, ReadOptions options) {
        return Links.followed(sink -> {
            DslCards cards = new DslCards(main, sink);
            TextLines.read(main, withCodePage(main, options), cards::accept);
            cards.finish();
        });
    }

    private static Map<String, String> directives(Stream<String> lines) {
        return lines.map(line -> DIRECTIVE.matcher(
                        line.substring(Math.max(0, line.indexOf('#'))).strip()))
                .filter(Matcher::matches)
                .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2), (first, later) -> first));
    }

    private static ReadOptions withCodePage(Path file, ReadOptions options) throws IOException {
        Matcher stated = CODE_PAGE.matcher(RawText.start(file));
        String page = stated.find() ? CODE_PAGES.get(Letters.lower(stated.group(1))) : null;
        return page != null && RawText.needsCodePage(file, options)
                ? RawText.in(Charset.forName(page), options)
                : options;
    }
}
