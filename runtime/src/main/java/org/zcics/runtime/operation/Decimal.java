package org.zcics.runtime.operation;

import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.Storage;

/** Packed decimal addition, comparison and shifting. See {@link Packed} for heads and tails. */
public final class Decimal {
    private static final long HEAD_LIMIT = 10 * Packed.TAIL_LIMIT;

    private Decimal() {}

    public static int add(Cpu cpu, int target, int targetLength, int source, int sourceLength) {
        return sum(cpu, target, targetLength, source, sourceLength, 1);
    }

    public static int subtract(Cpu cpu, int target, int targetLength, int source, int sourceLength) {
        return sum(cpu, target, targetLength, source, sourceLength, -1);
    }

    private static int sum(Cpu cpu, int target, int targetLength, int source, int sourceLength, int direction) {
        Storage storage = cpu.storage();
        long first = Packed.tailBytes(storage, target, targetLength);
        long second = Packed.tailBytes(storage, source, sourceLength);
        int firstSign = sign(first);
        int secondSign = direction * sign(second);
        long head = firstSign * Packed.head(storage, target, targetLength)
                + secondSign * Packed.head(storage, source, sourceLength);
        long tail = firstSign * Packed.tail(first) + secondSign * Packed.tail(second);
        boolean negative = order(head, tail) < 0;
        if (negative) {
            head = -head;
            tail = -tail;
        }
        if (tail < 0 || tail >= Packed.TAIL_LIMIT) {
            head += Math.floorDiv(tail, Packed.TAIL_LIMIT);
            tail = Math.floorMod(tail, Packed.TAIL_LIMIT);
        }
        boolean carried = head >= HEAD_LIMIT;
        return finish(cpu, target, targetLength, carried ? head - HEAD_LIMIT : head, tail, negative, carried);
    }

    public static int zeroAndAdd(Cpu cpu, int target, int targetLength, int source, int sourceLength) {
        long bytes = Packed.tailBytes(cpu.storage(), source, sourceLength);
        long head = Packed.head(cpu.storage(), source, sourceLength);
        return finish(cpu, target, targetLength, head, Packed.tail(bytes), Packed.isNegative(bytes), false);
    }

    public static int compare(Storage storage, int first, int firstLength, int second, int secondLength) {
        long left = Packed.tailBytes(storage, first, firstLength);
        long right = Packed.tailBytes(storage, second, secondLength);
        return ConditionCode.sign(order(
                sign(left) * Packed.head(storage, first, firstLength)
                        - sign(right) * Packed.head(storage, second, secondLength),
                sign(left) * Packed.tail(left) - sign(right) * Packed.tail(right)));
    }

    /** A number with the sign of a sum of signed heads and tails. The tails together are worth less than two heads. */
    private static long order(long head, long tail) {
        return head > 2 || head < -2 ? head : head * Packed.TAIL_LIMIT + tail;
    }

    private static int sign(long tailBytes) {
        return Packed.isNegative(tailBytes) ? -1 : 1;
    }

    /** The low six bits of {@code amount} are a signed count of digits to the left. */
    public static int shiftAndRound(Cpu cpu, int address, int length, int amount, int rounding) {
        long bytes = Packed.tailBytes(cpu.storage(), address, length);
        long head = Packed.head(cpu.storage(), address, length);
        long tail = Packed.tail(bytes);
        if (rounding > 9) {
            throw ProgramCheck.data(0, "the rounding digit is above 9");
        }
        int left = amount << 26 >> 26;
        boolean lost = false;
        for (int rest = left; rest > 0; rest -= Packed.TAIL_DIGITS) {
            int digits = Math.min(rest, Packed.TAIL_DIGITS);
            long scale = Packed.powerOfTen(digits);
            long kept = Packed.powerOfTen(Packed.TAIL_DIGITS - digits);
            if (head != 0 || tail >= kept) {
                lost |= head >= 10 * kept;
                head = head % (10 * kept) * scale + tail / kept;
                tail %= kept;
            }
            tail *= scale;
        }
        // All but the last digit are dropped first, and that one is rounded.
        for (int rest = -left - 1; rest > 0; rest -= Packed.TAIL_DIGITS) {
            int digits = Math.min(rest, Packed.TAIL_DIGITS);
            long scale = Packed.powerOfTen(digits);
            tail /= scale;
            if (head != 0) {
                tail += head % scale * Packed.powerOfTen(Packed.TAIL_DIGITS - digits);
                head /= scale;
            }
        }
        if (left < 0) {
            tail = (head % 10 * Packed.TAIL_LIMIT + tail + rounding) / 10;
            head /= 10;
            if (tail == Packed.TAIL_LIMIT) {
                head++;
                tail = 0;
            }
        }
        return finish(cpu, address, length, head, tail, Packed.isNegative(bytes), lost);
    }

    /** Stores a result. Zero is positive, unless it is what an overflow left. */
    private static int finish(Cpu cpu, int address, int length, long head, long tail, boolean negative, boolean lost) {
        boolean overflow = lost || !Packed.fits(length, head, tail);
        boolean zero = !overflow && (head | tail) == 0;
        Packed.store(cpu.storage(), address, length, head, tail, negative && !zero);
        if (!overflow) {
            return zero ? 0 : negative ? 1 : 2;
        }
        if (cpu.enables(Cpu.DECIMAL_OVERFLOW_MASK)) {
            throw new ProgramCheck(Interruption.DECIMAL_OVERFLOW).withConditionCode(ConditionCode.OVERFLOW);
        }
        return ConditionCode.OVERFLOW;
    }

    /** 1 for a bad sign, plus 2 for a bad digit. */
    public static int test(Storage storage, int address, int length) {
        long bytes = Packed.tailBytes(storage, address, length);
        boolean digits = Packed.areDigits(bytes >>> 4) && Packed.areDigits(Packed.headBytes(storage, address, length));
        return (Packed.hasSign(bytes) ? 0 : 1) | (digits ? 0 : 2);
    }
}
