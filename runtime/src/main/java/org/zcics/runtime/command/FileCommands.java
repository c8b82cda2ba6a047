package org.zcics.runtime.command;

import static org.zcics.runtime.application.Dialect.ZCICS;
import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.CVDA;
import static org.zcics.runtime.command.Kind.FIELD;
import static org.zcics.runtime.command.Kind.FULLWORD;
import static org.zcics.runtime.command.Kind.HALFWORD;
import static org.zcics.runtime.command.Kind.POINTER;
import static org.zcics.runtime.command.Kind.RECEIVER;
import static org.zcics.runtime.command.Kind.SENDER;
import static org.zcics.runtime.command.Kind.characters;
import static org.zcics.runtime.command.Option.ACCESSMETHOD;
import static org.zcics.runtime.command.Option.ADD;
import static org.zcics.runtime.command.Option.ADDABLE;
import static org.zcics.runtime.command.Option.AT;
import static org.zcics.runtime.command.Option.BASEDSNAME;
import static org.zcics.runtime.command.Option.BROWSABLE;
import static org.zcics.runtime.command.Option.BROWSE;
import static org.zcics.runtime.command.Option.CLOSED;
import static org.zcics.runtime.command.Option.CONSISTENT;
import static org.zcics.runtime.command.Option.DELETABLE;
import static org.zcics.runtime.command.Option.DISABLED;
import static org.zcics.runtime.command.Option.DSNAME;
import static org.zcics.runtime.command.Option.ENABLED;
import static org.zcics.runtime.command.Option.ENABLESTATUS;
import static org.zcics.runtime.command.Option.END;
import static org.zcics.runtime.command.Option.EQUAL;
import static org.zcics.runtime.command.Option.FILE;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.GENERIC;
import static org.zcics.runtime.command.Option.GTEQ;
import static org.zcics.runtime.command.Option.INTO;
import static org.zcics.runtime.command.Option.KEYLENGTH;
import static org.zcics.runtime.command.Option.KEYPOSITION;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.MASSINSERT;
import static org.zcics.runtime.command.Option.NEXT;
import static org.zcics.runtime.command.Option.NOSUSPEND;
import static org.zcics.runtime.command.Option.NOTADDABLE;
import static org.zcics.runtime.command.Option.NOTBROWSABLE;
import static org.zcics.runtime.command.Option.NOTDELETABLE;
import static org.zcics.runtime.command.Option.NOTREADABLE;
import static org.zcics.runtime.command.Option.NOTUPDATABLE;
import static org.zcics.runtime.command.Option.NUMREC;
import static org.zcics.runtime.command.Option.OBJECT;
import static org.zcics.runtime.command.Option.OPEN;
import static org.zcics.runtime.command.Option.OPENSTATUS;
import static org.zcics.runtime.command.Option.RBA;
import static org.zcics.runtime.command.Option.READABLE;
import static org.zcics.runtime.command.Option.RECORDFORMAT;
import static org.zcics.runtime.command.Option.RECORDSIZE;
import static org.zcics.runtime.command.Option.RECOVSTATUS;
import static org.zcics.runtime.command.Option.REQID;
import static org.zcics.runtime.command.Option.RIDFLD;
import static org.zcics.runtime.command.Option.RRN;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Option.START;
import static org.zcics.runtime.command.Option.TOKEN;
import static org.zcics.runtime.command.Option.TYPE;
import static org.zcics.runtime.command.Option.UNCOMMITTED;
import static org.zcics.runtime.command.Option.UPDATABLE;
import static org.zcics.runtime.command.Option.UPDATE;
import static org.zcics.runtime.command.Option.XRBA;
import static org.zcics.runtime.command.Rule.any;
import static org.zcics.runtime.command.Rule.exclusive;
import static org.zcics.runtime.command.Rule.required;

import java.util.List;

/** File control. */
public final class FileCommands {
    public static final Command READ = reading(searching(row(0x0602, "READ")))
            .flags(UPDATE, NOSUSPEND)
            .with(FULLWORD.received(), TOKEN)
            .rules(exclusive(UNCOMMITTED, CONSISTENT, UPDATE))
            .end();

    public static final Command WRITE =
            writing(keyed(row(0x0604, "WRITE"))).flags(MASSINSERT).end();

    public static final Command REWRITE =
            writing(named(row(0x0606, "REWRITE"))).with(FULLWORD, TOKEN).end();

    public static final Command DELETE = named(row(0x0608, "DELETE"))
            .with(FIELD, RIDFLD)
            .with(HALFWORD, KEYLENGTH)
            .with(HALFWORD.received(), NUMREC)
            .with(FULLWORD, TOKEN)
            .flags(RBA, RRN, GENERIC, NOSUSPEND)
            .rules(
                    exclusive(RBA, RRN),
                    exclusive(RIDFLD, TOKEN),
                    any(KEYLENGTH, NUMREC).needs(RIDFLD),
                    any(GENERIC).needs(KEYLENGTH))
            .end();

