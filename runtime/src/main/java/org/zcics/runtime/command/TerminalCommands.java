package org.zcics.runtime.command;

import static org.zcics.runtime.application.Dialect.IBM;
import static org.zcics.runtime.application.Dialect.ZCICS;
import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.BYTE;
import static org.zcics.runtime.command.Kind.FULLWORD;
import static org.zcics.runtime.command.Kind.HALFWORD;
import static org.zcics.runtime.command.Kind.POINTER;
import static org.zcics.runtime.command.Kind.RECEIVER;
import static org.zcics.runtime.command.Kind.SENDER;
import static org.zcics.runtime.command.Option.ALTERNATE;
import static org.zcics.runtime.command.Option.ASIS;
import static org.zcics.runtime.command.Option.CTLCHAR;
import static org.zcics.runtime.command.Option.DEFAULT;
import static org.zcics.runtime.command.Option.ERASE;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.FROMFLENGTH;
import static org.zcics.runtime.command.Option.FROMLENGTH;
import static org.zcics.runtime.command.Option.INTO;
import static org.zcics.runtime.command.Option.INVITE;
import static org.zcics.runtime.command.Option.LAST;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.MAXFLENGTH;
import static org.zcics.runtime.command.Option.MAXLENGTH;
import static org.zcics.runtime.command.Option.NOTRUNCATE;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Option.TERMINAL;
import static org.zcics.runtime.command.Option.TOFLENGTH;
import static org.zcics.runtime.command.Option.TOLENGTH;
import static org.zcics.runtime.command.Option.WAIT;
import static org.zcics.runtime.command.Rule.any;
import static org.zcics.runtime.command.Rule.exclusive;
import static org.zcics.runtime.command.Rule.required;

import java.util.List;

/** Terminal control. */
public final class TerminalCommands {
    public static final Command RECEIVE = row(0x0402, "RECEIVE")
            .with(RECEIVER, INTO)
            .with(POINTER, SET)
            .with(HALFWORD.updated(), LENGTH)
            .with(FULLWORD.updated(), FLENGTH)
            .with(HALFWORD, MAXLENGTH)
            .with(FULLWORD, MAXFLENGTH)
            .flags(NOTRUNCATE, ASIS)
            .rules(exclusive(INTO, SET), exclusive(LENGTH, FLENGTH), exclusive(MAXLENGTH, MAXFLENGTH))
            .rules(
                    any(SET).needs(LENGTH, FLENGTH),
                    any(LENGTH, FLENGTH).isSetWith(SET),
                    any(INTO).sizedBy(LENGTH, FLENGTH).in(IBM))
            .rules(
                    required(INTO, SET).in(ZCICS),
                    any(INTO).needs(LENGTH, FLENGTH).in(ZCICS),
                    any(LENGTH, FLENGTH).isSetWith(INTO).in(ZCICS))
            .end();

    public static final Command SEND = row(0x0404, "SEND")
            .with(SENDER, FROM)
            .with(HALFWORD, LENGTH)
            .with(FULLWORD, FLENGTH)
            .with(BYTE, CTLCHAR)
            .flags(ERASE, DEFAULT, ALTERNATE, WAIT, TERMINAL, LAST, INVITE)
            .rules(required(FROM), exclusive(LENGTH, FLENGTH), exclusive(DEFAULT, ALTERNATE))
            .rules(
                    required(LENGTH, FLENGTH).in(ZCICS),
                    any(FROM).sizedBy(LENGTH, FLENGTH).in(IBM))
            .end();

    public static final Command CONVERSE = row(0x0406, "CONVERSE")
            .with(SENDER, FROM)
            .with(HALFWORD, FROMLENGTH, MAXLENGTH)
            .with(FULLWORD, FROMFLENGTH, MAXFLENGTH)
            .with(RECEIVER, INTO)
            .with(POINTER, SET)
            .with(HALFWORD.updated(), TOLENGTH)
            .with(FULLWORD.updated(), TOFLENGTH)
            .with(BYTE, CTLCHAR)
            .flags(ERASE, DEFAULT, ALTERNATE, NOTRUNCATE, ASIS)
            .rules(required(FROM), any(FROM).sizedBy(FROMLENGTH, FROMFLENGTH), exclusive(FROMLENGTH, FROMFLENGTH))
            .rules(
                    exclusive(INTO, SET),
                    exclusive(TOLENGTH, TOFLENGTH),
                    exclusive(MAXLENGTH, MAXFLENGTH),
                    exclusive(DEFAULT, ALTERNATE))
            .rules(
                    any(INTO).sizedBy(TOLENGTH, TOFLENGTH),
                    any(SET).needs(TOLENGTH, TOFLENGTH),
                    any(TOLENGTH, TOFLENGTH).isSetWith(SET))
            .end();

    static final List<Command> ALL = List.of(RECEIVE, SEND, CONVERSE);

    private TerminalCommands() {}
}
