package org.zcics.runtime.cobol;

/**
 * A step of arithmetic. A script has them in postfix order, each as its ordinal and a byte that tells how many decimal
 * places its result keeps.
 */
public enum Operator {
    /** Takes the next argument. */
    OPERAND,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER;

    /** In place of a number of decimal places. */
    public static final byte FLOATING = Byte.MAX_VALUE;
}
