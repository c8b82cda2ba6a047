package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;

/** ED and EDMK: packed digits into a pattern. */
public final class Editing {
    private static final int DIGIT_SELECTOR = 0x20;
    private static final int SIGNIFICANCE_STARTER = 0x21;
    private static final int FIELD_SEPARATOR = 0x22;
    private static final int ZONE = 0xF0;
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
        storage.prepareStore(pattern, length);
        int fill = storage.loadByte(pattern);
        int next = source;
        int waitingDigit = NO_DIGIT;
        boolean significant = false;
        boolean nonZero = false;
        for (int at = pattern; at < pattern + length; at++) {
            int character = storage.loadByte(at);
            int result = fill;
            if (character == DIGIT_SELECTOR || character == SIGNIFICANCE_STARTER) {
                int digit = waitingDigit;
                boolean plusFollows = false;
                waitingDigit = NO_DIGIT;
                if (digit == NO_DIGIT) {
                    int digits = storage.loadByte(next++);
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
                if (mark && !significant && digit != 0) {
                    Tables.mark(cpu, at);
                }
                if (significant || digit != 0) {
                    result = ZONE | digit;
                }
                nonZero |= digit != 0;
                significant = (significant || digit != 0 || character == SIGNIFICANCE_STARTER) && !plusFollows;
            } else if (character == FIELD_SEPARATOR) {
                significant = false;
                nonZero = false;
            } else if (significant) {
                result = character;
            }
            storage.storePreparedByte(at, result);
        }
        return !nonZero ? 0 : significant ? 1 : 2;
    }
}
