package org.zcics.services.interval;

import static org.zcics.runtime.command.Option.AT;
import static org.zcics.runtime.command.Option.HOURS;
import static org.zcics.runtime.command.Option.INTERVAL;
import static org.zcics.runtime.command.Option.MILLISECS;
import static org.zcics.runtime.command.Option.MINUTES;
import static org.zcics.runtime.command.Option.SECONDS;
import static org.zcics.runtime.command.Option.TIME;
import static org.zcics.runtime.command.Option.UNTIL;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Option;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;

/** Reads when a DELAY or a START is due. */
final class Expiry {
    private static final int BAD_HOURS = 4;
    private static final int BAD_MINUTES = 5;
    private static final int BAD_SECONDS = 6;
    private static final int BAD_MILLISECONDS = 22;

    /** Every interval is shorter. */
    private static final Duration LIMIT = Duration.ofHours(100);

    /** A time of day that passed less than this long ago has expired; an earlier one means tomorrow. */
    private static final Duration RECENT = Duration.ofHours(6);

    private static final int DIGIT_ZONE = 0xF0;

    private Expiry() {}

    static boolean isTimeOfDay(Call call) {
        return call.has(TIME) || call.has(UNTIL) || call.has(AT);
    }

    /** Raises INVREQ for a time that is out of range. */
    static Instant of(Call call, Instant now) {
        Duration given =
                call.has(INTERVAL) ? hhmmss(call, INTERVAL) : call.has(TIME) ? hhmmss(call, TIME) : parts(call);
        return isTimeOfDay(call)
                ? timeOfDay(given, now.atZone(call.region().clock().getZone()))
                : now.plus(given);
    }

    /** Hours beyond 23 count on from the last midnight. */
    static Instant timeOfDay(Duration sinceMidnight, ZonedDateTime now) {
        int days = sinceMidnight.toDays() > 0 ? 0 : -1;
        while (true) {
            Instant due = now.toLocalDate()
                    .atStartOfDay()
                    .plusDays(days++)
                    .plus(sinceMidnight)
                    .atZone(now.getZone())
                    .toInstant();
            if (!due.isBefore(now.toInstant().minus(RECENT))) {
                return due;
            }
        }
    }

    private static Duration hhmmss(Call call, Option option) {
        long value = call.isInStorage(option) ? stored(call, option) : call.number(option);
        return Duration.ofHours(checked(value < 0 ? -1 : value / 10_000, LIMIT.toHours(), BAD_HOURS))
                .plusMinutes(checked(value / 100 % 100, 60, BAD_MINUTES))
                .plusSeconds(checked(value % 100, 60, BAD_SECONDS));
    }

    /** zCICS's six digits, or IBM's packed 0hhmmss+, which cannot start as a digit does. Negative if it is neither. */
    private static long stored(Call call, Option option) {
        long word = call.task().storage().bytes().load(call.address(option), Integer.BYTES);
        if (word >>> 24 < DIGIT_ZONE) {
            return PackedNumber.decode(word);
        }
        long value = 0;
        for (byte digit : call.read(option, "hhmmss".length())) {
            int number = (digit & 0xFF) - DIGIT_ZONE;
            if (number < 0 || number > 9) {
                return -1;
            }
            value = value * 10 + number;
        }
        return value;
    }

    /** A part that is given alone may carry over into the larger ones. */
    private static Duration parts(Call call) {
        int given = 0;
        for (Option part : new Option[] {HOURS, MINUTES, SECONDS, MILLISECS}) {
            given += call.has(part) ? 1 : 0;
        }
        boolean alone = given == 1;
        return Duration.ofHours(checked(call.number(HOURS, 0), LIMIT.toHours(), BAD_HOURS))
                .plusMinutes(checked(call.number(MINUTES, 0), alone ? LIMIT.toMinutes() : 60, BAD_MINUTES))
                .plusSeconds(checked(call.number(SECONDS, 0), alone ? LIMIT.toSeconds() : 60, BAD_SECONDS))
                .plusMillis(checked(call.number(MILLISECS, 0), alone ? LIMIT.toMillis() : 1000, BAD_MILLISECONDS));
    }

    private static long checked(long value, long limit, int resp2) {
        if (value < 0 || value >= limit) {
            throw new ConditionException(Condition.INVREQ, resp2);
        }
        return value;
    }
}