    public static final Command UNLOCK =
            named(row(0x060A, "UNLOCK")).with(FULLWORD, TOKEN).end();

    public static final Command STARTBR =
            searching(row(0x060C, "STARTBR")).with(HALFWORD, REQID).end();

    public static final Command READNEXT =
            reading(keyed(row(0x060E, "READNEXT"))).with(HALFWORD, REQID).end();

    public static final Command READPREV =
            reading(keyed(row(0x0610, "READPREV"))).with(HALFWORD, REQID).end();

    public static final Command ENDBR =
            named(row(0x0612, "ENDBR")).with(HALFWORD, REQID).end();

    public static final Command RESETBR =
            searching(row(0x0614, "RESETBR")).with(HALFWORD, REQID).end();

    public static final Command INQUIRE_FILE = row(0x4C02, "INQUIRE FILE")
            .with(characters(8).updated().orAlone(), FILE)
            .synonym("DATASET", FILE)
            .flags(START, NEXT, END)
            .with(characters(8), AT)
            .with(
                    CVDA.received(),
                    ACCESSMETHOD,
                    ADD,
                    BROWSE,
                    Option.DELETE,
                    ENABLESTATUS,
                    OBJECT,
                    OPENSTATUS,
                    Option.READ,
                    RECORDFORMAT,
                    TYPE,
                    UPDATE)
            .with(FULLWORD.received(), KEYLENGTH, KEYPOSITION, RECORDSIZE)
            .with(FIELD.received(), BASEDSNAME, DSNAME)
            .with(CVDA.received(), RECOVSTATUS)
            .rules(
                    exclusive(START, NEXT, END),
                    any(AT).needs(START),
                    any(FILE).standsAloneOnlyWith(START, END),
                    any(FILE).isSetWith(NEXT))
            .end();

    public static final Command SET_FILE = named(row(0x4C04, "SET FILE"))
            .with(CVDA, ADD, BROWSE, Option.DELETE, ENABLESTATUS, OPENSTATUS, Option.READ, UPDATE)
            .flags(
                    ADDABLE,
                    NOTADDABLE,
                    BROWSABLE,
                    NOTBROWSABLE,
                    DELETABLE,
                    NOTDELETABLE,
                    ENABLED,
                    DISABLED,
                    OPEN,
                    CLOSED)
            .flags(READABLE, NOTREADABLE, UPDATABLE, NOTUPDATABLE)
            .rules(
                    exclusive(ADD, ADDABLE, NOTADDABLE),
                    exclusive(BROWSE, BROWSABLE, NOTBROWSABLE),
                    exclusive(Option.DELETE, DELETABLE, NOTDELETABLE),
                    exclusive(ENABLESTATUS, ENABLED, DISABLED),
                    exclusive(OPENSTATUS, OPEN, CLOSED),
                    exclusive(Option.READ, READABLE, NOTREADABLE),
                    exclusive(UPDATE, UPDATABLE, NOTUPDATABLE))
            .end();

    static final List<Command> ALL = List.of(
            READ, WRITE, REWRITE, DELETE, UNLOCK, STARTBR, READNEXT, READPREV, ENDBR, RESETBR, INQUIRE_FILE, SET_FILE);

    private FileCommands() {}

    private static Command.Row named(Command.Row row) {
        return row.with(characters(8), FILE).synonym("DATASET", FILE).rules(required(FILE));
    }

    private static Command.Row keyed(Command.Row row) {
        return named(row)
                .with(FIELD.updated(), RIDFLD)
                .with(HALFWORD, KEYLENGTH)
                .flags(RBA, XRBA, RRN)
                .rules(required(RIDFLD), exclusive(RBA, XRBA, RRN));
    }

    private static Command.Row searching(Command.Row row) {
        return keyed(row)
                .flags(GENERIC, GTEQ, EQUAL)
                .rules(
                        exclusive(GTEQ, EQUAL),
                        any(GENERIC).excludes(RBA, XRBA, RRN),
                        any(GENERIC).needs(KEYLENGTH),
                        any(KEYLENGTH).needs(GENERIC).in(ZCICS));
    }

    private static Command.Row writing(Command.Row row) {
        return row.with(SENDER, FROM)
                .with(HALFWORD, LENGTH)
                .with(FULLWORD, FLENGTH)
                .flags(NOSUSPEND)
                .rules(required(FROM), exclusive(LENGTH, FLENGTH), any(FROM).sizedBy(LENGTH, FLENGTH));
    }

    private static Command.Row reading(Command.Row row) {
        return row.with(RECEIVER, INTO)
                .with(POINTER, SET)
                .with(HALFWORD.updated(), LENGTH)
                .with(FULLWORD.updated(), FLENGTH)
                .flags(UNCOMMITTED, CONSISTENT)
                .oneOf(INTO, SET)
                .rules(exclusive(LENGTH, FLENGTH), any(INTO).sizedBy(LENGTH, FLENGTH));
    }
}
