package org.zcics.services.general;

import java.util.Arrays;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;

/** BIF DEEDIT: keeps a field's digits, right-aligned behind zeros. */
final class Deedit {
    private static final byte ZERO = (byte) 0xF0;
    private static final int MINUS_ZONE = 0xD0;
    private static final int LOWEST_SIGN_ZONE = 0xA0;

    private Deedit() {}

    static void serve(Call call) {
        int length = call.length(Option.FIELD, Option.LENGTH);
        if (length < 1) {
            throw new ConditionException(Condition.LENGERR, 0);
        }
        if (length > 1) {
            call.write(
                    Option.FIELD,
                    digits(call.read(Option.FIELD, length), call.region().codePage()));
        }
    }

    private static byte[] digits(byte[] field, CodePage codePage) {
        int last = field.length - 1;
        byte[] digits = new byte[field.length];
        Arrays.fill(digits, ZERO);
        String text = codePage.decode(field);
        boolean negative = text.endsWith("-") || text.endsWith("CR");
        int to = last;
        for (int at = last; at >= 0; at--) {
            int zone = field[at] & 0xF0;
            // The last byte may be a digit with a sign in its zone.
            boolean zoneFits = zone == 0xF0 || (at == last && zone >= LOWEST_SIGN_ZONE && !negative);
            if (zoneFits && (field[at] & 0x0F) <= 9) {
                digits[to--] = field[at];
            }
        }
        if (negative) {
            digits[last] = (byte) (MINUS_ZONE | (digits[last] & 0x0F));
        }
        return digits;
    }
}
