package org.zcics.runtime.datastream;

import org.jspecify.annotations.Nullable;

/** An attention identifier: the key that sent a display's input. */
public enum Aid {
    ENTER(0x7D),
    CLEAR(0x6D),
    PA1(0x6C),
    PA2(0x6E),
    PA3(0x6B),
    PF1(0xF1),
    PF2(0xF2),
    PF3(0xF3),
    PF4(0xF4),
    PF5(0xF5),
    PF6(0xF6),
    PF7(0xF7),
    PF8(0xF8),
    PF9(0xF9),
    PF10(0x7A),
    PF11(0x7B),
    PF12(0x7C),
    PF13(0xC1),
    PF14(0xC2),
    PF15(0xC3),
    PF16(0xC4),
    PF17(0xC5),
    PF18(0xC6),
    PF19(0xC7),
    PF20(0xC8),
    PF21(0xC9),
    PF22(0x4A),
    PF23(0x4B),
    PF24(0x4C),
    /** The cursor select key, or a light pen. */
    SELECT(0x7E),
    /** Any code that is none of the above. */
    NONE(0x60);

    private static final @Nullable Aid[] BY_CODE = new Aid[256];

    static {
        for (Aid aid : values()) {
            BY_CODE[aid.code] = aid;
        }
    }

    private final int code;

    Aid(int code) {
        this.code = code;
    }

    public static Aid of(int code) {
        Aid aid = BY_CODE[code & 0xFF];
        return aid == null ? NONE : aid;
    }

    public int code() {
        return code;
    }

    /** Whether the display sends the key alone, without the cursor or any field. */
    public boolean isShortRead() {
        return this == CLEAR || this == PA1 || this == PA2 || this == PA3;
    }
}
