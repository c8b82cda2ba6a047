package org.zcics.services.interval;

import static org.zcics.runtime.command.Option.ABSTIME;
import static org.zcics.runtime.command.Option.DATE;
import static org.zcics.runtime.command.Option.DATEFORM;
import static org.zcics.runtime.command.Option.DATESEP;
import static org.zcics.runtime.command.Option.DATESTRING;
import static org.zcics.runtime.command.Option.DAYCOUNT;
import static org.zcics.runtime.command.Option.DAYOFMONTH;
import static org.zcics.runtime.command.Option.DAYOFWEEK;
import static org.zcics.runtime.command.Option.DDMMYY;
import static org.zcics.runtime.command.Option.DDMMYYYY;
import static org.zcics.runtime.command.Option.FULLDATE;
import static org.zcics.runtime.command.Option.MILLISECONDS;
import static org.zcics.runtime.command.Option.MMDDYY;
import static org.zcics.runtime.command.Option.MMDDYYYY;
import static org.zcics.runtime.command.Option.MONTHOFYEAR;
import static org.zcics.runtime.command.Option.STRINGFORMAT;
import static org.zcics.runtime.command.Option.TIME;
import static org.zcics.runtime.command.Option.TIMESEP;
import static org.zcics.runtime.command.Option.YEAR;
import static org.zcics.runtime.command.Option.YYDDD;
import static org.zcics.runtime.command.Option.YYDDMM;
import static org.zcics.runtime.command.Option.YYMMDD;
import static org.zcics.runtime.command.Option.YYYYDDD;
import static org.zcics.runtime.command.Option.YYYYDDMM;
import static org.zcics.runtime.command.Option.YYYYMMDD;

import java.time.Clock;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.command.Option;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;

/** ASKTIME and FORMATTIME. */
final class TimeCommands {
    private static final int ABSTIME_LENGTH = 8;
    private static final int DATESTRING_LENGTH = 64;
    private static final int BAD_ABSTIME = 1;
    private static final int BAD_CVDA = 2;

    /** Each of these is named after the date that it gets. */
    private static final Option[] DATES = {
        DDMMYY, DDMMYYYY, MMDDYY, MMDDYYYY, YYDDD, YYDDMM, YYMMDD, YYYYDDD, YYYYDDMM, YYYYMMDD
    };

    private TimeCommands() {}

    static void ask(Call call) {
        Clock clock = call.region().clock();
        AbsoluteTime now = AbsoluteTime.of(clock.instant(), clock.getZone());
        call.task().eib().setTime(now.local());
        if (call.has(ABSTIME)) {
            call.task()
                    .storage()
                    .bytes()
                    .storeDoubleword(call.address(ABSTIME), PackedNumber.encode(now.milliseconds()));
        }
    }

    static void format(Call call) {
        long milliseconds =
                PackedNumber.decode(call.task().storage().bytes().load(call.address(ABSTIME), ABSTIME_LENGTH));
        if (milliseconds < 0) {
            throw new ConditionException(Condition.INVREQ, BAD_ABSTIME);
        }
        AbsoluteTime absolute = new AbsoluteTime(milliseconds);
        LocalDateTime time = absolute.local();
        String dateSeparator = separator(call, DATESEP, "/");
        for (Option option : DATES) {
            setDate(call, option, option.name(), time, dateSeparator);
        }
        String form = call.dialect() == Dialect.ZCICS ? "DDMMYY" : "MMDDYY";
        call.setText(DATEFORM, form);
        setDate(call, DATE, form, time, dateSeparator);
        setDate(call, FULLDATE, call.dialect() == Dialect.ZCICS ? "DDMMYYYY" : "MMDDYYYY", time, dateSeparator);
        if (call.has(TIME)) {
            String between = separator(call, TIMESEP, ":");
            call.setText(
                    TIME,
                    String.join(
                            between,
                            digits(time.getHour(), 2),
                            digits(time.getMinute(), 2),
                            digits(time.getSecond(), 2)));
        }
        call.setNumber(DAYCOUNT, absolute.elapsedDays() + 1);
        call.setNumber(DAYOFMONTH, time.getDayOfMonth());
        call.setNumber(DAYOFWEEK, time.getDayOfWeek().getValue() % 7);
        call.setNumber(MONTHOFYEAR, time.getMonthValue());
        call.setNumber(YEAR, time.getYear());
        call.setNumber(MILLISECONDS, (int) (milliseconds % 1000));
        if (call.has(DATESTRING)) {
            setDateString(call, time);
        }
    }

    private static String separator(Call call, Option option, String standard) {
        if (!call.has(option)) {
            return "";
        }
        return call.isAlone(option)
                ? standard
                : String.valueOf(call.region().codePage().decode((byte) call.number(option)));
    }

    /** {@code pattern} has a run of Y, M or D for each part; three Ds are the day of the year. */
    private static void setDate(Call call, Option option, String pattern, LocalDateTime time, String separator) {
        if (!call.has(option)) {
            return;
        }
        StringBuilder date = new StringBuilder();
        for (int start = 0; start < pattern.length(); ) {
            char letter = pattern.charAt(start);
            int width = pattern.lastIndexOf(letter) + 1 - start;
            int day = width == 3 ? time.getDayOfYear() : time.getDayOfMonth();
            int value = letter == 'Y' ? time.getYear() : letter == 'M' ? time.getMonthValue() : day;
            date.append(start == 0 ? "" : separator).append(digits(value, width));
            start += width;
        }
        call.setText(option, date.toString());
    }

    private static String digits(int value, int width) {
        return StringUtils.right("000" + value, width);
    }

    private static void setDateString(Call call, LocalDateTime local) {
        int format = call.number(STRINGFORMAT, Cvda.RFC1123.value());
        if (format != Cvda.RFC1123.value() && format != Cvda.RFC3339.value()) {
            throw new ConditionException(Condition.INVREQ, BAD_CVDA);
        }
        boolean mail = format == Cvda.RFC1123.value();
        String pattern = mail ? "EEE, dd MMM uuuu HH:mm:ss" : "uuuu-MM-dd'T'HH:mm:ssxxx";
        DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern, Locale.US);
        if (mail && call.dialect() == Dialect.ZCICS) {
            call.setText(DATESTRING, formatter.format(local));
            return;
        }
        ZonedDateTime universal = local.atZone(call.region().clock().getZone()).withZoneSameInstant(ZoneOffset.UTC);
        String text = formatter.format(universal) + (mail ? " GMT" : "");
        // Programs do pass a field that is just long enough for the text.
        call.setText(
                DATESTRING, StringUtils.rightPad(text, Math.min(DATESTRING_LENGTH, call.impliedLength(DATESTRING))));
    }
}
