package org.glossator.internal.formats.dictd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.formats.FileBytes;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.formats.StatedLanguage;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** What a database's index lists, and what its {@code 00-database} articles say of it. */
final class Database {
    private static final Pattern SHORT_NAME = Pattern.compile("00-?database-?short");
    private static final Pattern FREEDICT_PAIR = Pattern.compile("(?:^|-)([a-z]{3})-([a-z]{3})\\.index$");
    private static final String UTF8_MARK = "00-?database-?utf8";
    private static final String NOT_UTF8 = "undecodable headword";
    private static final int LONGEST_TITLE = 1000;

    private final Path index;
    private final Path text;
    private final Charset charset;
    private final String title;

    @FunctionalInterface
    private interface Row {
        void accept(String[] fields) throws IOException;
    }

    Database(Path index, Path text, @Nullable Charset stated) throws IOException {
        this.index = index;
        this.text = text;
        this.charset = Objects.requireNonNullElse(stated, UTF_8);
        List<String[]> titles = new ArrayList<>();
        Set<String> signs = new HashSet<>();
        rows(fields -> {
            if (fields[0].startsWith("00") && fields[0].matches(UTF8_MARK)) {
                signs.add(UTF8_MARK);
            } else if (fields[0].indexOf('\ufffd') >= 0) {
                signs.add(NOT_UTF8);
            }
            if (titles.isEmpty() && SHORT_NAME.matcher(fields[0]).matches()) {
                titles.add(fields);
            }
        });
        if (stated == null && signs.equals(Set.of(NOT_UTF8))) {
            throw Problem.badCall(index.getFileName() + " is not UTF-8; name its code page with --encoding")
                    .askingFor("encoding");
        }
        this.title =
                titles.isEmpty() ? "" : title(Articles.number(titles.get(0)[1]), Articles.number(titles.get(0)[2]));
    }

    private void rows(Row row) throws IOException {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(index), charset))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] fields = line.split("\t", -1);
                if (fields.length >= 3 && Articles.number(fields[1]) >= 0 && Articles.number(fields[2]) >= 0) {
                    row.accept(fields);
                }
            }
        }
    }

    private String title(long offset, long length) throws IOException {
        try (InputStream in = FileBytes.open(text)) {
            in.skipNBytes(offset);
            String article = new String(in.readNBytes((int) Math.min(length, LONGEST_TITLE)), charset);
            return GlossText.oneLine(SHORT_NAME.matcher(article).replaceFirst(""));
        } catch (EOFException e) {
            throw Problem.failure(text.getFileName() + " is truncated or damaged", e);
        }
    }

    Articles articles() {
        return new Articles(index, text, charset);
    }

    /** Files each headword under its article's offset. A fourth field has the headword as it was before folding. */
    void fileKeys(Spool keys) throws IOException {
        rows(fields -> {
            String key = fields[fields.length > 3 && !fields[3].isBlank() ? 3 : 0];
            if (!key.isBlank() && !Articles.ABOUT_THE_DATABASE.matcher(key).lookingAt()) {
                keys.add(Long.toString(Articles.number(fields[1])), key.strip());
            }
        });
    }

    private String style() {
        String names = Letters.lower(title + " " + index.getFileName());
        return Stream.of("freedict", "mueller", "wordnet")
                .filter(names::contains)
                .findFirst()
                .orElse("plain");
    }

    ArticleParser parser() {
        return style().equals("plain") ? article -> List.of() : DictdReader.parser(style());
    }

    FileFormat.Header header() {
        String name = title.isEmpty() ? null : title;
        Matcher pair = FREEDICT_PAIR.matcher(String.valueOf(index.getFileName()));
        return switch (style()) {
            case "mueller" -> new FileFormat.Header(name, null, "en", "ru");
            case "wordnet" -> new FileFormat.Header(name, null, "en", "en");
            default ->
                style().equals("freedict") && pair.find()
                        ? new FileFormat.Header(
                                name, null, StatedLanguage.of(pair.group(1)), StatedLanguage.of(pair.group(2)))
                        : new FileFormat.Header(name, null, null, null);
        };
    }
}
