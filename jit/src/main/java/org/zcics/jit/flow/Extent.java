package org.zcics.jit.flow;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.machine.StoreGuard;

/** Bytes at a short displacement past one register. */
public record Extent(int base, int displacement, int length) {
    /** Null unless the operand has a short displacement and just one register, as its base or as its index. */
    public static @Nullable Extent of(Operand operand, long bits, int length) {
        if (!(operand instanceof Operand.Address address)) {
            return null;
        }
        int base = address.baseRegister(bits);
        int index = address.indexRegister(bits);
        int displacement = address.displacement(bits);
        return (base == 0) != (index == 0) && displacement >= 0 && displacement < StoreGuard.MARGIN
                ? new Extent(base + index, displacement, length)
                : null;
    }

    public boolean covers(Extent other) {
        return other.base == base && joined(other).equals(this);
    }

    /** Whether another's bytes are the last of these, or all of them. */
    public boolean endsWith(Extent other) {
        return other.base == base
                && other.length <= length
                && other.displacement + other.length == displacement + length;
    }

    /** These bytes, those of another with the same base, and all between. */
    public Extent joined(Extent other) {
        int from = Math.min(displacement, other.displacement);
        return new Extent(base, from, Math.max(displacement + length, other.displacement + other.length) - from);
    }
}
