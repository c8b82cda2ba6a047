package org.zcics.runtime.command;

import static org.zcics.runtime.application.Dialect.IBM;
import static org.zcics.runtime.application.Dialect.ZCICS;
import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.CVDA;
import static org.zcics.runtime.command.Kind.FULLWORD;
import static org.zcics.runtime.command.Kind.HALFWORD;
import static org.zcics.runtime.command.Kind.POINTER;
import static org.zcics.runtime.command.Kind.SENDER;
import static org.zcics.runtime.command.Kind.TARGET;
import static org.zcics.runtime.command.Kind.characters;
import static org.zcics.runtime.command.Option.ABCODE;
import static org.zcics.runtime.command.Option.AT;
import static org.zcics.runtime.command.Option.CANCEL;
import static org.zcics.runtime.command.Option.CHANNEL;
import static org.zcics.runtime.command.Option.COMMAREA;
import static org.zcics.runtime.command.Option.END;
import static org.zcics.runtime.command.Option.ENTRY;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.HOLD;
import static org.zcics.runtime.command.Option.IMMEDIATE;
import static org.zcics.runtime.command.Option.LABEL;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.NEXT;
import static org.zcics.runtime.command.Option.NODUMP;
import static org.zcics.runtime.command.Option.PROGRAM;
import static org.zcics.runtime.command.Option.PROGTYPE;
import static org.zcics.runtime.command.Option.RESCOUNT;
import static org.zcics.runtime.command.Option.RESET;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Option.START;
import static org.zcics.runtime.command.Option.STATUS;
import static org.zcics.runtime.command.Option.TRANSID;
import static org.zcics.runtime.command.Option.USECOUNT;
import static org.zcics.runtime.command.Rule.any;
import static org.zcics.runtime.command.Rule.exclusive;
import static org.zcics.runtime.command.Rule.required;

import java.util.List;

/** Program control. */
public final class ProgramCommands {
    public static final Command LINK =
            passing(named(row(0x0E02, "LINK"))).flags(Option.SYNCONRETURN).end();

    public static final Command XCTL = passing(named(row(0x0E04, "XCTL"))).end();

    public static final Command LOAD = named(row(0x0E06, "LOAD"))
            .with(POINTER, SET, ENTRY)
            .with(HALFWORD.received(), LENGTH)
            .with(FULLWORD.received(), FLENGTH)
            .flags(HOLD)
            .rules(exclusive(LENGTH, FLENGTH))
            .end();

    public static final Command RETURN = passing(row(0x0E08, "RETURN"))
            .with(characters(4), TRANSID)
            .flags(IMMEDIATE)
            .rules(any(IMMEDIATE).needs(TRANSID), any(COMMAREA).needs(TRANSID).in(ZCICS))
            .end();

    public static final Command RELEASE = named(row(0x0E0A, "RELEASE")).end();

    public static final Command ABEND = row(0x0E0C, "ABEND")
            .with(characters(4), ABCODE)
            .flags(CANCEL, NODUMP)
            .rules(Rule.userCode(ABCODE).in(ZCICS))
            .end();

    public static final Command HANDLE_ABEND = row(0x0E0E, "HANDLE ABEND")
            .with(TARGET, LABEL)
            .with(characters(8), PROGRAM)
            .flags(CANCEL, RESET)
            .rules(
                    exclusive(LABEL, PROGRAM, CANCEL, RESET),
                    required(LABEL, PROGRAM, CANCEL, RESET).in(ZCICS))
            .end();

    public static final Command INQUIRE_PROGRAM = row(0x4E02, "INQUIRE PROGRAM")
            .with(characters(8).updated().orAlone(), PROGRAM)
            .flags(START, NEXT, END)
            .with(characters(8), AT)
            .with(CVDA.received(), STATUS, PROGTYPE)
            .with(FULLWORD.received(), LENGTH, USECOUNT, RESCOUNT)
            .rules(
                    exclusive(START, NEXT, END),
                    any(AT).needs(START),
                    any(PROGRAM).standsAloneOnlyWith(START, END),
                    any(PROGRAM).isSetWith(NEXT))
            .end();

    static final List<Command> ALL = List.of(LINK, XCTL, LOAD, RETURN, RELEASE, ABEND, HANDLE_ABEND, INQUIRE_PROGRAM);

    private ProgramCommands() {}

    private static Command.Row named(Command.Row row) {
        return row.with(characters(8), PROGRAM).rules(required(PROGRAM));
    }

    private static Command.Row passing(Command.Row row) {
        return row.with(SENDER, COMMAREA)
                .with(HALFWORD, LENGTH)
                .with(characters(16), CHANNEL)
                .rules(any(LENGTH).needs(COMMAREA), any(COMMAREA).sizedBy(LENGTH))
                .rules(
                        exclusive(COMMAREA, CHANNEL).in(IBM),
                        exclusive(COMMAREA, CHANNEL).in(ZCICS).warning());
    }
}
