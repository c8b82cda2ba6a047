package org.zcics.runtime.cobol;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.text.CodePage;

/** The whole meaning of MOVE. The compiler uses it on constants, and programs for what they do not do in line. */
public final class Moves {
    /** Of characters that are moved to a number, only so many count. */
    private static final int MOST_DIGITS = 31;

    private Moves() {}

    /** What a field of type {@code to}, now {@code length} bytes long, holds after the move. */
    public static byte[] move(FieldType from, byte[] source, FieldType to, int length) {
        if (from.kind() == Kind.GROUP || to.kind() == Kind.GROUP) {
            return aligned(source, length, to.editing().justified());
        }
        if (to.receivesNumbers() || to.kind() == Kind.POINTER) {
            return moveNumber(from, source, to);
        }
        byte[] text = characters(from, source);
        return to.kind() == Kind.TEXT_EDITED
                ? edited(text, to.editing().symbols())
                : aligned(text, length, to.editing().justified());
    }

    /** The move of a figurative constant other than ZERO to a number. */
    public static byte[] fill(byte[] pattern, FieldType to, int length) {
        byte[] text = new byte[length];
        for (int at = 0; at < length; at++) {
            text[at] = pattern[at % pattern.length];
        }
        if (to.receivesNumbers() && Digits.areValid(FieldType.text(length), pattern)) {
            int places = Math.max(to.digits() - to.scale(), 1);
            return moveNumber(FieldType.text(places), fill(pattern, FieldType.text(places), places), to);
        }
        return to.kind() == Kind.TEXT_EDITED ? edited(text, to.editing().symbols()) : text;
    }

    /** A field as text: a number is its digits, without sign or decimal point. */
    public static byte[] characters(FieldType type, byte[] bytes) {
        if (!type.isNumeric()) {
            return bytes;
        }
        int scale = Math.max(type.scale(), 0);
        int digits = type.digits() + scale - type.scale();
        FieldType plain = new FieldType(Kind.ZONED, digits, digits, scale, FieldType.Sign.NONE, FieldType.Editing.NONE);
        return moveNumber(type, bytes, plain);
    }

    private static byte[] moveNumber(FieldType from, byte[] source, FieldType to) {
        if (from.isBinary() || from.isFloating()) {
            BigDecimal value = Numbers.read(from, source);
            boolean rounds = from.isFloating() && !to.isFloating();
            return Numbers.write(to, rounds ? value.setScale(to.scale(), RoundingMode.HALF_UP) : value);
        }
        boolean tooLong = !from.receivesNumbers() && source.length > MOST_DIGITS;
        byte[] used = tooLong ? Arrays.copyOfRange(source, source.length - MOST_DIGITS, source.length) : source;
        Digits digits = Digits.unchecked(from, used);
        return to.isBinary() || to.isFloating() ? Numbers.write(to, digits.value()) : digits.write(to);
    }

    private static byte[] aligned(byte[] text, int length, boolean right) {
        byte[] result = new byte[length];
        int moved = Math.min(length, text.length);
        Arrays.fill(result, CodePage.SPACE);
        System.arraycopy(text, right ? text.length - moved : 0, result, right ? length - moved : 0, moved);
        return result;
    }

    private static byte[] edited(byte[] text, String symbols) {
        byte[] result = new byte[symbols.length()];
        for (int at = 0, next = 0; at < result.length; at++) {
            result[at] = switch (symbols.charAt(at)) {
                case 'B' -> CodePage.SPACE;
                case '0', '/' -> EditedNumber.ebcdic(symbols.charAt(at));
                default -> next < text.length ? text[next++] : CodePage.SPACE;
            };
        }
        return result;
    }
}
