package org.zcics.runtime.cobol;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * What a field's bytes mean.
 *
 * @param size in bytes; the greatest, if the field's length varies
 * @param digits the digit positions that are stored
 * @param scale how many places the decimal point stands left of the last stored digit; P can make it negative
 */
public record FieldType(Kind kind, int size, int digits, int scale, Sign sign, Editing editing) {
    /** Compiled programs store the ordinals, so a new kind goes at the end. */
    public enum Kind {
        GROUP,
        ALPHANUMERIC,
        ALPHABETIC,
        TEXT_EDITED,
        NUMERIC_EDITED,
        ZONED,
        PACKED,
        /** Binary, and cut to the digits of its picture. */
        BINARY,
        /** Binary, and cut only to its size. */
        NATIVE,
        /** Hexadecimal floating point. */
        FLOAT,
        /** An occurrence number. */
        INDEX,
        POINTER,
        /** A floating-point intermediate result: a word that holds the scale, then packed digits. */
        DECIMAL
    }

    /** Compiled programs store the ordinals. Every signed kind but ZONED has TRAILING. */
    public enum Sign {
        NONE,
        TRAILING,
        LEADING,
        TRAILING_SEPARATE,
        LEADING_SEPARATE;

        public boolean isSeparate() {
            return this == TRAILING_SEPARATE || this == LEADING_SEPARATE;
        }
    }

    /**
     * What happens to data as it is moved in.
     *
     * @param symbols of an edited picture, without repeat counts or P, and with {@code $ . ,} in their usual roles
     * @param currency the byte that {@code $} stands for
     */
    public record Editing(
            String symbols, boolean justified, boolean blankWhenZero, boolean decimalComma, byte currency) {
        public static final Editing NONE = new Editing("", false, false, false, (byte) 0);
    }

    public static final FieldType HALFWORD = number(Kind.NATIVE, 2, 4, 0);
    public static final FieldType FULLWORD = number(Kind.NATIVE, 4, 9, 0);
    public static final FieldType DOUBLEWORD = number(Kind.NATIVE, 8, 18, 0);
    public static final FieldType INDEX = number(Kind.INDEX, 4, 9, 0);
    public static final FieldType POINTER = new FieldType(Kind.POINTER, 4, 9, 0, Sign.NONE, Editing.NONE);
    public static final FieldType DECIMAL = number(Kind.DECIMAL, 24, 34, 0);

    private static final int JUSTIFIED = 1;
    private static final int BLANK_WHEN_ZERO = 2;
    private static final int DECIMAL_COMMA = 4;
    private static final int FIXED_PART = 14;

    public static FieldType text(int size) {
        return new FieldType(Kind.ALPHANUMERIC, size, 0, 0, Sign.NONE, Editing.NONE);
    }

    public static FieldType group(int size) {
        return new FieldType(Kind.GROUP, size, 0, 0, Sign.NONE, Editing.NONE);
    }

    /** An unsigned integer, such as {@code PIC 9(8)}. */
    public static FieldType zoned(int digits) {
        return new FieldType(Kind.ZONED, digits, digits, 0, Sign.NONE, Editing.NONE);
    }

    /** Signed. */
    public static FieldType packed(int digits, int scale) {
        return number(Kind.PACKED, digits / 2 + 1, digits, scale);
    }

    /** Signed. */
    public static FieldType number(Kind kind, int size, int digits, int scale) {
        return new FieldType(kind, size, digits, scale, Sign.TRAILING, Editing.NONE);
    }

    /** Whether it may take part in arithmetic. */
    public boolean isNumeric() {
        return switch (kind) {
            case ZONED, PACKED, BINARY, NATIVE, FLOAT, INDEX, DECIMAL -> true;
            case GROUP, ALPHANUMERIC, ALPHABETIC, TEXT_EDITED, NUMERIC_EDITED, POINTER -> false;
        };
    }

    public boolean isFloating() {
        return kind == Kind.FLOAT || kind == Kind.DECIMAL;
    }

    public boolean isInteger() {
        return isNumeric() && !isFloating() && scale <= 0;
    }

    public boolean isBinary() {
        return kind == Kind.BINARY || kind == Kind.NATIVE || kind == Kind.INDEX || kind == Kind.POINTER;
    }

    /** Whether its bytes are characters, as those of a group are taken to be. */
    public boolean isDisplay() {
        return kind == Kind.ZONED || !(isNumeric() || kind == Kind.POINTER);
    }

    /** Whether what is moved into it is aligned on the decimal point. */
    public boolean receivesNumbers() {
        return isNumeric() || kind == Kind.NUMERIC_EDITED;
    }

    public boolean isSigned() {
        return sign != Sign.NONE;
    }

    byte[] encode() {
        int flags = (editing.justified ? JUSTIFIED : 0)
                | (editing.blankWhenZero ? BLANK_WHEN_ZERO : 0)
                | (editing.decimalComma ? DECIMAL_COMMA : 0);
        return ByteBuffer.allocate(FIXED_PART + editing.symbols.length())
                .put((byte) kind.ordinal())
                .put((byte) sign.ordinal())
                .putInt(size)
                .putShort((short) digits)
                .putShort((short) scale)
                .put((byte) flags)
                .put(editing.currency)
                .putShort((short) editing.symbols.length())
                .put(editing.symbols.getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    static FieldType decode(ByteBuffer bytes) {
        Kind kind = Kind.values()[bytes.get()];
        Sign sign = Sign.values()[bytes.get()];
        int size = bytes.getInt();
        int digits = bytes.getShort();
        int scale = bytes.getShort();
        int flags = bytes.get();
        byte currency = bytes.get();
        byte[] symbols = new byte[bytes.getShort()];
        bytes.get(symbols);
        Editing editing = new Editing(
                new String(symbols, StandardCharsets.US_ASCII),
                (flags & JUSTIFIED) != 0,
                (flags & BLANK_WHEN_ZERO) != 0,
                (flags & DECIMAL_COMMA) != 0,
                currency);
        return new FieldType(kind, size, digits, scale, sign, editing);
    }
}
