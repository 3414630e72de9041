package org.glossator.internal.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ways in which a sample is damaged. Its bytes are held as Latin-1 text, which loses none of them. */
enum Mutation {
    FLIP_BIT((text, dice) -> splice(text, dice, 1, old -> Character.toString(old.charAt(0) ^ 1 << dice.nextInt(8)))),
    SET_BYTE((text, dice) -> splice(text, dice, dice.nextInt(2), old -> Character.toString(dice.nextInt(256)))),
    DROP_BYTES((text, dice) -> splice(text, dice, 1 + dice.nextInt(16), old -> "")),
    TRUNCATE((text, dice) -> text.substring(0, dice.nextInt(text.length()))),
    DECLARE_LENGTH((text, dice) -> splice(text, dice, 4, old -> pick(dice, Hostile.LENGTHS))),
    ENCODE((text, dice) -> encoded(text, pick(dice, List.of("UTF-16", "UTF-16LE", "UTF-32", "windows-1251")))),

    DROP_TOKEN((text, dice) -> change(tokens(text), dice, 1 + dice.nextInt(3), old -> "")),
    SWAP_TOKENS((text, dice) -> swap(tokens(text), dice)),
    COPY_TOKEN((text, dice) -> change(tokens(text), dice, 1, old -> old + pick(dice, tokens(text)))),
    INSERT_TOKEN((text, dice) -> change(tokens(text), dice, 1, old -> old + pick(dice, Hostile.TOKENS))),
    REPLACE_WORD((text, dice) -> replace(text, Hostile.WORD, dice, old -> pick(dice, Hostile.TOKENS))),
    REPLACE_NUMBER((text, dice) -> replace(text, Hostile.NUMBER, dice, old -> pick(dice, Hostile.NUMBERS))),
    REPLACE_VALUE((text, dice) -> replace(text, Hostile.VALUE, dice, old -> pick(dice, Hostile.VALUES))),
    REPEAT_TOKENS((text, dice) -> change(tokens(text), dice, 1 + dice.nextInt(4), old -> many(old, dice))),
    REPEAT_HOSTILE((text, dice) -> change(tokens(text), dice, 1, old -> old + many(pick(dice, Hostile.TOKENS), dice))),
    REPEAT_ELEMENT((text, dice) -> replace(text, Hostile.ELEMENT, dice, old -> numbered(old, dice))),
    NEST((text, dice) -> change(tokens(text), dice, 1, old -> nested(old, text, dice))),

    DROP_LINE((text, dice) -> change(lines(text), dice, 1, old -> "")),
    SWAP_LINES((text, dice) -> swap(lines(text), dice)),
    JOIN_LINES((text, dice) -> change(lines(text), dice, 1, String::trim)),
    REPEAT_LINES((text, dice) -> change(lines(text), dice, 1 + dice.nextInt(2), old -> numbered(old, dice)));

    /** Enough for work that grows with the square of the input to show. */
    private static final int MOST_ADDED = 100_000;

    private static final Pattern TOKEN = Pattern.compile("[A-Za-z\\x80-\\xff]+|\\d+|.", Pattern.DOTALL);
    private static final Pattern TAG = Pattern.compile("<([a-zA-Z]\\w{0,20})[ >]");

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final BiFunction<String, Random, String> damage;

    Mutation(BiFunction<String, Random, String> damage) {
        this.damage = damage;
    }

    byte[] apply(byte[] sample, Random dice) {
        return sample.length == 0
                ? sample
                : damage.apply(new String(sample, ISO_8859_1), dice).getBytes(ISO_8859_1);
    }

    private static <T> T pick(Random dice, List<T> choices) {
        return choices.get(dice.nextInt(choices.size()));
    }

    private static List<String> tokens(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    private static List<String> lines(String text) {
        return List.of(text.split("(?<=\n)"));
    }

    private static String splice(String text, Random dice, int length, UnaryOperator<String> change) {
        int start = dice.nextInt(text.length());
        int end = Math.min(text.length(), start + length);
        return text.substring(0, start) + change.apply(text.substring(start, end)) + text.substring(end);
    }

    private static String change(List<String> parts, Random dice, int count, UnaryOperator<String> change) {
        int start = dice.nextInt(parts.size());
        int end = Math.min(parts.size(), start + count);
        return String.join("", parts.subList(0, start))
                + change.apply(String.join("", parts.subList(start, end)))
                + String.join("", parts.subList(end, parts.size()));
    }

    private static String replace(String text, Pattern shape, Random dice, UnaryOperator<String> change) {
        List<MatchResult> found = shape.matcher(text).results().toList();
        if (found.isEmpty()) {
            return change(tokens(text), dice, 1, change);
        }
        MatchResult one = pick(dice, found);
        return text.substring(0, one.start()) + change.apply(one.group()) + text.substring(one.end());
    }

    private static String swap(List<String> parts, Random dice) {
        List<String> swapped = new ArrayList<>(parts);
        Collections.swap(swapped, dice.nextInt(parts.size()), dice.nextInt(parts.size()));
        return String.join("", swapped);
    }

    /** Some stay under the limits on a query or a line, so as to reach what lies behind those. */
    private static int copies(int length, Random dice) {
        return Math.max(1, pick(dice, List.of(20, 200, 900, 5000, MOST_ADDED)) / Math.max(1, length));
    }

    private static String many(String part, Random dice) {
        return part.repeat(copies(part.length(), dice));
    }

    /** The copies differ in one word, so that a reader cannot merge them. */
    private static String numbered(String part, Random dice) {
        String marked = part.isEmpty() ? "" : replace(part, Hostile.WORD, dice, old -> old + "\0");
        return IntStream.range(0, copies(part.length() + 3, dice))
                .mapToObj(number -> marked.replace("\0", Integer.toString(number, Character.MAX_RADIX)))
                .collect(Collectors.joining());
    }

    private static String nested(String inner, String text, Random dice) {
        List<String> tags = TAG.matcher(text).results().map(tag -> tag.group(1)).toList();
        String tag = tags.isEmpty() || dice.nextBoolean() ? "" : pick(dice, tags);
        List<String> pair = tag.isEmpty() ? pick(dice, Hostile.BRACKETS) : List.of("<" + tag + ">", "</" + tag + ">");
        int depth = copies(pair.get(0).length() + pair.get(1).length(), dice);
        return pair.get(0).repeat(depth) + inner + pair.get(1).repeat(dice.nextInt(4) == 0 ? 0 : depth);
    }

    private static String encoded(String text, String encoding) {
        return new String(new String(text.getBytes(ISO_8859_1), UTF_8).getBytes(Charset.forName(encoding)), ISO_8859_1);
    }
}
