package org.zcics.runtime.cobol;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import org.zcics.runtime.cobol.FieldType.Kind;

/** Reads and writes the value of a numeric or numeric-edited field. */
public final class Numbers {
    private Numbers() {}

    /** Bad decimal data is a program check. */
    public static BigDecimal read(FieldType type, byte[] bytes) {
        return switch (type.kind()) {
            case BINARY, NATIVE, INDEX, POINTER -> readBinary(type, bytes);
            case FLOAT -> HexFloat.read(bytes);
            case DECIMAL -> {
                ByteBuffer buffer = ByteBuffer.wrap(bytes);
                int scale = buffer.getInt();
                byte[] packed = new byte[buffer.remaining()];
                buffer.get(packed);
                yield read(decimalDigits(scale), packed);
            }
            default -> Digits.checked(type, bytes).value();
        };
    }

    /** Digits that the field has no room for are lost, at either end. */
    public static byte[] write(FieldType type, BigDecimal value) {
        return switch (type.kind()) {
            case BINARY, NATIVE, INDEX, POINTER -> writeBinary(type, value);
            case FLOAT -> HexFloat.write(value, type.size());
            case DECIMAL -> {
                BigDecimal rounded = value.round(MathContext.DECIMAL128);
                yield ByteBuffer.allocate(type.size())
                        .putInt(rounded.scale())
                        .put(write(decimalDigits(rounded.scale()), rounded))
                        .array();
            }
            default -> Digits.of(value, type).write(type);
        };
    }

    /** Whether a value, which has the field's scale, can be stored without a size error. */
    public static boolean fits(FieldType type, BigDecimal value) {
        if (type.isFloating()) {
            return type.kind() == Kind.DECIMAL || value.abs().compareTo(HexFloat.LIMIT) < 0;
        }
        if (type.isBinary() && type.kind() != Kind.BINARY) {
            BigInteger units = type.isSigned()
                    ? value.unscaledValue()
                    : value.unscaledValue().abs();
            return units.bitLength() <= Byte.SIZE * type.size() - (type.isSigned() ? 1 : 0);
        }
        return value.signum() == 0 || value.precision() <= type.digits();
    }

    /** Whether the field passes the class test NUMERIC. */
    public static boolean isValid(FieldType type, byte[] bytes) {
        return Digits.areValid(type, bytes);
    }

    /** How many digits it takes to show any value of a fixed-point field. */
    public static int widestDigits(FieldType type) {
        if (!type.isBinary() || type.kind() == Kind.BINARY) {
            return type.digits();
        }
        return type.size() == Long.BYTES ? (type.isSigned() ? 19 : 20) : type.size() == Integer.BYTES ? 10 : 5;
    }

    private static FieldType decimalDigits(int scale) {
        return FieldType.packed(2 * (FieldType.DECIMAL.size() - Integer.BYTES) - 1, scale);
    }

    private static BigDecimal readBinary(FieldType type, byte[] bytes) {
        long units = type.isSigned() && bytes[0] < 0 ? -1 : 0;
        for (byte next : bytes) {
            units = units << Byte.SIZE | (next & 0xFF);
        }
        return units < 0 && !type.isSigned()
                ? new BigDecimal(new BigInteger(1, bytes), type.scale())
                : BigDecimal.valueOf(units, type.scale());
    }

    private static byte[] writeBinary(FieldType type, BigDecimal value) {
        BigDecimal whole = (type.isSigned() ? value : value.abs())
                .scaleByPowerOfTen(type.scale())
                .setScale(0, RoundingMode.DOWN);
        if (type.kind() == Kind.BINARY && whole.precision() > type.digits()) {
            whole = whole.remainder(BigDecimal.TEN.pow(type.digits()));
        }
        long units = whole.longValue();
        byte[] bytes = new byte[type.size()];
        for (int at = bytes.length - 1; at >= 0; at--, units >>= Byte.SIZE) {
            bytes[at] = (byte) units;
        }
        return bytes;
    }
}
