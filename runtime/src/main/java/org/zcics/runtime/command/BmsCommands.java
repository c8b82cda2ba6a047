package org.zcics.runtime.command;

import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.HALFWORD;
import static org.zcics.runtime.command.Kind.POINTER;
import static org.zcics.runtime.command.Kind.RECEIVER;
import static org.zcics.runtime.command.Kind.SENDER;
import static org.zcics.runtime.command.Kind.characters;
import static org.zcics.runtime.command.Option.ALARM;
import static org.zcics.runtime.command.Option.ASIS;
import static org.zcics.runtime.command.Option.CURSOR;
import static org.zcics.runtime.command.Option.DATAONLY;
import static org.zcics.runtime.command.Option.DEFAULT;
import static org.zcics.runtime.command.Option.ERASE;
import static org.zcics.runtime.command.Option.ERASEAUP;
import static org.zcics.runtime.command.Option.FREEKB;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.FRSET;
import static org.zcics.runtime.command.Option.INTO;
import static org.zcics.runtime.command.Option.LAST;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.MAP;
import static org.zcics.runtime.command.Option.MAPONLY;
import static org.zcics.runtime.command.Option.MAPSET;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Option.TERMINAL;
import static org.zcics.runtime.command.Option.WAIT;
import static org.zcics.runtime.command.Rule.any;
import static org.zcics.runtime.command.Rule.exclusive;
import static org.zcics.runtime.command.Rule.required;

import java.util.List;

/** Basic mapping support. Where MAP is a string, the compiler supplies the symbolic map for INTO or FROM. */
public final class BmsCommands {
    public static final Command RECEIVE_MAP = row(0x1802, "RECEIVE MAP")
            .with(characters(7), MAP, MAPSET)
            .with(RECEIVER, INTO)
            .with(POINTER, SET)
            .flags(TERMINAL, ASIS)
            .with(SENDER, FROM)
            .with(HALFWORD, LENGTH)
            .rules(any(FROM).needs(LENGTH), any(LENGTH).needs(FROM), exclusive(FROM, TERMINAL))
            .rules(exclusive(INTO, SET), any(MAP).unlessConstantNeeds(INTO, SET))
            .end();

    public static final Command SEND_MAP = writing(row(0x1804, "SEND MAP"))
            .with(characters(7), MAP, MAPSET)
            .with(SENDER, FROM)
            .with(HALFWORD, LENGTH)
            .with(POINTER, SET)
            .flags(DATAONLY, MAPONLY, ERASEAUP, FRSET)
            .rules(
                    exclusive(DATAONLY, MAPONLY),
                    exclusive(ERASE, ERASEAUP),
                    exclusive(SET, ERASEAUP),
                    any(MAP).unlessConstantNeeds(FROM, MAPONLY))
            .end();

    public static final Command SEND_TEXT = writing(row(0x1806, "SEND TEXT"))
            .with(SENDER, FROM)
            .with(HALFWORD, LENGTH)
            .rules(required(FROM), any(FROM).sizedBy(LENGTH))
            .end();

    public static final Command SEND_CONTROL = writing(row(0x1812, "SEND CONTROL"))
            .flags(ERASEAUP, FRSET)
            .rules(exclusive(ERASE, ERASEAUP))
            .end();

    static final List<Command> ALL = List.of(RECEIVE_MAP, SEND_MAP, SEND_TEXT, SEND_CONTROL);

    private BmsCommands() {}

    private static Command.Row writing(Command.Row row) {
        return row.with(HALFWORD.orAlone(), CURSOR).flags(ERASE, ALARM, FREEKB, TERMINAL, WAIT, DEFAULT, LAST);
    }
}
