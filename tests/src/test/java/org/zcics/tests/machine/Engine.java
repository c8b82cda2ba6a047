package org.zcics.tests.machine;

import java.util.Set;
import org.zcics.jit.Translator;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.machine.Supervisor;
import org.zcics.runtime.machine.Translation;
import org.zcics.runtime.machine.Variant;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/** The ways to run a program. */
enum Engine {
    INTERPRETER,
    /** The interpreter without its quick loop, as it runs for a tracer and for what translated code declines. */
    STEPS,
    TRANSLATOR;

    Cpu newCpu(AddressSpace space, Supervisor supervisor) {
        Cpu cpu = new Cpu(space, supervisor);
        if (this == STEPS) {
            cpu.setTracer(traced -> {});
        }
        return cpu;
    }

    /** The program may be entered with any of the {@code variants}. */
    Program prepare(LoadModule module, Set<Variant> variants) {
        Translation translation = this != TRANSLATOR
                ? Translation.NONE
                : Translation.load("TEST", Translator.translate("TEST", module, SourceMap.NONE, variants)::get);
        return new Program("TEST", module, SourceMap.NONE, translation);
    }
}
