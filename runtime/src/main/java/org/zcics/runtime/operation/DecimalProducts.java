package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.Storage;

/**
 * MP and DP. The second operand has at most 15 digits, so a wide first operand is worked three digits at a time, and
 * every step fits a {@code long}. The signs follow the rules of algebra, also for zero.
 */
public final class DecimalProducts {
    private static final long GROUP = 1000;

    private DecimalProducts() {}

    public static void multiply(Storage storage, int target, int targetLength, int source, int sourceLength) {
        requireLengths(targetLength, sourceLength);
        long first = Packed.tailBytes(storage, target, targetLength);
        long second = Packed.tailBytes(storage, source, sourceLength);
        long head = Packed.head(storage, target, targetLength);
        long tail = Packed.tail(first);
        long multiplier = Packed.tail(second);
        if (!Packed.fits(targetLength - sourceLength, head, tail)) {
            throw ProgramCheck.data(0, "the multiplicand has fewer leading zero bytes than the multiplier has bytes");
        }
        long productHead = head * multiplier;
        long productTail = tail * multiplier;
        if (Math.multiplyHigh(tail, multiplier) != 0 || productTail < 0 || productTail >= Packed.TAIL_LIMIT) {
            long carry = 0;
            productTail = 0;
            for (long place = 1; place < Packed.TAIL_LIMIT; place *= GROUP, tail /= GROUP) {
                carry += tail % GROUP * multiplier;
                productTail += carry % GROUP * place;
                carry /= GROUP;
            }
            productHead += carry;
        }
        boolean negative = Packed.isNegative(first) != Packed.isNegative(second);
        Packed.store(storage, target, targetLength, productHead, productTail, negative);
    }

    public static void divide(Storage storage, int target, int targetLength, int source, int sourceLength) {
        requireLengths(targetLength, sourceLength);
        long first = Packed.tailBytes(storage, target, targetLength);
        long second = Packed.tailBytes(storage, source, sourceLength);
        long head = Packed.head(storage, target, targetLength);
        long tail = Packed.tail(first);
        long divisor = Packed.tail(second);
        requireQuotient(divisor != 0);
        long quotientHead = 0;
        long quotientTail = 0;
        long remainder;
        if (head == 0) {
            quotientTail = tail / divisor;
            remainder = tail - quotientTail * divisor;
        } else {
            quotientHead = head / divisor;
            remainder = head % divisor;
            for (long place = Packed.TAIL_LIMIT / GROUP; place > 0; place /= GROUP) {
                remainder = remainder * GROUP + tail / place % GROUP;
                quotientTail += remainder / divisor * place;
                remainder %= divisor;
            }
        }
        int quotientLength = targetLength - sourceLength;
        requireQuotient(Packed.fits(quotientLength, quotientHead, quotientTail));
        boolean negative = Packed.isNegative(first);
        storage.prepareStore(target, targetLength);
        Packed.store(
                storage, target, quotientLength, quotientHead, quotientTail, negative != Packed.isNegative(second));
        Packed.store(storage, target + quotientLength, sourceLength, 0, remainder, negative);
    }

    private static void requireLengths(int targetLength, int sourceLength) {
        if (sourceLength > 8 || sourceLength >= targetLength) {
            throw new ProgramCheck(
                    Interruption.SPECIFICATION,
                    "the second operand must be shorter than the first, and at most 8 bytes");
        }
    }

    private static void requireQuotient(boolean fits) {
        if (!fits) {
            throw new ProgramCheck(Interruption.DECIMAL_DIVIDE, "the divisor is zero, or the quotient is too large");
        }
    }
}
