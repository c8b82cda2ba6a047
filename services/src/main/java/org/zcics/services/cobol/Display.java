package org.zcics.services.cobol;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.Consumer;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Sign;
import org.zcics.runtime.cobol.Moves;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.cobol.Routine;

/** DISPLAY. Numbers are shown as IBM's COBOL shows them: no decimal point, and the sign in the last digit's zone. */
final class Display {
    /** A line that NO ADVANCING keeps open is written once it is this long. */
    private static final int LONGEST_OPEN_LINE = 32_760;

    private static final byte MINUS = 0x60;

    private final Consumer<String> console;
    private final StringBuilder line = new StringBuilder();

    Display(Consumer<String> console) {
        this.console = console;
    }

    int serve(SupportCall call) {
        for (int index = 0; index < call.count(); index++) {
            Field field = call.field(index);
            line.append(
                    field.type().isFloating()
                            ? floating(field)
                            : call.codePage().printable(external(field, call.has(Routine.SEPARATE_SIGN))));
        }
        if (!call.has(Routine.NO_ADVANCING) || line.length() >= LONGEST_OPEN_LINE) {
            write();
        }
        return 0;
    }

    void flush() {
        if (!line.isEmpty()) {
            write();
        }
    }

    private void write() {
        console.accept(line.toString());
        line.setLength(0);
    }

    private static byte[] external(Field field, boolean separateSign) {
        FieldType type = field.type();
        byte[] bytes = field.bytes();
        boolean separates = separateSign && type.isSigned() && !type.sign().isSeparate();
        if (type.isDisplay() && !(separates && type.isNumeric())) {
            return bytes;
        }
        int digits = Numbers.widestDigits(type);
        FieldType shown = zoned(digits, type.scale(), Sign.LEADING_SEPARATE);
        byte[] signed = Moves.move(type, bytes, shown, shown.size());
        if (separates) {
            return signed;
        }
        boolean negative = signed[0] == MINUS;
        return Moves.move(shown, signed, zoned(digits, type.scale(), negative ? Sign.TRAILING : Sign.NONE), digits);
    }

    private static FieldType zoned(int digits, int scale, Sign sign) {
        int size = digits + (sign.isSeparate() ? 1 : 0);
        return new FieldType(FieldType.Kind.ZONED, size, digits, scale, sign, FieldType.Editing.NONE);
    }

    /** As if its picture were {@code -.9(8)E-99}, or {@code -.9(17)E-99} for a long one. */
    private static String floating(Field field) {
        int digits = field.length() == Integer.BYTES ? 8 : 17;
        BigDecimal value = field.number().round(new MathContext(digits));
        int exponent = value.signum() == 0 ? 0 : value.precision() - value.scale();
        String fraction = value.unscaledValue().abs().toString();
        return String.format(
                Locale.ROOT,
                "%c.%sE%c%02d",
                value.signum() < 0 ? '-' : ' ',
                fraction + "0".repeat(digits - fraction.length()),
                exponent < 0 ? '-' : ' ',
                Math.abs(exponent));
    }
}
