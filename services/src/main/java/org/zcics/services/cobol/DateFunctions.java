package org.zcics.services.cobol;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.zcics.runtime.cobol.Intrinsic;

/** The intrinsic functions of the calendar and the clock. Day 1 is 1 January 1601. */
final class DateFunctions {
    private static final Set<Intrinsic> ALL = EnumSet.range(Intrinsic.ACCEPT_DATE, Intrinsic.TEST_DAY_YYYYDDD);
    private static final int FIRST_YEAR = 1601;
    private static final int LAST_YEAR = 9999;
    private static final long DAY_ZERO = LocalDate.of(FIRST_YEAR, 1, 1).toEpochDay() - 1;
    private static final int LAST_DAY = (int) (LocalDate.of(LAST_YEAR, 12, 31).toEpochDay() - DAY_ZERO);
    private static final int NANOS_PER_HUNDREDTH = 10_000_000;

    /** How far ahead a two-digit year may lie, unless the program says. */
    private static final int WINDOW = 50;

    // What the year is multiplied by in YYYYMMDD and in YYYYDDD.
    private static final int DATE = 10_000;
    private static final int DAY = 1_000;

    private DateFunctions() {}

    static boolean has(Intrinsic function) {
        return ALL.contains(function);
    }

    /** {@code digits} is how many the result has, which tells whether ACCEPT wants the century. */
    static BigDecimal apply(Intrinsic function, List<BigDecimal> arguments, Clock clock, int digits) {
        long value = switch (function) {
            case ACCEPT_DATE -> date(LocalDate.now(clock)) % (digits == 8 ? Integer.MAX_VALUE : 100 * DATE);
            case ACCEPT_DAY -> day(LocalDate.now(clock)) % (digits == 7 ? Integer.MAX_VALUE : 100 * DAY);
            case ACCEPT_DAY_OF_WEEK -> LocalDate.now(clock).getDayOfWeek().getValue();
            case ACCEPT_TIME -> time(LocalTime.now(clock));
            case SECONDS_PAST_MIDNIGHT -> LocalTime.now(clock).toSecondOfDay();
            case DATE_OF_INTEGER -> date(ofInteger(arguments.get(0)));
            case DAY_OF_INTEGER -> day(ofInteger(arguments.get(0)));
            case INTEGER_OF_DATE -> ofDate(clamped(arguments.get(0))).toEpochDay() - DAY_ZERO;
            case INTEGER_OF_DAY -> ofDay(clamped(arguments.get(0))).toEpochDay() - DAY_ZERO;
            case DATE_TO_YYYYMMDD -> widen(arguments, DATE, clock);
            case DAY_TO_YYYYDDD -> widen(arguments, DAY, clock);
            case YEAR_TO_YYYY -> widen(arguments, 1, clock);
            case TEST_DATE_YYYYMMDD -> testDate(clamped(arguments.get(0)));
            case TEST_DAY_YYYYDDD -> testDay(clamped(arguments.get(0)));
            default -> throw new IllegalArgumentException("its result is not a number");
        };
        return BigDecimal.valueOf(value);
    }

    private static int clamped(BigDecimal argument) {
        return argument.max(BigDecimal.valueOf(Integer.MIN_VALUE))
                .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                .intValue();
    }

    private static int date(LocalDate date) {
        return date.getYear() * DATE + date.getMonthValue() * 100 + date.getDayOfMonth();
    }

    private static int day(LocalDate date) {
        return date.getYear() * DAY + date.getDayOfYear();
    }

    private static int time(LocalTime time) {
        int hhmmss = (time.getHour() * 100 + time.getMinute()) * 100 + time.getSecond();
        return hhmmss * 100 + time.getNano() / NANOS_PER_HUNDREDTH;
    }

    private static LocalDate ofInteger(BigDecimal day) {
        return LocalDate.ofEpochDay(DAY_ZERO + MathFunctions.integer(day, 1, LAST_DAY));
    }

    private static LocalDate ofDate(int date) {
        if (testDate(date) != 0) {
            throw new IllegalArgumentException(date + " is not a date from 16010101 to 99991231");
        }
        return LocalDate.of(date / DATE, date / 100 % 100, date % 100);
    }

    private static LocalDate ofDay(int day) {
        if (testDay(day) != 0) {
            throw new IllegalArgumentException(day + " is not a day from 1601001 to 9999365");
        }
        return LocalDate.ofYearDay(day / DAY, day % DAY);
    }

    /** 0, or the place of the first part that is wrong. */
    private static int testDate(int date) {
        int year = date / DATE;
        int month = date / 100 % 100;
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            return 1;
        }
        return month < 1 || month > 12 ? 2 : YearMonth.of(year, month).isValidDay(date % 100) ? 0 : 3;
    }

    private static int testDay(int day) {
        int year = day / DAY;
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            return 1;
        }
        return day % DAY < 1 || day % DAY > Year.of(year).length() ? 2 : 0;
    }

    /** Puts a two-digit year into the hundred years that end some years from now. */
    private static long widen(List<BigDecimal> arguments, int unit, Clock clock) {
        int value = MathFunctions.integer(arguments.get(0), 0, 100 * unit - 1);
        int now = LocalDate.now(clock).getYear();
        int last = now
                + (arguments.size() > 1
                        ? MathFunctions.integer(arguments.get(1), 1700 - now, LAST_YEAR - now)
                        : WINDOW);
        return (long) yearEndingIn(value / unit, last) * unit + value % unit;
    }

    /** The latest year up to {@code last} that ends in these two digits. */
    static int yearEndingIn(int twoDigits, int last) {
        return last - Math.floorMod(last - twoDigits, 100);
    }
}
