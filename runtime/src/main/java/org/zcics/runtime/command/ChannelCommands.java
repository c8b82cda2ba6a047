package org.zcics.runtime.command;

import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.CVDA;
import static org.zcics.runtime.command.Kind.FULLWORD;
import static org.zcics.runtime.command.Kind.POINTER;
import static org.zcics.runtime.command.Kind.RECEIVER;
import static org.zcics.runtime.command.Kind.SENDER;
import static org.zcics.runtime.command.Kind.characters;
import static org.zcics.runtime.command.Option.APPEND;
import static org.zcics.runtime.command.Option.AS;
import static org.zcics.runtime.command.Option.BIT;
import static org.zcics.runtime.command.Option.BROWSETOKEN;
import static org.zcics.runtime.command.Option.BYTEOFFSET;
import static org.zcics.runtime.command.Option.CHANNEL;
import static org.zcics.runtime.command.Option.CHAR;
import static org.zcics.runtime.command.Option.CONTAINER;
import static org.zcics.runtime.command.Option.DATATYPE;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.INTO;
import static org.zcics.runtime.command.Option.NODATA;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Option.TOCHANNEL;
import static org.zcics.runtime.command.Rule.any;
import static org.zcics.runtime.command.Rule.exclusive;
import static org.zcics.runtime.command.Rule.required;

import java.util.List;

/** Channels and containers. */
public final class ChannelCommands {
    public static final Command DELETE_CONTAINER =
            named(row(0x3412, "DELETE CONTAINER")).end();

    public static final Command GET_CONTAINER = named(row(0x3414, "GET CONTAINER"))
            .with(RECEIVER, INTO)
            .with(POINTER, SET)
            .flags(NODATA)
            .with(FULLWORD.updated(), FLENGTH)
            .with(FULLWORD, BYTEOFFSET)
            .oneOf(INTO, SET, NODATA)
            .rules(
                    any(SET, NODATA).needs(FLENGTH),
                    any(FLENGTH).isSetWith(SET, NODATA),
                    any(INTO).sizedBy(FLENGTH),
                    exclusive(NODATA, BYTEOFFSET))
            .end();

    public static final Command PUT_CONTAINER = named(row(0x3416, "PUT CONTAINER"))
            .with(SENDER, FROM)
            .with(FULLWORD, FLENGTH)
            .flags(BIT, CHAR, APPEND)
            .with(CVDA, DATATYPE)
            .rules(required(FROM), any(FROM).sizedBy(FLENGTH), exclusive(BIT, CHAR, DATATYPE))
            .end();

    public static final Command MOVE_CONTAINER = named(row(0x3440, "MOVE CONTAINER"))
            .with(characters(16), AS, TOCHANNEL)
            .rules(required(AS))
            .end();

    public static final Command STARTBROWSE_CONTAINER = row(0x9626, "STARTBROWSE CONTAINER")
            .with(characters(16), CHANNEL)
            .with(FULLWORD.received(), BROWSETOKEN)
            .rules(required(BROWSETOKEN))
            .end();

    public static final Command GETNEXT_CONTAINER = row(0x9628, "GETNEXT CONTAINER")
            .with(characters(16).received(), CONTAINER)
            .with(FULLWORD, BROWSETOKEN)
            .rules(required(BROWSETOKEN))
            .end();

    public static final Command ENDBROWSE_CONTAINER = row(0x962A, "ENDBROWSE CONTAINER")
            .with(FULLWORD, BROWSETOKEN)
            .rules(required(BROWSETOKEN))
            .end();

    static final List<Command> ALL = List.of(
            DELETE_CONTAINER,
            GET_CONTAINER,
            PUT_CONTAINER,
            MOVE_CONTAINER,
            STARTBROWSE_CONTAINER,
            GETNEXT_CONTAINER,
            ENDBROWSE_CONTAINER);

    private ChannelCommands() {}

    private static Command.Row named(Command.Row row) {
        return row.with(characters(16), CONTAINER, CHANNEL);
    }
}
