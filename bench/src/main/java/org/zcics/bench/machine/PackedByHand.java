package org.zcics.bench.machine;

/** The decimal instructions of {@link ByHand}: a byte at a time, into and out of a {@code long}, with their checks. */
final class PackedByHand {
    private final byte[] bytes;

    PackedByHand(byte[] bytes) {
        this.bytes = bytes;
    }

    long load(int address, int length) {
        long value = 0;
        for (int at = address; at < address + length - 1; at++) {
            value = 100 * value + 10L * digit(bytes[at] >> 4) + digit(bytes[at]);
        }
        int last = bytes[address + length - 1];
        value = 10 * value + digit(last >> 4);
        if ((last & 15) < 10) {
            throw new ArithmeticException("a bad sign");
        }
        return (last & 15) == 0xB || (last & 15) == 0xD ? -value : value;
    }

    private static int digit(int bits) {
        if ((bits & 15) > 9) {
            throw new ArithmeticException("a bad digit");
        }
        return bits & 15;
    }

    void store(int address, int length, long value) {
        long rest = Math.abs(value);
        bytes[address + length - 1] = (byte) ((rest % 10) << 4 | (value < 0 ? 0xD : 0xC));
        rest /= 10;
        for (int at = address + length - 2; at >= address; at--, rest /= 100) {
            int pair = (int) (rest % 100);
            bytes[at] = (byte) (pair + 6 * (pair / 10));
        }
        if (rest != 0) {
            throw new ArithmeticException("an overflow");
        }
    }

    void unpack(int target, int targetLength, int source, int sourceLength) {
        int last = source + sourceLength - 1;
        bytes[target + targetLength - 1] = swapped(bytes[last]);
        for (int digit = 1; digit < targetLength; digit++) {
            int pair = bytes[last - (digit + 1) / 2];
            bytes[target + targetLength - 1 - digit] = (byte) (0xF0 | (digit % 2 == 1 ? pair : pair >> 4));
        }
    }

    void pack(int target, int targetLength, int source, int sourceLength) {
        int from = source + sourceLength - 1;
        bytes[target + targetLength - 1] = swapped(bytes[from--]);
        for (int to = target + targetLength - 2; to >= target; to--, from -= 2) {
            bytes[to] = (byte) (from > source ? bytes[from - 1] << 4 | (bytes[from] & 15) : 0);
        }
    }

    private static byte swapped(byte value) {
        return (byte) (value << 4 | (value >> 4 & 15));
    }

    /** For one field with a positive sign. */
    void edit(int pattern, int length, int source) {
        byte fill = bytes[pattern];
        boolean significant = false;
        int digits = 0;
        for (int at = pattern; at < pattern + length; at++) {
            byte character = bytes[at];
            if (character == 0x20 || character == 0x21) {
                int pair = bytes[source + digits / 2];
                int digit = digit(digits++ % 2 == 0 ? pair >> 4 : pair);
                bytes[at] = significant || digit != 0 ? (byte) (0xF0 | digit) : fill;
                significant |= digit != 0 || character == 0x21;
            } else if (!significant) {
                bytes[at] = fill;
            }
        }
    }
}
