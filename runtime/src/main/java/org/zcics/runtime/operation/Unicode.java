package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;

/** Conversion between UTF-8, UTF-16 and UTF-32, each named by the size of its unit. */
public final class Unicode {
    private static final int CHECK_WELL_FORMED = 1;

    // A character is its code point, with its length in the source above it. These two are none.
    private static final long CUT_OFF = -1;
    private static final long INVALID = -2;

    private Unicode() {}

    /** Gives 0 when the source has no more whole characters, 1 when the target is full, 2 at an invalid character. */
    public static int convert(Cpu cpu, int targetPair, int sourcePair, int mask, int sourceUnit, int targetUnit) {
        Storage storage = cpu.storage();
        boolean check = (mask & CHECK_WELL_FORMED) != 0;
        while (true) {
            int source = cpu.address(sourcePair);
            int available = Pairs.length(cpu, sourcePair);
            int room = Pairs.length(cpu, targetPair);
            if (available < sourceUnit) {
                return 0;
            }
            if (room < targetUnit) {
                return 1;
            }
            long character = switch (sourceUnit) {
                case 1 -> readUtf8(storage, source, available, check);
                case 2 -> readUtf16(storage, source, available, check);
                default -> readUtf32(storage, source);
            };
            if (character < 0) {
                return character == CUT_OFF ? 0 : 2;
            }
            int point = (int) character;
            int size = encodedSize(point, targetUnit);
            if (room < size) {
                return 1;
            }
            storage.store(cpu.address(targetPair), size, encoded(point, targetUnit, size));
            Pairs.advance(cpu, targetPair, size);
            Pairs.advance(cpu, sourcePair, (int) (character >> 32));
        }
    }

    private static long readUtf8(Storage storage, int address, int available, boolean check) {
        int first = storage.loadByte(address);
        if (first < 0x80) {
            return character(first, 1);
        }
        int length = Integer.numberOfLeadingZeros(~first << 24);
        if (length < 2 || length > 4 || (check && (first < 0xC2 || first > 0xF4))) {
            return INVALID;
        }
        if (available < length) {
            return CUT_OFF;
        }
        int point = first & 0x7F >> length;
        boolean wellFormed = true;
        for (int at = 1; at < length; at++) {
            int next = storage.loadByte(address + at);
            wellFormed &= (next & 0xC0) == 0x80;
            point = point << 6 | (next & 0x3F);
        }
        wellFormed &= encodedSize(point, 1) == length && point <= Character.MAX_CODE_POINT && point >> 11 != 0x1B;
        return check && !wellFormed ? INVALID : character(point, length);
    }

    private static long readUtf16(Storage storage, int address, int available, boolean check) {
        char high = (char) storage.loadHalfword(address);
        if (!Character.isHighSurrogate(high)) {
            return character(high, 2);
        }
        if (available < 4) {
            return CUT_OFF;
        }
        char low = (char) storage.loadHalfword(address + 2);
        return check && !Character.isLowSurrogate(low)
                ? INVALID
                : character(Character.MIN_SUPPLEMENTARY_CODE_POINT + ((high & 0x3FF) << 10 | (low & 0x3FF)), 4);
    }

    private static long readUtf32(Storage storage, int address) {
        int point = storage.loadWord(address);
        boolean highSurrogate = Character.isBmpCodePoint(point) && Character.isHighSurrogate((char) point);
        return Character.isValidCodePoint(point) && !highSurrogate ? character(point, 4) : INVALID;
    }

    private static long character(int point, int length) {
        return (long) length << 32 | point;
    }

    private static int encodedSize(int point, int unit) {
        if (unit == 4 || !Character.isBmpCodePoint(point)) {
            return 4;
        }
        return unit == 2 ? 2 : point < 0x80 ? 1 : point < 0x800 ? 2 : 3;
    }

    private static int encoded(int point, int unit, int size) {
        if (unit == size) {
            return point;
        }
        if (unit == 2) {
            return Character.highSurrogate(point) << 16 | Character.lowSurrogate(point);
        }
        int bytes = (0xF00 >> size & 0xFF) | point >> (6 * (size - 1));
        for (int shift = 6 * (size - 2); shift >= 0; shift -= 6) {
            bytes = bytes << 8 | 0x80 | (point >> shift & 0x3F);
        }
        return bytes;
    }
}
