package org.zcics.runtime.command;

import static org.zcics.runtime.command.Kind.FIELD;
import static org.zcics.runtime.command.Kind.FULLWORD;
import static org.zcics.runtime.command.Kind.characters;
import static org.zcics.runtime.command.Option.COMPAREMAX;
import static org.zcics.runtime.command.Option.COMPAREMIN;
import static org.zcics.runtime.command.Option.INCREMENT;
import static org.zcics.runtime.command.Option.MAXIMUM;
import static org.zcics.runtime.command.Option.MINIMUM;
import static org.zcics.runtime.command.Option.POOL;
import static org.zcics.runtime.command.Option.REDUCE;
import static org.zcics.runtime.command.Option.VALUE;
import static org.zcics.runtime.command.Option.WRAP;
import static org.zcics.runtime.command.Rule.any;
import static org.zcics.runtime.command.Rule.required;

import java.util.List;
import java.util.stream.Stream;

/** The six commands on named counters, which exist once for fullwords and once for doublewords. */
public record CounterCommands(
        Command define, Command get, Command update, Command delete, Command rewind, Command query) {
    public static final CounterCommands COUNTER = of(0x2004, Option.COUNTER, FULLWORD);
    public static final CounterCommands DCOUNTER = of(0x2014, Option.DCOUNTER, FIELD);

    static final List<Command> ALL = Stream.of(COUNTER, DCOUNTER)
            .flatMap(set -> Stream.of(set.define, set.get, set.update, set.delete, set.rewind, set.query))
            .toList();

    private static CounterCommands of(int function, Option name, Kind number) {
        return new CounterCommands(
                row(function, "DEFINE", name)
                        .with(number, VALUE, MINIMUM, MAXIMUM)
                        .rules(any(MINIMUM).needs(VALUE))
                        .end(),
                row(function + 2, "GET", name)
                        .with(number.received(), VALUE)
                        .with(number, INCREMENT, COMPAREMIN, COMPAREMAX)
                        .flags(REDUCE, WRAP)
                        .rules(required(VALUE))
                        .end(),
                row(function + 4, "UPDATE", name)
                        .with(number, VALUE, COMPAREMIN, COMPAREMAX)
                        .rules(required(VALUE))
                        .end(),
                row(function + 6, "DELETE", name).end(),
                row(function + 8, "REWIND", name).with(number, INCREMENT).end(),
                row(function + 10, "QUERY", name)
                        .with(number.received(), VALUE, MINIMUM, MAXIMUM)
                        .end());
    }

    private static Command.Row row(int function, String verb, Option name) {
        return Command.row(function, verb + " " + name.name())
                .with(characters(16), name)
                .with(characters(8), POOL)
                .rules(required(name));
    }
}
