package org.zcics.runtime.command;

import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.ADDRESS;
import static org.zcics.runtime.command.Kind.BYTE;
import static org.zcics.runtime.command.Kind.FULLWORD;
import static org.zcics.runtime.command.Kind.HALFWORD;
import static org.zcics.runtime.command.Kind.POINTER;
import static org.zcics.runtime.command.Kind.SENDER;
import static org.zcics.runtime.command.Option.BELOW;
import static org.zcics.runtime.command.Option.CICSDATAKEY;
import static org.zcics.runtime.command.Option.DATA;
import static org.zcics.runtime.command.Option.DATAPOINTER;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.INITIMG;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.NOSUSPEND;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Option.SHARED;
import static org.zcics.runtime.command.Option.USERDATAKEY;
import static org.zcics.runtime.command.Rule.exclusive;
import static org.zcics.runtime.command.Rule.required;

import java.util.List;

/** Storage control. */
public final class StorageCommands {
    public static final Command GETMAIN = row(0x0C02, "GETMAIN")
            .with(POINTER, SET)
            .with(HALFWORD, LENGTH)
            .with(FULLWORD, FLENGTH)
            .with(BYTE, INITIMG)
            .flags(SHARED, NOSUSPEND, BELOW, USERDATAKEY, CICSDATAKEY)
            .oneOf(LENGTH, FLENGTH)
            .rules(required(SET), exclusive(USERDATAKEY, CICSDATAKEY))
            .end();

    public static final Command FREEMAIN = row(0x0C04, "FREEMAIN")
            .with(SENDER, DATA)
            .with(ADDRESS, DATAPOINTER)
            .oneOf(DATA, DATAPOINTER)
            .end();

    static final List<Command> ALL = List.of(GETMAIN, FREEMAIN);

    private StorageCommands() {}
}
