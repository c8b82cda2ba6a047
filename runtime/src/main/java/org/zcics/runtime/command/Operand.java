package org.zcics.runtime.command;

/**
 * Where one call of a command has the value of an option.
 *
 * @param slot its place in the list that R1 addresses, for the forms that have one
 * @param value what {@code form} says
 * @param text for {@link Form#TEXT}, its bytes, one in each {@code char}
 */
public record Operand(Parameter parameter, Form form, int slot, int value, String text) {
    /** The {@code value} of storage whose length the compiler could not tell. */
    public static final int UNKNOWN_LENGTH = -1;

    /** A form's place here is stored in load modules: add new ones at the end. */
    public enum Form {
        /** The option stands alone. */
        ALONE,
        /** The slot holds the address of storage, or of a label; {@code value} is its implied length. */
        ADDRESS,
        /** As {@link #ADDRESS}, but a constant: nothing is stored there. */
        LITERAL,
        /** The slot holds the value itself. */
        VALUE,
        /** {@code value} is the value. */
        CONSTANT,
        /** {@code text} is the value. */
        TEXT,
        /** {@code value} is the number of the register that the command sets. */
        REGISTER;

        public boolean hasSlot() {
            return this == ADDRESS || this == LITERAL || this == VALUE;
        }
    }
}
