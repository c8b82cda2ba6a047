package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;

/** ED and EDMK: packed digits into a pattern. */
public final class Editing {
    public static final int DIGIT_SELECTOR = 0x20;
    public static final int SIGNIFICANCE_STARTER = 0x21;
    public static final int FIELD_SEPARATOR = 0x22;
    public static final int ZONE = 0xF0;

    private static final int NO_DIGIT = -1;

    private Editing() {}

    public static int edit(Cpu cpu, int pattern, int length, int source) {
        return edit(cpu, pattern, length, source, false);
    }

    public static int editAndMark(Cpu cpu, int pattern, int length, int source) {
        return edit(cpu, pattern, length, source, true);
    }

    private static int edit(Cpu cpu, int pattern, int length, int source, boolean mark) {
        Storage storage = cpu.storage();
        boolean local = storage.prepareStore(pattern, length) && storage.isLocal(source, length);
        byte[] bytes = storage.bytes();
        int fill = storage.loadByte(pattern);
        int next = source;
        int waitingDigit = NO_DIGIT;
        boolean significant = false;
        int allDigits = 0;
        for (int at = pattern; at < pattern + length; at++) {
            int character = local ? bytes[at] & 0xFF : storage.loadByte(at);
            int result = fill;
            if (character == DIGIT_SELECTOR || character == SIGNIFICANCE_STARTER) {
                int digit = waitingDigit;
                boolean plusFollows = false;
                waitingDigit = NO_DIGIT;
                if (digit == NO_DIGIT) {
                    int digits = local ? bytes[next] & 0xFF : storage.loadByte(next);
                    next++;
                    digit = digits >> 4;
                    if (digit > 9) {
                        throw Packed.badData();
                    }
                    if (Packed.hasSign(digits)) {
                        plusFollows = !Packed.isNegative(digits);
                    } else {
                        waitingDigit = digits & 15;
                    }
                }
                allDigits |= digit;
                if (significant) {
                    result = ZONE | digit;
                } else if (digit != 0) {
                    result = ZONE | digit;
                    significant = true;
                    if (mark) {
                        Tables.mark(cpu, at);
                    }
                } else {
                    significant = character != DIGIT_SELECTOR;
                }
                significant &= !plusFollows;
            } else if (character == FIELD_SEPARATOR) {
                significant = false;
                allDigits = 0;
            } else if (significant) {
                result = character;
            }
            if (local) {
                bytes[at] = (byte) result;
            } else {
                storage.storePreparedByte(at, result);
            }
        }
        return allDigits == 0 ? 0 : significant ? 1 : 2;
    }
}
