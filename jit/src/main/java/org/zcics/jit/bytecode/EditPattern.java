package org.zcics.jit.bytecode;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.zcics.runtime.operation.Editing;

/** A pattern of ED. Its bytes are known by their places, counted from 0. */
final class EditPattern {
    /** Has room for 15 digits with their punctuation and CR. */
    private static final int LONGEST = 3 * Long.BYTES;

    private static final int MOST_DIGITS = 15;

    private final byte[] bytes;

    EditPattern(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Whether it takes just the digits of one packed number of up to eight bytes. */
    boolean isPlain() {
        return bytes.length <= LONGEST
                && digitsFrom(0) % 2 == 1
                && digitsFrom(0) <= MOST_DIGITS
                && places().noneMatch(place -> at(place) == Editing.FIELD_SEPARATOR);
    }

    int length() {
        return bytes.length;
    }

    int sourceLength() {
        return digitsFrom(0) / 2 + 1;
    }

    int at(int place) {
        return bytes[place] & 0xFF;
    }

    boolean takesDigit(int place) {
        return at(place) == Editing.DIGIT_SELECTOR || at(place) == Editing.SIGNIFICANCE_STARTER;
    }

    /** How many digits go to this place and those after it. */
    int digitsFrom(int place) {
        return (int) places().skip(place).filter(this::takesDigit).count();
    }

    /** The first place that is significant whatever the digits are, or else the length. */
    int firstForced() {
        return places().filter(place -> at(place) == Editing.SIGNIFICANCE_STARTER)
                .map(place -> place + 1)
                .findFirst()
                .orElse(bytes.length);
    }

    /** A bit for each place that takes a digit, the lowest for the last place. */
    int selectors() {
        return places().reduce(0, (bits, place) -> bits << 1 | (takesDigit(place) ? 1 : 0));
    }

    private IntStream places() {
        return IntStream.range(0, bytes.length);
    }

    /** The places from {@code from} to just before {@code to}, which are at most eight. */
    record Stretch(int from, int to) {
        int length() {
            return to - from;
        }

        IntStream places() {
            return IntStream.range(from, to);
        }

        /** A byte for each place, the last lowest. */
        long number(IntUnaryOperator byteAt) {
            return places().mapToLong(byteAt::applyAsInt).reduce(0, (number, next) -> number << Byte.SIZE | next);
        }

        long mask(IntPredicate chosen) {
            return number(place -> chosen.test(place) ? 0xFF : 0);
        }
    }

    Stretch[] stretches() {
        return places().filter(place -> place % Long.BYTES == 0)
                .mapToObj(place -> new Stretch(place, Math.min(place + Long.BYTES, bytes.length)))
                .toArray(Stretch[]::new);
    }
}
