package org.zcics.tests.machine;

import java.util.Set;
import org.zcics.jit.Translator;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.machine.Translation;
import org.zcics.runtime.machine.Variant;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/** The two ways to run a program. */
enum Engine {
    INTERPRETER,
    TRANSLATOR;

    /** The program may be entered with any of the {@code variants}. */
    Program prepare(LoadModule module, Set<Variant> variants) {
        Translation translation = this == INTERPRETER
                ? Translation.NONE
                : Translation.load("TEST", Translator.translate("TEST", module, SourceMap.NONE, variants)::get);
        return new Program("TEST", module, SourceMap.NONE, translation);
    }
}
