package org.glossator.internal.formats.apertium;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;

/** A dictionary compiled by lttoolbox: an alphabet of symbol pairs, and one transducer for each section. */
final class LetterTransducer {
    /** Far above any word with its tags, and far below what the stack can take. */
    private static final int LONGEST_PATH = 200;

    private static final long MOST_STEPS = 20_000_000;

    private record Pair(String surface, String analysis) {}

    private record Arc(Pair pair, int target) {}

    private record Section(int start, BitSet finals, List<List<Arc>> arcs) {}

    private final ByteBuffer in;
    private final List<Pair> pairs = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private long steps;

    /** Throws an unchecked exception if the bytes are cut short or are no such dictionary. */
    LetterTransducer(byte[] bytes) {
        in = ByteBuffer.wrap(bytes);
        header("LTTB");
        text(); // the letters that words are made of
        List<String> tags = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            tags.add("<" + text() + ">");
        }
        for (int left = number(); left > 0; left--) {
            pairs.add(new Pair(symbol(tags), symbol(tags)));
        }
        for (int left = number(); left > 0; left--) {
            String name = text();
            Section section = section();
            // The other kinds of section hold numbers and punctuation, as regular expressions.
            if (name.endsWith("@standard")) {
                sections.add(section);
            }
        }
    }

    /** Gives each form with its analysis, such as {@code lemma<n><sg>}. Loops are not followed. */
    void forEachPath(BiConsumer<String, String> found) {
        for (Section section : sections) {
            walk(section, section.start(), new Pair("", ""), new BitSet(), 0, found);
        }
    }

    private void walk(
            Section section, int state, Pair path, BitSet visited, int depth, BiConsumer<String, String> found) {
        if (++steps > MOST_STEPS || depth > LONGEST_PATH) {
            throw new IllegalArgumentException("it has too many or too long paths to list");
        }
        if (section.finals().get(state)) {
            found.accept(path.surface(), path.analysis());
        }
        visited.set(state);
        for (Arc arc : section.arcs().get(state)) {
            if (!visited.get(arc.target()) && !isFigure(arc.pair().surface())) {
                Pair longer = new Pair(
                        path.surface() + arc.pair().surface(),
                        path.analysis() + arc.pair().analysis());
                walk(section, arc.target(), longer, visited, depth + 1, found);
            }
        }
        visited.clear(state);
    }

    private static boolean isFigure(String symbol) {
        return !symbol.isEmpty() && Character.isDigit(symbol.charAt(0));
    }

    private Section section() {
        if (header("LTTD") != 0) {
            throw new IllegalArgumentException("weighted transducers are not supported");
        }
        int start = number();
        List<Integer> finalStates = new ArrayList<>();
        for (int left = number(), state = 0; left > 0; left--) {
            state += number();
            finalStates.add(state);
        }
        int states = number();
        List<List<Arc>> arcs = new ArrayList<>();
        for (int state = 0; state < states; state++) {
            List<Arc> out = new ArrayList<>();
            for (int left = number(), pair = 0; left > 0; left--) {
                pair += number();
                out.add(new Arc(pairs.get(within(pair, pairs.size(), "a symbol pair")), (state + number()) % states));
            }
            arcs.add(out);
        }
        BitSet finals = new BitSet();
        finalStates.forEach(state -> finals.set(within(state, states, "a final state")));
        return new Section(within(start, states, "a first state"), finals, arcs);
    }

    private static int within(int number, int count, String what) {
        if (number < 0 || number >= count) {
            throw new IllegalArgumentException("it names " + what + " that it lacks");
        }
        return number;
    }

    /** Reads a magic word and returns the feature flags that follow it. */
    private long header(String magic) {
        byte[] found = new byte[magic.length()];
        in.get(found);
        if (!magic.equals(new String(found, StandardCharsets.US_ASCII))) {
            throw new IllegalArgumentException("the mark " + magic + " is missing");
        }
        return in.getLong();
    }

    /** Tags are numbered below zero and letters above it; the file adds the number of tags to both. */
    private String symbol(List<String> tags) {
        int symbol = number() - tags.size();
        if (symbol < 0) {
            return tags.get(-symbol - 1);
        }
        return symbol == 0 ? "" : Character.toString(symbol);
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int left = number(); left > 0; left--) {
            text.appendCodePoint(number());
        }
        return text.toString();
    }

    /** The first byte's top two bits say how many more follow. */
    private int number() {
        int first = Byte.toUnsignedInt(in.get());
        int value = first & 0x3f;
        for (int left = first >> 6; left > 0; left--) {
            value = (value << 8) | Byte.toUnsignedInt(in.get());
        }
        return value;
    }
}
