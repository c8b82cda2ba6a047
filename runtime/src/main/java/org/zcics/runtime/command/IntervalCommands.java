package org.zcics.runtime.command;

import static org.zcics.runtime.application.Dialect.IBM;
import static org.zcics.runtime.application.Dialect.ZCICS;
import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.BYTE;
import static org.zcics.runtime.command.Kind.CVDA;
import static org.zcics.runtime.command.Kind.FIELD;
import static org.zcics.runtime.command.Kind.FULLWORD;
import static org.zcics.runtime.command.Kind.HALFWORD;
import static org.zcics.runtime.command.Kind.HHMMSS;
import static org.zcics.runtime.command.Kind.POINTER;
import static org.zcics.runtime.command.Kind.RECEIVER;
import static org.zcics.runtime.command.Kind.SENDER;
import static org.zcics.runtime.command.Kind.characters;
import static org.zcics.runtime.command.Option.ABSTIME;
import static org.zcics.runtime.command.Option.AFTER;
import static org.zcics.runtime.command.Option.AT;
import static org.zcics.runtime.command.Option.CHANNEL;
import static org.zcics.runtime.command.Option.DATE;
import static org.zcics.runtime.command.Option.DATEFORM;
import static org.zcics.runtime.command.Option.DATESEP;
import static org.zcics.runtime.command.Option.DATESTRING;
import static org.zcics.runtime.command.Option.DAYCOUNT;
import static org.zcics.runtime.command.Option.DAYOFMONTH;
import static org.zcics.runtime.command.Option.DAYOFWEEK;
import static org.zcics.runtime.command.Option.DDMMYY;
import static org.zcics.runtime.command.Option.DDMMYYYY;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FOR;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.FULLDATE;
import static org.zcics.runtime.command.Option.HOURS;
import static org.zcics.runtime.command.Option.INTERVAL;
import static org.zcics.runtime.command.Option.INTO;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.MILLISECONDS;
import static org.zcics.runtime.command.Option.MILLISECS;
import static org.zcics.runtime.command.Option.MINUTES;
import static org.zcics.runtime.command.Option.MMDDYY;
import static org.zcics.runtime.command.Option.MMDDYYYY;
import static org.zcics.runtime.command.Option.MONTHOFYEAR;
import static org.zcics.runtime.command.Option.NOCHECK;
import static org.zcics.runtime.command.Option.NOSUSPEND;
import static org.zcics.runtime.command.Option.QUEUE;
import static org.zcics.runtime.command.Option.REQID;
import static org.zcics.runtime.command.Option.RESOURCE;
import static org.zcics.runtime.command.Option.RTERMID;
import static org.zcics.runtime.command.Option.RTRANSID;
import static org.zcics.runtime.command.Option.SECONDS;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Option.STRINGFORMAT;
import static org.zcics.runtime.command.Option.TERMID;
import static org.zcics.runtime.command.Option.TIME;
import static org.zcics.runtime.command.Option.TIMESEP;
import static org.zcics.runtime.command.Option.TRANSID;
import static org.zcics.runtime.command.Option.UNTIL;
import static org.zcics.runtime.command.Option.WAIT;
import static org.zcics.runtime.command.Option.YEAR;
import static org.zcics.runtime.command.Option.YYDDD;
import static org.zcics.runtime.command.Option.YYDDMM;
import static org.zcics.runtime.command.Option.YYMMDD;
import static org.zcics.runtime.command.Option.YYYYDDD;
import static org.zcics.runtime.command.Option.YYYYDDMM;
import static org.zcics.runtime.command.Option.YYYYMMDD;
import static org.zcics.runtime.command.Rule.any;
import static org.zcics.runtime.command.Rule.exclusive;
import static org.zcics.runtime.command.Rule.required;

import java.util.List;

/** Interval control, and ENQ and DEQ. */
public final class IntervalCommands {
    public static final Command ASKTIME = row(0x1002, "ASKTIME").end();

    public static final Command DELAY = timed(row(0x1004, "DELAY"), FOR, UNTIL, HOURS, MINUTES, SECONDS, MILLISECS)
            .rules(exclusive(UNTIL, MILLISECS))
            .end();

