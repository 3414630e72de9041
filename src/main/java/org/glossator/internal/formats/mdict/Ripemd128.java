package org.glossator.internal.formats.mdict;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * RIPEMD-128 (Dobbertin, Bosselaers and Preneel, 1996) of a message that fits one block. The JDK lacks it, and Bouncy
 * Castle would add 8 MB to the jar for one hash of eight bytes.
 */
final class Ripemd128 {
    private static final int[] START = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};

    // For the left line and the right: each round's constant, and each step's word and shift as a hexadecimal digit.
    private static final int[][] CONSTANTS = {
        {0, 0x5a827999, 0x6ed9eba1, 0x8f1bbcdc}, {0x50a28be6, 0x5c4dd124, 0x6d703ef3, 0}
    };
    private static final String[] WORDS = {
        "0123456789abcdef74d1a6f3c0952eb83ae49f812706db5c19ba08c4d37fe562",
        "5e7092b4d6f81a3c6b370d5aef8c4912f5137e69b8c2a04d86413bf05c2d97ae"
    };
    private static final String[] SHIFTS = {
        "befc5879bdef6798768db97f7cf9b7dcbd67e9dfe8d65c75bcefef989e56865c",
        "899bdff5778beec69df7c89b77c76fdb97fb866ecd5edd75f58bee6e69c9c5f8"
    };

    private Ripemd128() {}

    /** The message has at most 55 bytes. */
    static byte[] of(byte[] message) {
        ByteBuffer block = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        block.put(message).put((byte) 0x80).putLong(56, 8L * message.length);
        int[] left = line(block, 0);
        int[] right = line(block, 1);
        byte[] hash = new byte[16];
        for (int i = 0; i < 4; i++) {
            int word = START[(i + 1) % 4] + left[(i + 2) % 4] + right[(i + 3) % 4];
            ByteBuffer.wrap(hash).order(ByteOrder.LITTLE_ENDIAN).putInt(4 * i, word);
        }
        return hash;
    }

    private static int[] line(ByteBuffer block, int side) {
        int[] state = START;
        for (int step = 0; step < 64; step++) {
            int round = step / 16;
            int sum = state[0]
                    + mixed(side == 0 ? round : 3 - round, state[1], state[2], state[3])
                    + block.getInt(4 * Character.digit(WORDS[side].charAt(step), 16))
                    + CONSTANTS[side][round];
            state = new int[] {
                state[3], Integer.rotateLeft(sum, Character.digit(SHIFTS[side].charAt(step), 16)), state[1], state[2]
            };
        }
        return state;
    }

    private static int mixed(int function, int x, int y, int z) {
        return switch (function) {
            case 0 -> x ^ y ^ z;
            case 1 -> (x & y) | (~x & z);
            case 2 -> (x | ~y) ^ z;
            default -> (x & z) | (y & ~z);
        };
    }
}
