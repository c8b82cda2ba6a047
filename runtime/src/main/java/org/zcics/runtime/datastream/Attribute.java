package org.zcics.runtime.datastream;

/** The bits of a field's attribute byte, and the types and values of extended attributes. */
public final class Attribute {
    public static final int UNPROTECTED = 0x00;
    public static final int PROTECTED = 0x20;
    public static final int NUMERIC = 0x10;
    public static final int SKIP = PROTECTED | NUMERIC;
    public static final int DETECTABLE = 0x04;
    public static final int BRIGHT = 0x08;
    public static final int DARK = DETECTABLE | BRIGHT;
    public static final int MODIFIED = 0x01;

    /** In SA: back to the field's attributes. */
    public static final int TYPE_ALL = 0x00;

    public static final int TYPE_HIGHLIGHTING = 0x41;
    public static final int TYPE_COLOUR = 0x42;
    public static final int TYPE_CHARACTER_SET = 0x43;
    public static final int TYPE_TRANSPARENCY = 0x46;
    public static final int TYPE_BASIC = 0xC0;
    public static final int TYPE_VALIDATION = 0xC1;
    public static final int TYPE_OUTLINING = 0xC2;

    /** For every extended type. */
    public static final int DEFAULT = 0x00;

    public static final int BLUE = 0xF1;
    public static final int RED = 0xF2;
    public static final int PINK = 0xF3;
    public static final int GREEN = 0xF4;
    public static final int TURQUOISE = 0xF5;
    public static final int YELLOW = 0xF6;
    public static final int WHITE = 0xF7;

    public static final int BLINK = 0xF1;
    public static final int REVERSE = 0xF2;
    public static final int UNDERSCORE = 0xF4;

    private Attribute() {}
}
