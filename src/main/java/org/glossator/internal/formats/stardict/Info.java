package org.glossator.internal.formats.stardict;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.StatedLanguage;
import org.glossator.internal.util.Problem;

/** A {@code .ifo} file: a fixed first line, then lines of {@code key=value}. */
record Info(Map<String, String> values) {
    private static final String FIRST_LINE = "StarDict's dict ifo file";
    private static final int LONGEST = 1 << 20;
    private static final Pattern PAIR = Pattern.compile("(?:^|\\()([A-Za-z]{2,3})-([A-Za-z]{2,3})(?:\\)|$)");

    static boolean isOne(Path file) throws IOException {
        return text(file).startsWith(FIRST_LINE);
    }

    static Info read(Path file) throws IOException {
        String text = text(file);
        if (!text.startsWith(FIRST_LINE)) {
            throw Problem.failure(file.getFileName() + " does not begin with \"" + FIRST_LINE + "\" in UTF-8");
        }
        Map<String, String> values = new HashMap<>();
        text.lines()
                .map(line -> line.split("=", 2))
                .filter(halves -> halves.length == 2)
                .forEach(halves -> values.put(halves[0].strip(), halves[1].strip()));
        return new Info(values);
    }

    private static String text(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(LONGEST), UTF_8).replace("\ufeff", "");
        }
    }

    String get(String key) {
        return values.getOrDefault(key, "");
    }

    /** 0 if it is not given. */
    long number(String key) {
        return get(key).matches("\\d{1,18}") ? Long.parseLong(get(key)) : 0;
    }

    boolean isOwnExport() {
        return get("description").startsWith(FileFormat.EXPORT_SIGNATURE);
    }

    /** The format has no field for languages, but converters write {@code lang=bg-en} or put "(bg-en)" in the title. */
    FileFormat.Header header() {
        String name = get("bookname");
        // In a code page, which the format forbids, it would be shown as rubbish.
        String title = name.isEmpty() || name.indexOf('\ufffd') >= 0 ? null : name;
        if (isOwnExport()) {
            return new FileFormat.Header(
                    title,
                    null,
                    StatedLanguage.of(name.substring(name.lastIndexOf(' ') + 1)),
                    StatedLanguage.of(get("lang").replaceFirst("^[^-]*-", "")));
        }
        for (String text : List.of(get("lang"), name)) {
            Matcher pair = PAIR.matcher(text);
            while (pair.find()) {
                String from = StatedLanguage.twoLetters(pair.group(1));
                String to = StatedLanguage.twoLetters(pair.group(2));
                if (from != null && to != null) {
                    return new FileFormat.Header(title, null, from, to);
                }
            }
        }
        return new FileFormat.Header(title, null, null, null);
    }
}
