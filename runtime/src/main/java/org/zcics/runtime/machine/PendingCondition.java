package org.zcics.runtime.machine;

/**
 * How translated code holds the condition code: as the kind of instruction that last set it, and two numbers. A branch
 * tests the numbers directly, and the code itself is worked out only when something else needs it.
 */
public enum PendingCondition {
    /** The first number is the code. */
    VALUE,
    COMPARE,
    /** Of the first number. */
    NON_ZERO,
    ADD,
    SUBTRACT,
    ADD_LOGICAL,
    SUBTRACT_LOGICAL,
    TEST_UNDER_MASK;

    private static final PendingCondition[] KINDS = values();

    /** {@code kind} is an ordinal. */
    public static int resolve(int kind, int first, int second) {
        return kind == 0 ? first : workOut(kind, first, second);
    }

    private static int workOut(int kind, int first, int second) {
        long left = (long) first << Integer.SIZE;
        long right = (long) second << Integer.SIZE;
        return switch (KINDS[kind]) {
            case VALUE -> first;
            case COMPARE -> ConditionCode.compare(left, right);
            case NON_ZERO -> ConditionCode.nonZero(left);
            case ADD -> ConditionCode.add(left, right);
            case SUBTRACT -> ConditionCode.subtract(left, right);
            case ADD_LOGICAL -> ConditionCode.addLogical(left, right);
            case SUBTRACT_LOGICAL -> ConditionCode.subtractLogical(left, right);
            case TEST_UNDER_MASK -> ConditionCode.testUnderMask(left, right);
        };
    }
}
