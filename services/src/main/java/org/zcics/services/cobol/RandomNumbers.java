package org.zcics.services.cobol;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** FUNCTION RANDOM: Park and Miller's generator. A run unit that gives no seed starts from zero. */
final class RandomNumbers {
    private static final int MODULUS = Integer.MAX_VALUE;
    private static final int MULTIPLIER = 16_807;

    /** From 1 to one less than the modulus. */
    private long state = 1;

    BigDecimal next(List<BigDecimal> seed) {
        if (!seed.isEmpty()) {
            state = MathFunctions.integer(seed.get(0).remainder(BigDecimal.valueOf(MODULUS - 1)), 0, MODULUS) + 1L;
        }
        state = state * MULTIPLIER % MODULUS;
        return BigDecimal.valueOf(state).divide(BigDecimal.valueOf(MODULUS), MathContext.DECIMAL64);
    }
}
