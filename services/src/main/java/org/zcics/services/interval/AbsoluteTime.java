package org.zcics.services.interval;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** An ABSTIME: the milliseconds of local time since 1900 began. */
record AbsoluteTime(long milliseconds) {
    private static final LocalDateTime EPOCH = LocalDateTime.of(1900, 1, 1, 0, 0);
    private static final long MILLISECONDS_A_DAY = 86_400_000;

    static AbsoluteTime of(Instant instant, ZoneId zone) {
        return new AbsoluteTime(ChronoUnit.MILLIS.between(EPOCH, LocalDateTime.ofInstant(instant, zone)));
    }

    LocalDateTime local() {
        return EPOCH.plus(milliseconds, ChronoUnit.MILLIS);
    }

    int elapsedDays() {
        return (int) (milliseconds / MILLISECONDS_A_DAY);
    }
}
