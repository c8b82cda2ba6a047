package org.zcics.jit.bytecode;

import org.objectweb.asm.Type;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.PendingCondition;
import org.zcics.runtime.machine.Segment;
import org.zcics.runtime.machine.StoreGuard;

/** The local variables of a segment's method. The general registers follow these. */
enum Local {
    // The parameters of Segment.run.
    CPU(1, Type.getType(Cpu.class)),
    ORIGIN(2, Type.INT_TYPE),
    /** The offset that control is going to. */
    NEXT(3, Type.INT_TYPE),
    DROPPED(4, Type.LONG_TYPE),
    CALLERS(6, Type.INT_TYPE),

    DROPPED_LOW(7, Type.INT_TYPE),
    DROPPED_HIGH(8, Type.INT_TYPE),

    BYTES(9, Type.getType(byte[].class)),

    /** Together, the instructions that have run since the Cpu was last brought up to date. Each adds to the second. */
    SPENT_BEFORE(10, Type.INT_TYPE),
    SPENT(11, Type.INT_TYPE),
    /** See {@link Cpu#tooMany}. */
    TOO_MANY(12, Type.INT_TYPE),

    /** See {@link PendingCondition}. */
    CONDITION_KIND(13, Type.INT_TYPE),
    CONDITION_FIRST(14, Type.INT_TYPE),
    CONDITION_SECOND(15, Type.INT_TYPE),

    /** The last instruction that could fail: see {@link Segment#failed}. */
    POSITION(16, Type.INT_TYPE),
    /** Other than zero while control passes the head of a loop, on its way to {@link #NEXT} within it. */
    PASSING(17, Type.INT_TYPE),

    // These last for one instruction.
    SECOND_BYTE(18, Type.INT_TYPE),
    ADDRESS(19, Type.INT_TYPE),
    /** {@link #ADDRESS}, less a displacement below {@link StoreGuard#MARGIN}. */
    BASE(20, Type.INT_TYPE),
    SOURCE_ADDRESS(21, Type.INT_TYPE),
    FIRST(22, Type.INT_TYPE),
    SECOND(23, Type.INT_TYPE),
    RESULT(24, Type.INT_TYPE),
    WIDE_FIRST(25, Type.LONG_TYPE),
    WIDE_SECOND(27, Type.LONG_TYPE),
    WIDE_RESULT(29, Type.LONG_TYPE),

    /** See {@link PackedNumbers}. */
    LAST_NUMBER(31, Type.LONG_TYPE);

    /** The slot of register 0's low word. The others follow as in {@link Cpu#registers}. */
    static final int FIRST_REGISTER = 33;
    /** Slots from here on hold the pieces of a field that is being moved. */
    static final int FIRST_PIECE = FIRST_REGISTER + 2 * Cpu.HIGH;

    static final int MOST_PIECES = 5;

    /** The same as {@link #FIRST_REGISTER}, for all 64 bits of each. */
    static final int FIRST_WHOLE_REGISTER = FIRST_PIECE + 2 * MOST_PIECES;

    /** The same, for whether each register's window is clear: see {@link Guards}. */
    static final int FIRST_WINDOW = FIRST_WHOLE_REGISTER + 2 * Cpu.HIGH;

    final int slot;

    @SuppressWarnings("ImmutableEnumChecker") // ASM's types are immutable.
    final Type type;

    Local(int slot, Type type) {
        this.slot = slot;
        this.type = type;
    }

    static Local first(boolean wide) {
        return wide ? WIDE_FIRST : FIRST;
    }

    static Local second(boolean wide) {
        return wide ? WIDE_SECOND : SECOND;
    }

    static Local result(boolean wide) {
        return wide ? WIDE_RESULT : RESULT;
    }
}
