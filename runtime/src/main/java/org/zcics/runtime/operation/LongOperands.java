package org.zcics.runtime.operation;

import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;

/** Moves and comparisons of operands that register pairs describe. Each runs to its end at once. */
public final class LongOperands {
    /** MVCL and CLCL have 24-bit lengths, and the pad byte above the second. */
    private static final int LENGTH_BITS = 0xFF_FFFF;

    private static final int DESTRUCTIVE_OVERLAP = 3;

    private LongOperands() {}

    public static int move(Cpu cpu, int targetPair, int sourcePair) {
        int target = cpu.address(targetPair);
        int source = cpu.address(sourcePair);
        int targetLength = cpu.word(targetPair + 1) & LENGTH_BITS;
        int sourceLength = cpu.word(sourcePair + 1) & LENGTH_BITS;
        int moved = Math.min(targetLength, sourceLength);
        if (target > source && target - source < moved) {
            advanceBoth(cpu, targetPair, 0, sourcePair, 0);
            return DESTRUCTIVE_OVERLAP;
        }
        moveAndPad(cpu.storage(), target, targetLength, source, moved, cpu.word(sourcePair + 1) >>> 24, 1);
        advanceBoth(cpu, targetPair, targetLength, sourcePair, moved);
        return ConditionCode.compare(targetLength, sourceLength);
    }

    public static int moveExtended(Cpu cpu, int targetPair, int sourcePair, int pad, int size) {
        int targetLength = Pairs.length(cpu, targetPair, size);
        int sourceLength = Pairs.length(cpu, sourcePair, size);
        int moved = Math.min(targetLength, sourceLength);
        moveAndPad(cpu.storage(), cpu.address(targetPair), targetLength, cpu.address(sourcePair), moved, pad, size);
        advanceBoth(cpu, targetPair, targetLength, sourcePair, moved);
        return ConditionCode.compare(targetLength, sourceLength);
    }

    private static void moveAndPad(Storage storage, int target, int length, int source, int moved, int pad, int size) {
        if (length == 0) {
            return;
        }
        storage.requireReadable(source, moved);
        storage.prepareStore(target, length);
        if (moved > 0) {
            storage.copy(target, source, moved);
        }
        if (size == 1 && moved < length) {
            storage.fill(target + moved, length - moved, pad);
        }
        for (int at = moved; size == 2 && at < length; at += 2) {
            storage.storeHalfword(target + at, pad);
        }
    }

    public static int compare(Cpu cpu, int first, int second) {
        int firstLength = cpu.word(first + 1) & LENGTH_BITS;
        int secondLength = cpu.word(second + 1) & LENGTH_BITS;
        return comparePadded(cpu, first, firstLength, second, secondLength, cpu.word(second + 1) >>> 24, 1);
    }

    public static int compareExtended(Cpu cpu, int first, int second, int pad, int size) {
        int character = pad & (size == 1 ? 0xFF : 0xFFFF);
        return comparePadded(
                cpu, first, Pairs.length(cpu, first, size), second, Pairs.length(cpu, second, size), character, size);
    }

    private static int comparePadded(
            Cpu cpu, int firstPair, int firstLength, int secondPair, int secondLength, int pad, int size) {
        Storage storage = cpu.storage();
        int first = cpu.address(firstPair);
        int second = cpu.address(secondPair);
        int at = Fields.mismatch(storage, first, second, Math.min(firstLength, secondLength)) & -size;
        int code = 0;
        for (; at < Math.max(firstLength, secondLength); at += size) {
            code = ConditionCode.compare(
                    at < firstLength ? storage.load(first + at, size) : pad,
                    at < secondLength ? storage.load(second + at, size) : pad);
            if (code != 0) {
                break;
            }
        }
        advanceBoth(cpu, firstPair, Math.min(at, firstLength), secondPair, Math.min(at, secondLength));
        return code;
    }

    /** R0 gives the length of the substring, and R1 the pad byte. A negative operand length counts as zero. */
    public static int compareUntilSubstringEqual(Cpu cpu, int firstPair, int secondPair) {
        Storage storage = cpu.storage();
        int wanted = cpu.word(0) & 0xFF;
        int pad = cpu.word(1) & 0xFF;
        int firstLength = signedLength(cpu, firstPair);
        int secondLength = signedLength(cpu, secondPair);
        int start = 0;
        int at = 0;
        for (; at - start < wanted && at < Math.max(firstLength, secondLength); at++) {
            int first = at < firstLength ? storage.loadByte(cpu.address(firstPair) + at) : pad;
            int second = at < secondLength ? storage.loadByte(cpu.address(secondPair) + at) : pad;
            if (first != second) {
                start = at + 1;
            }
        }
        advanceBoth(cpu, firstPair, Math.min(start, firstLength), secondPair, Math.min(start, secondLength));
        return at - start == wanted ? 0 : at > start ? 1 : 2;
    }

    private static int signedLength(Cpu cpu, int pair) {
        int sign = cpu.mode() == AddressingMode.BITS_64 ? cpu.highWord(pair + 1) : cpu.word(pair + 1);
        return sign < 0 ? 0 : Pairs.length(cpu, pair);
    }

    public static int checksum(Cpu cpu, int register, int pair) {
        int address = cpu.address(pair);
        int length = Pairs.length(cpu, pair);
        long sum = Integer.toUnsignedLong(cpu.word(register));
        for (int at = 0; at < length; at += 4) {
            int size = Math.min(4, length - at);
            sum += cpu.storage().load(address + at, size) << (32 - 8 * size);
            sum = (sum & 0xFFFF_FFFFL) + (sum >>> 32);
        }
        cpu.setWord(register, (int) sum);
        Pairs.advance(cpu, pair, length);
        return 0;
    }

    /** One pair may be named as both operands, and then advances once. */
    private static void advanceBoth(Cpu cpu, int first, int firstCount, int second, int secondCount) {
        Pairs.advance(cpu, first, firstCount);
        if (second != first) {
            Pairs.advance(cpu, second, secondCount);
        }
    }
}
