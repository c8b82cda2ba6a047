package org.zcics.tests.machine;

import java.util.Set;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.machine.Translation;
import org.zcics.runtime.machine.Variant;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/** The two ways to run a program. */
enum Engine {
    INTERPRETER,
    TRANSLATOR;

    Program prepare(LoadModule module) {
        return prepare(module, Set.of());
    }

    /** {@code entryVariants} are modes and masks, besides the module's own, that the program may be entered with. */
    Program prepare(LoadModule module, Set<Variant> entryVariants) {
        Translation translation = Translation.NONE;
        return new Program("TEST", module, SourceMap.NONE, translation);
    }
}
