package org.zcics.services.interval;

/** Times as packed decimal numbers of up to 15 digits, whose bytes are held in a {@code long}. */
final class PackedNumber {
    private static final int PLUS = 0xC;

    private PackedNumber() {}

    static long encode(long value) {
        return Long.parseLong(Long.toString(value), 16) << 4 | PLUS;
    }

    /** Negative if the number is, or if these bytes are not packed decimal. */
    static long decode(long packed) {
        long value = 0;
        for (int shift = Long.SIZE - 4; shift > 0; shift -= 4) {
            long digit = packed >>> shift & 0xF;
            if (digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        long sign = packed & 0xF;
        return sign <= 9 ? -1 : sign == 0xB || sign == 0xD ? -value : value;
    }
}
