package org.zcics.runtime.instruction;

/** An input or a result of an instruction: one operand, seen one way. */
public record Value(View view, Operand operand, long constant) {
    private static final Operand NO_OPERAND = new Operand.Immediate(Field.ABSENT, false, false);

    static final Value CONDITION_CODE = new Value(View.CONDITION_CODE, NO_OPERAND, 0);

    static Value of(long constant) {
        return new Value(View.CONSTANT, NO_OPERAND, constant);
    }

    /** Whether this is the contents of storage, and not a register, a number or an address. */
    public boolean isInStorage() {
        return view.compareTo(View.DOUBLEWORD) <= 0 && !(operand instanceof Operand.Register);
    }

    /** The number that a {@link View#FIELD} or a {@link View#CONSTANT} stands for, or that of a register operand. */
    public long number(long bits) {
        if (operand instanceof Operand.Register register) {
            return register.number(bits);
        }
        return view == View.CONSTANT ? constant : ((Operand.Immediate) operand).value(bits);
    }
}
