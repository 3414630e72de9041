package org.glossator.internal.sources.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.util.Problem;

/** Formats that are not read, known so that each can be refused by its name and with a way to convert it. */
final class UnreadFormats {
    private static final int SAMPLE = 4096;
    private static final String PYGLOSSARY = "convert it to StarDict with PyGlossary";
    private static final String ANKI = "an Anki package; in Anki choose File, Export, Notes in Plain Text";
    private static final String APPLE = "an Apple dictionary; " + PYGLOSSARY;
    private static final String GETTEXT =
            "a gettext catalogue; convert it to a table with PyGlossary, a .mo file after msgunfmt";

    private record Sign(Pattern pattern, String refusal) {
        Sign(String pattern, String refusal) {
            this(Pattern.compile(pattern, Pattern.DOTALL), refusal);
        }
    }

    /** By a file's first bytes. */
    private static final List<Sign> SIGNATURES = List.of(
            new Sign("\\A\\x12\\x34\\x00[\\x01\\x02]", "a Babylon glossary; " + PYGLOSSARY),
            new Sign("\\A!-1SLOB\\x1f", "an Aard 2 (Slob) dictionary; " + PYGLOSSARY),
            new Sign(
                    "\\A(?:.{60}BOOKMOBI|\\xeaDRMION)",
                    "a Kindle (Mobipocket) book; if it is not locked, unpack it with KindleUnpack and make a table of its entries"),
            new Sign("\\AZIM\\x04", "a ZIM archive; " + PYGLOSSARY),
            new Sign("\\ALingVo\\x00", "a compiled Lingvo (LSD) dictionary; turn it into DSL with lsd2dsl"),
            new Sign("\\A\\?LD[2X]", "a Lingoes dictionary; import the text that it was made from"),
            new Sign(
                    "\\A.{4}<\\x00L\\x00i\\x00b\\x00r\\x00a\\x00r\\x00y\\x00_",
                    "the sounds and pictures of an MDict dictionary; import its .mdx file"),
            new Sign("\\A\\x00.{3}<ZDB ", "of MDict's version 3; " + PYGLOSSARY),
            new Sign("\\A(?:\\xde\\x12\\x04\\x95|\\x95\\x04\\x12\\xde)", GETTEXT),
            new Sign("(?:\\A|\\n)(?:\\xef\\xbb\\xbf)?msgid \"[^\\n]*\"\\s*\\n(?:\"|msgstr|msgid_plural)", GETTEXT),
            new Sign("<d:dictionary[ >]", APPLE),
            new Sign("(?m)^### ?Glossary (?:title|section):", "the source text of a Babylon glossary; " + PYGLOSSARY),
            new Sign("\\A@ [^\\n\\t]+\\n.*\\n@ ", "the source text of a Kobo dictionary; " + PYGLOSSARY),
            new Sign(
                    "\\A\\d+\\r?\\n(?:[^\\n]*+\\n){0,20}?[^\\s/]+/\\w+\\r?\\n",
                    "a Hunspell dictionary; import it with its .aff file beside it"),
            new Sign(
                    "(?m)^[\\d:]{5,8}[,.]\\d{3} --> \\d",
                    "a file of subtitles, not a dictionary; 'report' lists the words of a text"),
            new Sign("\\ASQLite format 3\\x00", "an SQLite database; export its table as CSV"),
            new Sign("\\A%PDF-", "a PDF document; copy its words into a table"),
            new Sign("\\A\\xd0\\xcf\\x11\\xe0", "an office document; save its table as CSV"),
            new Sign(
                    "\\A(?:7z\\xbc\\xaf|Rar!\\x1a|\\x28\\xb5\\x2f\\xfd)",
                    "a 7z, RAR or Zstandard archive; unpack it first"));

    /** By the names in an archive or a folder, a line each. */
    private static final List<Sign> CONTENTS = List.of(
            new Sign("(?m)^collection\\.anki2(?:1b?)?$", ANKI),
            new Sign("(?m)(?:^|/)Body\\.data$", APPLE),
            new Sign(
                    "\\A(?=.*(?m:^words$))(?=.*(?m:^[^/\\n]{1,4}\\.html$))",
                    "a Kobo dictionary; turn it into a .df file with dictutil's dictzip-decompile, and " + PYGLOSSARY),
            new Sign("(?m)^META-INF/container\\.xml$", "an EPUB book, not a dictionary"));

    private UnreadFormats() {}

    static void refuseFile(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            refuse(file, new String(in.readNBytes(SAMPLE), ISO_8859_1), SIGNATURES);
        }
    }

    static void refuseFolder(Path folder, List<Path> files) {
        refuse(
                folder,
                files.stream()
                        .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                        .collect(Collectors.joining("\n")),
                CONTENTS);
    }

    private static void refuse(Path file, String text, List<Sign> signs) {
        for (Sign sign : signs) {
            if (sign.pattern().matcher(text).find()) {
                throw Problem.failure(file + " is " + sign.refusal());
            }
        }
    }
}
