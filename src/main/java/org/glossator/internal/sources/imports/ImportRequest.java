package org.glossator.internal.sources.imports;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Letters;
import org.glossator.internal.store.LanguageCode;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What the user said of a file, folder or archive to import. Whatever is null is taken from the file.
 *
 * @param name what the user calls it; a later import of that name replaces it
 */
public record ImportRequest(
        Path file,
        String name,
        @Nullable String language,
        @Nullable String to,
        @Nullable String format,
        @Nullable String encoding,
        @Nullable String separator,
        boolean reverse) {
    public ImportRequest {
        language = language == null ? null : LanguageCode.canonical(language);
        to = to == null ? null : LanguageCode.canonical(to);
        format = format == null ? null : ImportFormats.named(format).label();
        encoding = encoding == null ? null : charset(encoding).name();
        separator = separator == null ? null : character(separator);
    }

    public static String nameOf(Path file) {
        return Objects.toString(file.toAbsolutePath().normalize().getFileName(), file.toString());
    }

    ReadOptions options(@Nullable String headwords) {
        return options(headwords, encoding, separator);
    }

    public static ReadOptions options(
            @Nullable String headwords, @Nullable String encoding, @Nullable String separator) {
        return new ReadOptions(
                headwords,
                encoding == null ? null : charset(encoding),
                separator == null ? null : character(separator).charAt(0));
    }

    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw Problem.badCall("unknown encoding '" + name
                    + "'; give one such as UTF-8, UTF-16LE, windows-1251, KOI8-R or windows-1252");
        }
    }

    private static String character(String separator) {
        String character =
                switch (Letters.lower(separator)) {
                    case "tab", "\\t" -> "\t";
                    case "comma" -> ",";
                    case "semicolon" -> ";";
                    default -> separator;
                };
        if (character.length() != 1 || "\r\n\"".contains(character)) {
            throw Problem.badCall(
                    "the separator must be tab, comma, semicolon, or one character that is no quote or line end");
        }
        return character;
    }
}
