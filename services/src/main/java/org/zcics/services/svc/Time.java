package org.zcics.services.svc;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.machine.TodClock;
import org.zcics.runtime.text.CodePage;

/**
 * SVC 11. The low half of register 0 names the form, and its high half the layout of a stored date. Register 1 points
 * to the result, unless that fits in registers. Times of day and dates are local; the clock forms are UTC.
 */
final class Time {
    private static final int DECIMAL = 0;
    private static final int HUNDREDTHS = 1;
    private static final int TIMER_UNITS = 2;
    private static final int MICROSECONDS = 3;
    private static final int TOD_SINCE_MIDNIGHT = 4;
    private static final int TOD = 5;
    private static final int EXTENDED_TOD = 6;
    private static final int MILLISECONDS_SINCE_1970 = 7;
    private static final int NANOSECONDS = 8;
    private static final int TIMESTAMP = 9;
    /** Added to each of the first five forms, this has the time and the date both stored. */
    private static final int SYSTEM = 10;

    private static final int EXTENDED_TOD_SINCE_MIDNIGHT = 15;
    private static final int INSTRUCTIONS = 16;

    private static final int MONTH_DAY_YEAR = 2;
    private static final int DAY_MONTH_YEAR = 3;
    private static final int YEAR_MONTH_DAY = 4;

    private static final int INVALID = 4;

    private Time() {}

    static void serve(Cpu cpu, Clock clock, CodePage codePage) {
        Instant instant = clock.instant();
        LocalDateTime now = LocalDateTime.ofInstant(instant, clock.getZone());
        int form = cpu.word(0) & 0xFFFF;
        Storage storage = cpu.storage();
        int area = cpu.address(1);
        long sinceMidnight = now.toLocalTime().toNanoOfDay();
        switch (form) {
            case DECIMAL, HUNDREDTHS, TIMER_UNITS -> cpu.setWord(0, (int) timeOfDay(form, now));
            case MICROSECONDS, TOD_SINCE_MIDNIGHT -> storage.storeDoubleword(area, timeOfDay(form, now));
            case TOD ->
                storage.storeDoubleword(area, TodClock.microsecondsSince1900(instant) << TodClock.MICROSECOND_SHIFT);
            case EXTENDED_TOD -> TodClock.storeExtended(storage, area, TodClock.microsecondsSince1900(instant), 0);
            case MILLISECONDS_SINCE_1970 -> storage.storeDoubleword(area, instant.toEpochMilli());
            case NANOSECONDS -> storage.storeDoubleword(area, sinceMidnight);
            case TIMESTAMP -> storage.write(area, codePage.encode(timestamp(now)));
            case EXTENDED_TOD_SINCE_MIDNIGHT -> TodClock.storeExtended(storage, area, sinceMidnight / 1_000, 0);
            case INSTRUCTIONS -> cpu.setDoubleword(1, cpu.statistics().total());
            default -> {
                if (form > INSTRUCTIONS) {
                    cpu.setWord(15, INVALID);
                    return;
                }
                storage.storeWord(area + Long.BYTES, date(cpu.word(0) >>> 16, now));
                int size = form - SYSTEM < MICROSECONDS ? Integer.BYTES : Long.BYTES;
                storage.store(area, size, timeOfDay(form - SYSTEM, now));
            }
        }
        if (form <= TOD_SINCE_MIDNIGHT) {
            cpu.setWord(1, digits((now.getYear() - 1900) * 1_000 + now.getDayOfYear()) << 4 | 0xF);
        }
        cpu.setWord(15, 0);
    }

    private static long timeOfDay(int form, LocalDateTime now) {
        long microseconds = now.toLocalTime().toNanoOfDay() / 1_000;
        int hundredths = (int) (microseconds / 10_000);
        return switch (form) {
            case DECIMAL -> digits(now.getHour() * 1_000_000 + now.getMinute() * 10_000 + hundredths % 6_000);
            case HUNDREDTHS -> hundredths;
            case TIMER_UNITS -> microseconds * 384 / 10_000;
            case MICROSECONDS -> microseconds;
            default -> microseconds << TodClock.MICROSECOND_SHIFT;
        };
    }

    private static int date(int layout, LocalDateTime now) {
        int year = now.getYear();
        int month = now.getMonthValue();
        int day = now.getDayOfMonth();
        return digits(
                switch (layout) {
                    case MONTH_DAY_YEAR -> (month * 100 + day) * 10_000 + year;
                    case DAY_MONTH_YEAR -> (day * 100 + month) * 10_000 + year;
                    case YEAR_MONTH_DAY -> (year * 100 + month) * 100 + day;
                    default -> year * 1_000 + now.getDayOfYear();
                });
    }

    private static String timestamp(LocalDateTime now) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSSSSSSSS", Locale.ROOT)
                .format(now);
    }

    /** Up to eight decimal digits, one in each half byte. */
    private static int digits(int number) {
        return Integer.parseUnsignedInt(Integer.toString(number), 16);
    }
}
