package org.zcics.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** The JDK's correctly rounded parsing is the reference for binary floating-point constants. */
class FloatingPointTest {
    @Property(tries = 300, seed = "754")
    void longBinary(@ForAll @LongRange(min = 1) long digits, @ForAll @IntRange(min = -340, max = 289) int exponent) {
        String number = digits + "E" + exponent;
        Assume.that(Double.parseDouble(number) != 0);

        assertThat(Cases.image(Cases.source(" DC DB'" + number + "'"), Extension.NONE))
                .isEqualTo("%016X", Double.doubleToLongBits(Double.parseDouble(number)));
    }

    @Property(tries = 300, seed = "754")
    void shortBinary(@ForAll @IntRange(min = 1) int digits, @ForAll @IntRange(min = -45, max = 28) int exponent) {
        String number = "-" + digits + "E" + exponent;

        assertThat(Cases.image(Cases.source(" DC EB'" + number + "'"), Extension.NONE))
                .isEqualTo("%08X00000000", Float.floatToIntBits(Float.parseFloat(number)));
    }
}
