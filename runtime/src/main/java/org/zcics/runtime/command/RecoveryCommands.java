package org.zcics.runtime.command;

import static org.zcics.runtime.command.Command.row;

import java.util.List;

/** Syncpoint control. */
public final class RecoveryCommands {
    public static final Command SYNCPOINT =
            row(0x1602, "SYNCPOINT").flags(Option.ROLLBACK).end();

    static final List<Command> ALL = List.of(SYNCPOINT);

    private RecoveryCommands() {}
}
