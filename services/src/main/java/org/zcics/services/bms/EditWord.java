package org.zcics.services.bms;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.text.CodePage;

/** zCICS's PICIN and PICOUT for assembler: an ED pattern whose first byte fills, or floats before the first digit. */
final class EditWord {
    private static final int DIGIT_SELECTOR = 0x20;
    private static final int SIGNIFICANCE_STARTER = 0x21;
    private static final int ASTERISK = 0x5C;
    private static final int ZERO = 0xF0;
    private static final int LOWEST_SIGN_ZONE = 0xA0;

    private EditWord() {}

    /** Edits zoned digits, passing over nulls and blanks. Null if they are no number, or more than the pattern holds. */
    static byte @Nullable [] edit(byte[] pattern, byte[] data, int offset, int length) {
        byte[] digits = significantDigits(data, offset, length);
        int places = 0;
        for (byte code : pattern) {
            places += code == DIGIT_SELECTOR || code == SIGNIFICANCE_STARTER ? 1 : 0;
        }
        if (digits == null || digits.length > places) {
            return null;
        }
        byte fill = pattern[0] == ASTERISK ? ASTERISK : CodePage.SPACE;
        byte[] edited = new byte[pattern.length];
        edited[0] = fill;
        int lastFill = 0;
        int next = digits.length - places;
        boolean significant = false;
        for (int at = 1; at < pattern.length; at++) {
            byte code = pattern[at];
            boolean isDigit = code == DIGIT_SELECTOR || code == SIGNIFICANCE_STARTER;
            significant |= isDigit && next >= 0;
            edited[at] = !significant ? fill : !isDigit ? code : (byte) (next < 0 ? ZERO : ZERO | digits[next]);
            lastFill = significant ? lastFill : at;
            significant |= code == SIGNIFICANCE_STARTER;
            next += isDigit ? 1 : 0;
        }
        edited[lastFill] = significant ? pattern[0] : fill;
        return edited;
    }

    /** The digits from the first that is not zero. As for PACK, only the last byte's zone counts, as the sign. */
    private static byte @Nullable [] significantDigits(byte[] data, int offset, int length) {
        byte[] digits = new byte[length];
        int count = 0;
        int last = ZERO;
        for (int at = offset; at < offset + length; at++) {
            int code = data[at] & 0xFF;
            if (code == 0 || code == CodePage.SPACE) {
                continue;
            } else if ((code & 0xF) > 9) {
                return null;
            } else if (count > 0 || (code & 0xF) != 0) {
                digits[count++] = (byte) (code & 0xF);
            }
            last = code;
        }
        return last < LOWEST_SIGN_ZONE ? null : Arrays.copyOf(digits, count);
    }
}
