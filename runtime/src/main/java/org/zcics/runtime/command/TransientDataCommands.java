package org.zcics.runtime.command;

import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.HALFWORD;
import static org.zcics.runtime.command.Kind.POINTER;
import static org.zcics.runtime.command.Kind.RECEIVER;
import static org.zcics.runtime.command.Kind.SENDER;
import static org.zcics.runtime.command.Kind.characters;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.INTO;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.NOSUSPEND;
import static org.zcics.runtime.command.Option.QUEUE;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Rule.any;
import static org.zcics.runtime.command.Rule.required;

import java.util.List;

/** Transient data control. */
public final class TransientDataCommands {
    public static final Command WRITEQ_TD = named(row(0x0802, "WRITEQ TD"))
            .with(SENDER, FROM)
            .with(HALFWORD, LENGTH)
            .rules(required(FROM), any(FROM).sizedBy(LENGTH))
            .end();

    public static final Command READQ_TD = named(row(0x0804, "READQ TD"))
            .with(RECEIVER, INTO)
            .with(POINTER, SET)
            .with(HALFWORD.updated(), LENGTH)
            .flags(NOSUSPEND)
            .oneOf(INTO, SET)
            .rules(any(INTO).sizedBy(LENGTH))
            .end();

    public static final Command DELETEQ_TD = named(row(0x0806, "DELETEQ TD")).end();

    static final List<Command> ALL = List.of(WRITEQ_TD, READQ_TD, DELETEQ_TD);

    private TransientDataCommands() {}

    private static Command.Row named(Command.Row row) {
        return row.with(characters(4), QUEUE).rules(required(QUEUE));
    }
}
