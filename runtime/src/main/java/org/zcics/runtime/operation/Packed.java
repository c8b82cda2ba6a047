package org.zcics.runtime.operation;

import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.Storage;

/**
 * Reads and writes packed decimal fields. A value of up to 31 digits is two binary numbers: its <i>tail</i>, the last 15
 * digits, which share a doubleword with the sign, and its <i>head</i>, the digits before them.
 */
final class Packed {
    static final int TAIL_DIGITS = 15;
    static final long TAIL_LIMIT = 1_000_000_000_000_000L;

    private static final int PLUS = 0xC;
    private static final int MINUS = 0xD;
    private static final long[] POWERS_OF_TEN = new long[19];
    private static final long BILLION = 1_000_000_000;

    /** The packed digits of each number below 1,000. */
    private static final char[] THREE_DIGITS = new char[1024];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int exponent = 1; exponent < POWERS_OF_TEN.length; exponent++) {
            POWERS_OF_TEN[exponent] = 10 * POWERS_OF_TEN[exponent - 1];
        }
        for (int value = 0; value < 1000; value++) {
            THREE_DIGITS[value] = (char) ((value / 100) << 8 | (value / 10 % 10) << 4 | (value % 10));
        }
    }

    private Packed() {}

    static long powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    /** The bytes of a field that hold its tail and sign. */
    static long tailBytes(Storage storage, int address, int length) {
        return length <= 8 ? storage.load(address, length) : storage.loadDoubleword(address + length - 8);
    }

    /** The bytes of a field before those. */
    static long headBytes(Storage storage, int address, int length) {
        return length <= 8 ? 0 : storage.load(address, length - 8);
    }

    /** The magnitude of the tail, with a data exception for a bad digit or sign. */
    static long tail(long tailBytes) {
        if (!hasSign(tailBytes)) {
            throw badData();
        }
        return toBinary(tailBytes >>> 4);
    }

    /** The magnitude of the head, with a data exception for a bad digit. */
    static long head(Storage storage, int address, int length) {
        long digits = headBytes(storage, address, length);
        return digits == 0 ? 0 : toBinary(digits);
    }

    static boolean hasSign(long tailBytes) {
        return (tailBytes & 15) > 9;
    }

    /** Signs B and D are minus. The shift takes the sign and one bit more, and brings a one to the top for those two. */
    static boolean isNegative(long tailBytes) {
        return 0x0014_0014 << (int) tailBytes < 0;
    }

    static boolean areDigits(long nibbles) {
        return nonDigits(nibbles) == 0;
    }

    /** The highest bit of each nibble that is above nine. */
    static long nonDigits(long nibbles) {
        return nibbles & (nibbles << 1 | nibbles << 2) & 0x8888_8888_8888_8888L;
    }

    static ProgramCheck badData() {
        return ProgramCheck.data(0, "not a valid packed decimal number");
    }

    private static long toBinary(long digits) {
        if (!areDigits(digits)) {
            throw badData();
        }
        return joinDigits(digits);
    }

    /** Joins neighbouring digits into numbers of 2, 4, 8 and then 16 digits. */
    static long joinDigits(long digits) {
        long value = digits - 6 * (digits >>> 4 & 0x0F0F_0F0F_0F0F_0F0FL);
        value -= (0x100 - 100) * (value >>> 8 & 0x00FF_00FF_00FF_00FFL);
        value -= (0x1_0000 - 10_000) * (value >>> 16 & 0x0000_FFFF_0000_FFFFL);
        return value - (0x1_0000_0000L - 100_000_000) * (value >>> 32);
    }

    /** The 16 digits of a number below 10^16. */
    static long toDigits(long value) {
        if (value < 1000) {
            return threeDigits(value);
        }
        if (value < BILLION) {
            return nineDigits(value);
        }
        long upper = value / BILLION;
        return nineDigits(upper) << 36 | nineDigits(value - upper * BILLION);
    }

    /** Divides by multiplying with reciprocals, which are exact below 2^32. */
    private static long nineDigits(long value) {
        long thousands = (value * 274_877_907) >>> 38;
        long millions = (value * 1_125_899_907) >>> 50;
        return threeDigits(millions) << 24
                | threeDigits(thousands - 1000 * millions) << 12
                | threeDigits(value - 1000 * thousands);
    }

    /** The mask spares a bounds check. */
    private static long threeDigits(long value) {
        return THREE_DIGITS[(int) value & (THREE_DIGITS.length - 1)];
    }

    /** A tail with its preferred sign, as eight bytes. */
    static long withSign(long tail, boolean negative) {
        return toDigits(tail) << 4 | sign(negative);
    }

    static int sign(boolean negative) {
        return negative ? MINUS : PLUS;
    }

    static boolean fits(int length, long head, long tail) {
        return length <= 8 ? head == 0 && tail < powerOfTen(2 * length - 1) : head < powerOfTen(2 * (length - 8));
    }

    /** Stores as many of the last digits as the field holds. The head is below 10^16. */
    static void store(Storage storage, int address, int length, long head, long tail, boolean negative) {
        if (length <= 8) {
            storage.store(address, length, withSign(tail, negative));
            return;
        }
        storage.prepareStore(address, length);
        storage.store(address, length - 8, head == 0 ? 0 : toDigits(head));
        storage.storeDoubleword(address + length - 8, withSign(tail, negative));
    }
}
