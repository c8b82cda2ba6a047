package org.zcics.runtime.bms;

import org.zcics.runtime.datastream.Attribute;

/** The extended field attributes, under their BMS keywords and in the order in which a symbolic map holds them. */
public enum ExtendedAttribute {
    COLOR('C', Attribute.TYPE_COLOUR),
    PS('P', Attribute.TYPE_CHARACTER_SET),
    HILIGHT('H', Attribute.TYPE_HIGHLIGHTING),
    VALIDN('V', Attribute.TYPE_VALIDATION),
    OUTLINE('U', Attribute.TYPE_OUTLINING),
    SOSI('M', 0xFE),
    TRANSP('T', Attribute.TYPE_TRANSPARENCY);

    private static final ExtendedAttribute[] ALL = values();

    private final char suffix;
    private final int type;

    ExtendedAttribute(char suffix, int type) {
        this.suffix = suffix;
        this.type = type;
    }

    /** The first attribute that has a value among {@code values}, which must not be 0. */
    public static ExtendedAttribute firstIn(long values) {
        return ALL[Long.numberOfTrailingZeros(values) / Byte.SIZE];
    }

    /** How many attributes have a value among {@code values}. */
    public static int countIn(long values) {
        int count = 0;
        for (long rest = values; rest != 0; rest >>>= Byte.SIZE) {
            count += (rest & 0xFF) == 0 ? 0 : 1;
        }
        return count;
    }

    /** The letter that follows a field's name in the symbolic map. */
    public char suffix() {
        return suffix;
    }

    /** The attribute type in the 3270 data stream. */
    public int type() {
        return type;
    }

    /** This attribute's value among {@code values}, which has a byte for each attribute; 0 is the terminal's default. */
    public int in(long values) {
        return (int) (values >>> shift()) & 0xFF;
    }

    /** {@code values} with this attribute's byte replaced. */
    public long set(long values, int value) {
        return (values & ~(0xFFL << shift())) | (long) value << shift();
    }

    @SuppressWarnings("EnumOrdinal") // The order is fixed by the symbolic map.
    private int shift() {
        return ordinal() * Byte.SIZE;
    }
}
