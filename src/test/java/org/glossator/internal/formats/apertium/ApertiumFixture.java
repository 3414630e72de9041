package org.glossator.internal.formats.apertium;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Builds a tiny lttoolbox dictionary. */
public final class ApertiumFixture {
    private static final List<String> TAGS = List.of("vblex", "imperf", "pres", "p1", "sg");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private ApertiumFixture() {}

    public static byte[] dictionary() {
        return new ApertiumFixture().write();
    }

    /** One chain of states, which reads ям as яде with all the tags. */
    private byte[] write() {
        int[][] pairs = {{'я', 'я'}, {'м', 'д'}, {0, 'е'}, {0, -1}, {0, -2}, {0, -3}, {0, -4}, {0, -5}};
        header("LTTB");
        text("");
        numbers(TAGS.size());
        TAGS.forEach(this::text);
        numbers(pairs.length);
        for (int[] pair : pairs) {
            numbers(pair[0] + TAGS.size(), pair[1] + TAGS.size());
        }
        numbers(1);
        text("main@standard");
        header("LTTD");
        numbers(0, 1, pairs.length, pairs.length + 1);
        for (int state = 0; state < pairs.length; state++) {
            numbers(1, state, 1);
        }
        numbers(0);
        return out.toByteArray();
    }

    private void header(String magic) {
        out.writeBytes(Arrays.copyOf(magic.getBytes(StandardCharsets.US_ASCII), 12));
    }

    private void text(String text) {
        numbers(text.length());
        numbers(text.chars().toArray());
    }

    private void numbers(int... numbers) {
        for (int number : numbers) {
            if (number >= 0x40) {
                out.write(0x40 | (number >> 8));
            }
            out.write(number);
        }
    }
}
