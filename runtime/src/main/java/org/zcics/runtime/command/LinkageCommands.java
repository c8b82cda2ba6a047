package org.zcics.runtime.command;

import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.FULLWORD;
import static org.zcics.runtime.command.Kind.POINTER;
import static org.zcics.runtime.command.Option.EIB;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Option.TCTTE;

import java.util.List;

/** The calls that a program's prolog and epilog make. No program writes them as EXEC CICS. */
public final class LinkageCommands {
    /** Gets a DSA of LENGTH bytes, chained to the save area in R13, and sets the registers that address things. */
    public static final Command ENTER = row(0x0002, "DFHEIENT")
            .with(FULLWORD, LENGTH)
            .with(POINTER, SET, EIB, TCTTE)
            .end();

    /** Frees the DSA, and sets R13 to the caller's save area. */
    public static final Command LEAVE = row(0x0004, "DFHEIRET").end();

    /** Gives a COBOL program the EIB in the layout of its dialect. */
    public static final Command LOCATE_EIB =
            row(0x0006, "DFHEIBLK").with(POINTER, EIB).end();

    static final List<Command> ALL = List.of(ENTER, LEAVE, LOCATE_EIB);

    private LinkageCommands() {}
}
