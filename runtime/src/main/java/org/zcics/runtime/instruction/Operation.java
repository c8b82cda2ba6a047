package org.zcics.runtime.instruction;

/**
 * What the engines do themselves, without a routine. An operation works on 64 bits if its result or its first input has
 * 64, and otherwise on 32. The table writes {@code ADD_LOGICAL} as {@code addLogical}.
 */
public enum Operation {
    /** The input unchanged. The condition code gives its sign. */
    LOAD,
    ADD,
    ADD_LOGICAL,
    SUBTRACT,
    SUBTRACT_LOGICAL,
    /** The low bits of the product. */
    MULTIPLY,
    AND,
    OR,
    XOR,
    COMPARE,
    COMPARE_LOGICAL,
    /** (bits, mask), as TM has it: mixed bits give 1. */
    TEST_UNDER_MASK,
    /** (value, amount), here and in the next two. The low six bits of the amount count. */
    SHIFT_LEFT,
    SHIFT_RIGHT,
    /** The condition code gives the sign of the result. */
    SHIFT_RIGHT_ARITHMETIC,
    /** (mask, target). In every branch the target is the last input, and is found before anything changes. */
    BRANCH_IF,
    /** (target). The result is the return address. */
    BRANCH_AND_SAVE,
    /** (target). In 24-bit mode the result also holds the length code, the condition code and the program mask. */
    BRANCH_AND_LINK,
    /** (count, target) */
    BRANCH_ON_COUNT,
    /** (index, increment, limit, target) */
    BRANCH_ON_INDEX_HIGH,
    /** (index, increment, limit, target) */
    BRANCH_ON_INDEX_LOW_OR_EQUAL,
    /** (first, second, mask, target) */
    COMPARE_AND_BRANCH,
    /** (first, second, mask, target) */
    COMPARE_LOGICAL_AND_BRANCH,
    /** (register number, address of the target) */
    EXECUTE,
    /** (number) */
    SUPERVISOR_CALL,
    NOTHING,
    /** A privileged-operation exception. */
    PRIVILEGED,
    /** An operation exception: the assembler knows the instruction, the machine does not run it. */
    UNSUPPORTED,
    /** Stands for the call of a {@link Routine}. */
    CALL;

    public boolean isBranch() {
        return compareTo(BRANCH_IF) >= 0 && compareTo(COMPARE_LOGICAL_AND_BRANCH) <= 0;
    }
}
