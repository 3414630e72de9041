package org.glossator.internal.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What mutations look for in a sample, and what they put there. All are bytes, held as Latin-1 text. */
final class Hostile {
    static final Pattern WORD = Pattern.compile("[A-Za-z\\x80-\\xff]+");
    static final Pattern NUMBER = Pattern.compile("\\d+");

    /** A value in JSON, an attribute, or a cell between tabs. */
    static final Pattern VALUE =
            Pattern.compile("\"[^\"\\n]*+\"(?! ?:)|\\[[^\\[\\]]*+]|\\{[^{}]*+}|true|false|(?<=\\t)[^\\t\\n]*+");

    static final Pattern ELEMENT =
            Pattern.compile("<(\\w{1,20})[^<>]{0,80}>[^<]{0,80}</\\1>|\\{[^{}]*+},?|\"[^\"]*+\",");

    static final List<String> LENGTHS = List.of(
            "\377\377\377\377", "\177\377\377\377", "\377\377\377\177", "\200\0\0\0", "\0\0\0\0", "\0\77\377\377");

    static final List<String> NUMBERS =
            List.of("0", "-1", "999", "65536", "2147483647", "2147483648", "9".repeat(30), "1e999", "NaN", "1.", "");

    static final List<String> VALUES = List.of(
            "null",
            "[]",
            "{}",
            "[null]",
            "[[]]",
            "\"\"",
            "\" \"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"a\\nb\"",
            "0",
            "_",
            "");

    static final List<String> TOKENS = Stream.concat(
                    "\0\t\n\r !\"#$%&'()*+,-./01:;<=>?@A[\\]^_a{|}~ßİяЯ…\u00a0\u00ad\u0301\u200d\u2028\ufeff\ufffd\uffff😀"
                            .codePoints()
                            .mapToObj(Character::toString),
                    Stream.of(
                            "", "a ", "a.", "a-", "a/", ", ", "1. ", "\n ", "\n\n", "{{", "$9", "%s", "&x;", "&#0;",
                            "<!--"))
            .map(token -> new String(token.getBytes(UTF_8), ISO_8859_1))
            .toList();

    static final List<List<String>> BRACKETS = List.of(
            List.of("(", ")"),
            List.of("[", "]"),
            List.of("{", "}"),
            List.of("(", ")*"),
            List.of("(", "){9}"),
            List.of("\"", "\""),
            List.of("{\"content\":", "}"),
            List.of("<i>", "</i>"),
            List.of("<table><td>", "</table>"),
            List.of("[b]", "[/b]"));

    private Hostile() {}
}
