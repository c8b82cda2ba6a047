package org.zcics.services.counter;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import org.apache.commons.lang3.StringUtils;

/** A counter. Its value is the next number to give out, and one past the maximum once it is at its limit. */
record Counter(BigInteger value, BigInteger minimum, BigInteger maximum) {
    /** Fields that a later release adds at the end are skipped. */
    static Counter parse(byte[] stored) {
        String[] fields = StringUtils.split(new String(stored, StandardCharsets.US_ASCII));
        return new Counter(new BigInteger(fields[0]), new BigInteger(fields[1]), new BigInteger(fields[2]));
    }

    byte[] toBytes() {
        return (value + " " + minimum + " " + maximum).getBytes(StandardCharsets.US_ASCII);
    }

    Counter at(BigInteger newValue) {
        return new Counter(newValue, minimum, maximum);
    }

    Counter rewound() {
        return at(minimum);
    }

    /** How many numbers it has left. */
    BigInteger left() {
        return maximum.subtract(value).add(BigInteger.ONE);
    }

    boolean isValid() {
        return value.compareTo(minimum) >= 0 && left().signum() >= 0;
    }
}
