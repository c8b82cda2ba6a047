package org.zcics.runtime.machine;

import java.time.Instant;

/** The format of the time-of-day clock: it counts from 1900, and bit 51 is a microsecond. */
public final class TodClock {
    /** How far a count of microseconds is shifted left. */
    public static final int MICROSECOND_SHIFT = 12;

    private static final long SECONDS_BEFORE_1970 = 2_208_988_800L;

    private TodClock() {}

    public static long microsecondsSince1900(Instant instant) {
        return (instant.getEpochSecond() + SECONDS_BEFORE_1970) * 1_000_000 + instant.getNano() / 1_000;
    }

    /** Stores the 16 bytes of the extended form. {@code fraction} is the 12 bits below a microsecond. */
    public static void storeExtended(Storage storage, int address, long microseconds, int fraction) {
        storage.prepareStore(address, 2 * Long.BYTES);
        storage.storeDoubleword(address, microseconds << 4 | fraction >>> 8);
        storage.storeDoubleword(address + Long.BYTES, (long) fraction << 56);
    }
}
