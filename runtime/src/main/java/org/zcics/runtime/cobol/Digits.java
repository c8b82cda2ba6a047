package org.zcics.runtime.cobol;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.FieldType.Sign;
import org.zcics.runtime.machine.ProgramCheck;

/** A decimal number as its digits, one to a byte. They need not be valid: a MOVE carries bad digits along. */
final class Digits {
    static final int ZONE = 0xF0;
    static final byte PLUS = 0x4E;
    static final byte MINUS = 0x60;

    private static final int LONG_DIGITS = 18;
    private static final int POSITIVE = 0xC;
    private static final int NEGATIVE = 0xD;
    private static final int UNSIGNED = 0xF;

    private final byte[] digits;
    private final int scale;
    private final boolean negative;

    Digits(byte[] digits, int scale, boolean negative) {
        this.digits = digits;
        this.scale = scale;
        this.negative = negative;
    }

    /** The digits of a value down to the last place of {@code type}. */
    static Digits of(BigDecimal value, FieldType type) {
        BigDecimal whole = value.abs().scaleByPowerOfTen(type.scale()).setScale(0, RoundingMode.DOWN);
        byte[] digits = new byte[whole.precision()];
        if (digits.length <= LONG_DIGITS) {
            long rest = whole.longValue();
            for (int at = digits.length - 1; at >= 0; at--, rest /= 10) {
                digits[at] = (byte) (rest % 10);
            }
        } else {
            String text = whole.toPlainString();
            for (int at = 0; at < digits.length; at++) {
                digits[at] = (byte) (text.charAt(at) - '0');
            }
        }
        return new Digits(digits, type.scale(), value.signum() < 0 && whole.signum() != 0);
    }

    /** A field that is not numeric is taken for an unsigned integer. */
    static Digits unchecked(FieldType type, byte[] bytes) {
        if (type.kind() == Kind.NUMERIC_EDITED) {
            return EditedNumber.read(type, bytes);
        }
        boolean packed = type.kind() == Kind.PACKED;
        byte[] digits = new byte[type.isNumeric() ? type.digits() : bytes.length];
        int first = packed ? 2 * bytes.length - 1 - digits.length : type.sign() == Sign.LEADING_SEPARATE ? 1 : 0;
        for (int at = 0, from = first; at < digits.length; at++, from++) {
            digits[at] = (byte) ((packed ? bytes[from / 2] >> (from % 2 == 0 ? 4 : 0) : bytes[from]) & 15);
        }
        int sign = signOf(type, bytes);
        return new Digits(digits, type.scale(), type.isSigned() && (sign == NEGATIVE || sign == 0xB));
    }

    /** For arithmetic, which like the machine's looks at digits and signs but not at zones. */
    static Digits checked(FieldType type, byte[] bytes) {
        if ((type.isSigned() || type.kind() == Kind.PACKED) && type.isNumeric() && signOf(type, bytes) < 0xA) {
            throw badData();
        }
        return unchecked(type, bytes);
    }

    static boolean areValid(FieldType type, byte[] bytes) {
        if (type.kind() != Kind.PACKED && type.kind() != Kind.ZONED) {
            return hasZones(bytes, -1) && new Digits(bytes, 0, false).allDecimal();
        }
        int sign = signOf(type, bytes);
        boolean signIsValid = sign == UNSIGNED || (type.isSigned() && (sign == POSITIVE || sign == NEGATIVE));
        boolean restIsValid = type.kind() == Kind.PACKED
                ? type.digits() % 2 == 1 || bytes[0] >> 4 == 0
                : hasZones(bytes, signPlace(type, bytes));
        return signIsValid && restIsValid && unchecked(type, bytes).allDecimal();
    }

    private static boolean hasZones(byte[] bytes, int except) {
        for (int at = 0; at < bytes.length; at++) {
            if ((bytes[at] & ZONE) != ZONE && at != except) {
                return false;
            }
        }
        return true;
    }

    private static int signPlace(FieldType type, byte[] bytes) {
        return type.sign() == Sign.LEADING || type.sign() == Sign.LEADING_SEPARATE ? 0 : bytes.length - 1;
    }

    /** As a packed sign; 0 if a separate one is neither plus nor minus. */
    private static int signOf(FieldType type, byte[] bytes) {
        int holder = bytes.length == 0 ? 0 : bytes[signPlace(type, bytes)];
        if (type.sign().isSeparate()) {
            return holder == PLUS ? POSITIVE : holder == MINUS ? NEGATIVE : 0;
        }
        return (type.kind() == Kind.PACKED ? holder : holder >> 4) & 15;
    }

    private static ProgramCheck badData() {
        return ProgramCheck.data(0, "not a valid decimal number");
    }

    private boolean allDecimal() {
        for (byte digit : digits) {
            if ((digit & 15) > 9) {
                return false;
            }
        }
        return true;
    }

    boolean isNegative() {
        return negative;
    }

    BigDecimal value() {
        if (!allDecimal()) {
            throw badData();
        }
        BigInteger head = BigInteger.ZERO;
        long units = 0;
        for (int at = 0; at < digits.length; at++) {
            if (at > 0 && (digits.length - at) % LONG_DIGITS == 0) {
                head = head.add(BigInteger.valueOf(units)).multiply(BigInteger.TEN.pow(LONG_DIGITS));
                units = 0;
            }
            units = 10 * units + digits[at];
        }
        if (head.signum() == 0) {
            return BigDecimal.valueOf(negative ? -units : units, scale);
        }
        BigDecimal magnitude = new BigDecimal(head.add(BigInteger.valueOf(units)), scale);
        return negative ? magnitude.negate() : magnitude;
    }

    /** The digits that fall into the places of {@code type}. */
    byte[] alignedTo(FieldType type) {
        byte[] aligned = new byte[type.digits()];
        int shift = digits.length - scale - (aligned.length - type.scale());
        for (int at = Math.max(0, -shift); at < aligned.length && at + shift < digits.length; at++) {
            aligned[at] = digits[at + shift];
        }
        return aligned;
    }

    /** Into a zoned, packed or numeric-edited field. */
    byte[] write(FieldType type) {
        if (type.kind() == Kind.NUMERIC_EDITED) {
            if (!allDecimal()) {
                throw badData();
            }
            return EditedNumber.write(type, this);
        }
        byte[] aligned = alignedTo(type);
        byte[] bytes = new byte[type.size()];
        int sign = !type.isSigned() ? UNSIGNED : negative ? NEGATIVE : POSITIVE;
        int place = signPlace(type, bytes);
        if (type.kind() == Kind.PACKED) {
            for (int at = 0, to = 2 * bytes.length - 1 - aligned.length; at < aligned.length; at++, to++) {
                bytes[to / 2] |= (byte) (aligned[at] << (to % 2 == 0 ? 4 : 0));
            }
            bytes[place] |= (byte) sign;
            return bytes;
        }
        for (int at = 0, to = type.sign() == Sign.LEADING_SEPARATE ? 1 : 0; at < aligned.length; at++, to++) {
            bytes[to] = (byte) (ZONE | aligned[at]);
        }
        bytes[place] = type.sign().isSeparate() ? (negative ? MINUS : PLUS) : (byte) (sign << 4 | (bytes[place] & 15));
        return bytes;
    }
}
