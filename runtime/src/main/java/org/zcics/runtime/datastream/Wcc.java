package org.zcics.runtime.datastream;

/** The bits of the write control character, which follows a write command. */
public final class Wcc {
    public static final int RESET_MODIFIED = 0x01;
    public static final int RESTORE_KEYBOARD = 0x02;
    public static final int ALARM = 0x04;

    private Wcc() {}
}
