package org.zcics.assembler.constant;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;

/** One of the values between the quotes of a constant. */
public record NominalValue(ConstantType type, String text) {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)");
    private static final Pattern NUMBER = Pattern.compile(DECIMAL + "(E[+-]?\\d{1,4})?");
    private static final int LONGEST_NUMBER = 256;

    /** What the modifiers of a constant say. {@code bits} is the length, explicit or not. */
    public record Modifiers(int bits, int scale, int exponent) {
        int bytes() {
            return (bits + 7) / 8;
        }
    }

    /** {@code written} is what stands between the quotes. */
    public static List<NominalValue> split(ConstantType type, String written) {
        if (type.letter() == 'C') {
            return List.of(new NominalValue(type, written.replace("''", "'").replace("&&", "&")));
        }
        List<NominalValue> values = new ArrayList<>(1);
        for (String text : written.replace(" ", "").toUpperCase(Locale.ROOT).split(",", -1)) {
            NominalValue value = new NominalValue(type, text);
            value.checkDigits();
            values.add(value);
        }
        return values;
    }

    private void checkDigits() {
        if (text.isEmpty()) {
            throw Fault.CONSTANT.because("a value of this constant is empty");
        }
        boolean valid = switch (type) {
            case X -> StringUtils.containsOnly(text, "0123456789ABCDEF");
            case B -> StringUtils.containsOnly(text, "01");
            case P, Z ->
                text.length() <= LONGEST_NUMBER && DECIMAL.matcher(text).matches();
            default -> true;
        };
        if (!valid) {
            throw invalid();
        }
    }

    FaultException invalid() {
        return Fault.CONSTANT.because("'" + text + "' is not a valid value for type " + type);
    }

    FaultException tooLarge(Modifiers modifiers) {
        String size = modifiers.bits() % 8 == 0 ? modifiers.bytes() + " bytes" : modifiers.bits() + " bits";
        return Fault.CONSTANT.because(text + " does not fit in a type " + type + " constant of " + size);
    }

    /** In bytes, when there is no length modifier. */
    public int implicitLength() {
        return switch (type) {
            case C, CA, CE -> text.length();
            case CU -> 2 * text.length();
            case X -> (text.length() + 1) / 2;
            case B -> (text.length() + 7) / 8;
            case P -> digits().length() / 2 + 1;
            case Z -> digits().length();
            default -> type.implicitLength();
        };
    }

    /** S' of a decimal constant: its digits after the point. */
    public int decimalPlaces() {
        int point = type == ConstantType.P || type == ConstantType.Z || type.isDecimalFloatingPoint()
                ? text.indexOf('.')
                : -1;
        return point < 0 ? 0 : StringUtils.indexOfAnyBut(text.substring(point + 1) + " ", "0123456789");
    }

    private String digits() {
        return StringUtils.getDigits(text);
    }

    /** As many whole bytes as hold the constant's bits. */
    public byte[] encode(Modifiers modifiers, Characters characters) {
        int length = modifiers.bytes();
        String sign = text.startsWith("-") ? "D" : "C";
        return switch (type) {
            case C, CA, CE, CU -> padded(characters.encode(text, type), characters.encode(" ", type), length);
            case X -> fromHex(text, length);
            case B -> rightAligned(new BigInteger(StringUtils.right(text, 8 * length), 2), length);
            case P -> fromHex(digits() + sign, length);
            case Z -> zoned(sign, length);
            case H, F, FD -> fixedPoint(modifiers);
            default -> new FloatingPoint(this, modifiers).encode();
        };
    }

    private static byte[] padded(byte[] text, byte[] blank, int length) {
        byte[] bytes = Arrays.copyOf(text, length);
        for (int index = text.length; index < length; index++) {
            bytes[index] = blank[index % blank.length];
        }
        return bytes;
    }

    private static byte[] fromHex(String digits, int length) {
        return HexFormat.of().parseHex(StringUtils.leftPad(StringUtils.right(digits, 2 * length), 2 * length, '0'));
    }

    private byte[] zoned(String sign, int length) {
        String digits = StringUtils.leftPad(StringUtils.right(digits(), length), length, '0');
        StringBuilder hex = new StringBuilder();
        for (int index = 0; index < length; index++) {
            hex.append(index == length - 1 ? sign : "F").append(digits.charAt(index));
        }
        return HexFormat.of().parseHex(hex);
    }

    private byte[] fixedPoint(Modifiers modifiers) {
        boolean unsigned = text.startsWith("U");
        BigDecimal value = number(unsigned ? text.substring(1) : text, modifiers.exponent());
        BigDecimal factor = new BigDecimal(BigInteger.ONE.shiftLeft(Math.abs(modifiers.scale())));
        BigDecimal scaled = modifiers.scale() >= 0 ? value.multiply(factor) : value.divide(factor);
        BigInteger whole = scaled.setScale(0, RoundingMode.HALF_UP).toBigInteger();
        if (whole.bitLength() > modifiers.bits() - (unsigned ? 0 : 1) || (unsigned && whole.signum() < 0)) {
            throw tooLarge(modifiers);
        }
        return rightAligned(whole, modifiers.bytes());
    }

    BigDecimal number(String written, int exponent) {
        if (written.length() > LONGEST_NUMBER || !NUMBER.matcher(written).matches()) {
            throw invalid();
        }
        return new BigDecimal(written).scaleByPowerOfTen(exponent);
    }

    /** The low bytes of a number in two's complement. */
    public static byte[] rightAligned(BigInteger value, int length) {
        byte[] all = value.toByteArray();
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, (byte) (value.signum() < 0 ? -1 : 0));
        int count = Math.min(length, all.length);
        System.arraycopy(all, all.length - count, bytes, length - count, count);
        return bytes;
    }
}
