package org.zcics.runtime.machine;

import java.util.Locale;

/** The causes of a program check, with their program-interruption codes. */
public enum Interruption {
    OPERATION(0x01),
    PRIVILEGED_OPERATION(0x02),
    EXECUTE(0x03),
    PROTECTION(0x04),
    ADDRESSING(0x05),
    SPECIFICATION(0x06),
    DATA(0x07),
    FIXED_POINT_OVERFLOW(0x08),
    FIXED_POINT_DIVIDE(0x09),
    DECIMAL_OVERFLOW(0x0A),
    DECIMAL_DIVIDE(0x0B),
    HFP_EXPONENT_OVERFLOW(0x0C),
    HFP_EXPONENT_UNDERFLOW(0x0D),
    HFP_SIGNIFICANCE(0x0E),
    HFP_DIVIDE(0x0F),
    SPECIAL_OPERATION(0x13),
    HFP_SQUARE_ROOT(0x1D),
    STACK_FULL(0x30),
    STACK_EMPTY(0x31);

    private final int code;

    Interruption(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    /** Such as {@code decimal divide exception}. */
    public String description() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ').replace("hfp", "HFP") + " exception";
    }
}
