package org.glossator.internal.features.expansion;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A text's own words, commonest first, and then the generated ones, written for other programs. */
public final class ExpandedLexicon {
    private final List<String> seen;
    private final List<String> words;

    public ExpandedLexicon(List<String> tokens, List<NewWord> generated) {
        seen = commonestFirst(tokens.stream());
        words = Stream.concat(seen.stream(), generated.stream().map(NewWord::word))
                .toList();
    }

    /** A word a line. */
    public String wordList() {
        return String.join("\n", words) + "\n";
    }

    /** Hunspell's {@code .dic} file. No word has a slash or a space, so none needs escaping. */
    public String dic() {
        return words.size() + "\n" + wordList();
    }

    /** Hunspell's {@code .aff} file: the letters to try in suggestions, and the signs that do not part a word. */
    public String aff() {
        // Hunspell keeps both lists in 16-bit units.
        String letters = String.join(
                "",
                commonestFirst(seen.stream()
                        .flatMapToInt(String::codePoints)
                        .filter(Character::isBmpCodePoint)
                        .mapToObj(Character::toString)));
        return "SET UTF-8\nTRY " + letters + "\nWORDCHARS " + letters
                + (letters.contains("'") ? "\u2019\nICONV 1\nICONV \u2019 '\n" : "\n");
    }

    /** Both of Hunspell's files, as {@code name.dic} and {@code name.aff} in a zip. */
    public byte[] hunspellZip(String name) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
            zip.putNextEntry(new ZipEntry(name + ".dic"));
            zip.write(dic().getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry(name + ".aff"));
            zip.write(aff().getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static List<String> commonestFirst(Stream<String> items) {
        Map<String, Long> counts =
                items.collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