    public static final Command START = timed(row(0x1008, "START"), AFTER, AT, HOURS, MINUTES, SECONDS)
            .with(characters(4), TRANSID, TERMID, RTRANSID, RTERMID)
            .with(characters(8), QUEUE)
            .with(characters(16), CHANNEL)
            .with(SENDER, FROM)
            .with(HALFWORD, LENGTH)
            .with(FULLWORD, FLENGTH)
            .flags(NOCHECK, Option.PROTECT)
            .rules(
                    required(TRANSID),
                    exclusive(LENGTH, FLENGTH),
                    any(LENGTH, FLENGTH).needs(FROM))
            .rules(
                    any(FROM).needs(LENGTH, FLENGTH).in(ZCICS),
                    any(FROM).sizedBy(LENGTH, FLENGTH).in(IBM))
            .rules(channelAlone().in(IBM), channelAlone().in(ZCICS).warning())
            .end();

    public static final Command RETRIEVE = row(0x100A, "RETRIEVE")
            .with(RECEIVER, INTO)
            .with(POINTER, SET)
            .with(HALFWORD.updated(), LENGTH)
            .with(FULLWORD.updated(), FLENGTH)
            .with(characters(4).received(), RTRANSID, RTERMID)
            .with(characters(8).received(), QUEUE)
            .flags(WAIT)
            .rules(exclusive(INTO, SET), required(INTO, SET).in(ZCICS), exclusive(LENGTH, FLENGTH))
            .rules(any(SET).needs(LENGTH, FLENGTH), any(INTO).sizedBy(LENGTH, FLENGTH))
            .rules(
                    any(LENGTH, FLENGTH).isSetWith(INTO, SET).in(ZCICS),
                    any(LENGTH, FLENGTH).isSetWith(SET).in(IBM))
            .end();

    public static final Command CANCEL = row(0x100C, "CANCEL")
            .with(characters(8), REQID)
            .with(characters(4), TRANSID)
            .rules(required(REQID))
            .end();

    public static final Command ENQ = resource(row(0x1204, "ENQ"))
            .flags(NOSUSPEND)
            .rules(any(RESOURCE).needs(LENGTH).in(ZCICS).warning())
            .end();

    public static final Command DEQ = resource(row(0x1206, "DEQ")).end();

    public static final Command ASKTIME_ABSTIME =
            row(0x4A02, "ASKTIME ABSTIME").with(FIELD.received(), ABSTIME).end();

    public static final Command FORMATTIME = row(0x4A04, "FORMATTIME")
            .with(FIELD, ABSTIME)
            .with(BYTE.orAlone(), DATESEP, TIMESEP)
            .with(CVDA, STRINGFORMAT)
            .with(FIELD.received(), DATE, FULLDATE, DATEFORM, DATESTRING, TIME, DDMMYY, DDMMYYYY, MMDDYY, MMDDYYYY)
            .with(FIELD.received(), YYDDD, YYDDMM, YYMMDD, YYYYDDD, YYYYDDMM, YYYYMMDD)
            .with(FULLWORD.received(), DAYCOUNT, DAYOFMONTH, DAYOFWEEK, MONTHOFYEAR, YEAR, MILLISECONDS)
            .rules(required(ABSTIME))
            .end();

    static final List<Command> ALL =
            List.of(ASKTIME, DELAY, START, RETRIEVE, CANCEL, ENQ, DEQ, ASKTIME_ABSTIME, FORMATTIME);

    private IntervalCommands() {}

    private static Command.Row timed(Command.Row row, Option relative, Option absolute, Option... parts) {
        return row.with(characters(8), REQID)
                .with(HHMMSS, INTERVAL, TIME)
                .flags(relative, absolute)
                .with(FULLWORD, parts)
                .rules(
                        exclusive(INTERVAL, TIME, relative, absolute),
                        any(relative, absolute).needs(parts),
                        any(parts).needs(relative, absolute));
    }

    private static Rule channelAlone() {
        return any(CHANNEL).excludes(INTERVAL, TIME, AFTER, AT, REQID, FROM, QUEUE, RTRANSID, RTERMID);
    }

    private static Command.Row resource(Command.Row row) {
        return row.with(FIELD, RESOURCE)
                .with(HALFWORD, LENGTH)
                .with(CVDA, Option.MAXLIFETIME)
                .flags(Option.UOW, Option.TASK)
                .rules(required(RESOURCE), exclusive(Option.MAXLIFETIME, Option.UOW, Option.TASK));
    }
}
