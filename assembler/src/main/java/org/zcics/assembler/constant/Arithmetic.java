package org.zcics.assembler.constant;

import org.zcics.assembler.source.Fault;

/** The assembler's arithmetic: 32 bits, in which overflow is an error and division by zero gives zero. */
public final class Arithmetic {
    private Arithmetic() {}

    public static int apply(char operator, long left, long right) {
        long result = switch (operator) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            default -> right == 0 ? 0 : left / right;
        };
        if (result != (int) result) {
            throw Fault.OVERFLOW.because(left + " " + operator + " " + right + " does not fit in 32 bits");
        }
        return (int) result;
    }
}
