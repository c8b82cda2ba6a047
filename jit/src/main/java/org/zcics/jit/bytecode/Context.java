package org.zcics.jit.bytecode;

import java.util.function.IntFunction;
import org.zcics.jit.flow.Routes;
import org.zcics.runtime.machine.Variant;

/** What the writers of one segment's instructions share. */
record Context(
        Variant variant,
        Code code,
        Memory memory,
        Guards guards,
        EarlyChecks earlyChecks,
        Exits exits,
        Conditions conditions,
        Jumps jumps,
        Constants constants) {
    static Context of(Variant variant, Code code, Routes routes, IntFunction<String> classAt) {
        Conditions conditions = new Conditions(code);
        Exits exits = new Exits(code, conditions, classAt);
        Constants constants =
                new Constants(code, classAt.apply(routes.blocks().get(0).start()));
        EarlyChecks earlyChecks = new EarlyChecks(code);
        Memory memory = new Memory(code, earlyChecks);
        return new Context(
                variant,
                code,
                memory,
                new Guards(code, memory, routes.graph(), earlyChecks),
                earlyChecks,
                exits,
                conditions,
                new Jumps(code, exits, routes),
                constants);
    }
}
