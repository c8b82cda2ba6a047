package org.zcics.runtime.command;

import static org.zcics.runtime.application.Dialect.ZCICS;
import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.FULLWORD;
import static org.zcics.runtime.command.Kind.HALFWORD;
import static org.zcics.runtime.command.Kind.POINTER;
import static org.zcics.runtime.command.Kind.RECEIVER;
import static org.zcics.runtime.command.Kind.SENDER;
import static org.zcics.runtime.command.Kind.characters;
import static org.zcics.runtime.command.Option.AUXILIARY;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.INTO;
import static org.zcics.runtime.command.Option.ITEM;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.MAIN;
import static org.zcics.runtime.command.Option.NEXT;
import static org.zcics.runtime.command.Option.NOSUSPEND;
import static org.zcics.runtime.command.Option.NUMITEMS;
import static org.zcics.runtime.command.Option.QNAME;
import static org.zcics.runtime.command.Option.QUEUE;
import static org.zcics.runtime.command.Option.REWRITE;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Rule.any;
import static org.zcics.runtime.command.Rule.exclusive;
import static org.zcics.runtime.command.Rule.required;

import java.util.List;

/** Temporary storage control. */
public final class QueueCommands {
    public static final Command WRITEQ_TS = named(row(0x0A02, "WRITEQ TS"))
            .with(SENDER, FROM)
            .with(HALFWORD, LENGTH)
            .with(FULLWORD, FLENGTH)
            .with(HALFWORD.received(), NUMITEMS)
            .with(HALFWORD.updated(), ITEM)
            .flags(REWRITE, NOSUSPEND)
            .rules(required(FROM), exclusive(LENGTH, FLENGTH), any(FROM).sizedBy(LENGTH, FLENGTH))
            .rules(
                    any(NUMITEMS).excludes(ITEM, REWRITE),
                    any(REWRITE).needs(ITEM),
                    any(ITEM).isSetWithout(REWRITE))
            .end();

    public static final Command READQ_TS = named(row(0x0A04, "READQ TS"))
            .with(RECEIVER, INTO)
            .with(POINTER, SET)
            .with(HALFWORD.updated(), LENGTH)
            .with(FULLWORD.updated(), FLENGTH)
            .with(HALFWORD.received(), NUMITEMS)
            .with(HALFWORD, ITEM)
            .flags(NEXT)
            .oneOf(INTO, SET)
            .rules(exclusive(ITEM, NEXT), required(ITEM, NEXT).in(ZCICS))
            .rules(
                    exclusive(LENGTH, FLENGTH),
                    any(SET).needs(LENGTH, FLENGTH),
                    any(INTO).sizedBy(LENGTH, FLENGTH))
            .end();

    public static final Command DELETEQ_TS = named(row(0x0A06, "DELETEQ TS")).end();

    static final List<Command> ALL = List.of(WRITEQ_TS, READQ_TS, DELETEQ_TS);

    private QueueCommands() {}

    private static Command.Row named(Command.Row row) {
        return row.defaultOfVerb()
                .with(characters(8), QUEUE)
                .with(characters(16), QNAME)
                .flags(MAIN, AUXILIARY)
                .oneOf(QUEUE, QNAME);
    }
}
