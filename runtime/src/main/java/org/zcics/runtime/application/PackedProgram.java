package org.zcics.runtime.application;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.machine.Translation;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/**
 * A program as an application holds it.
 *
 * @param translatedFiles gives the translator's files by path; none, if this runtime cannot use them
 */
public record PackedProgram(
        String name,
        LoadModule module,
        SourceMap sourceMap,
        Dialect dialect,
        Function<String, byte @Nullable []> translatedFiles) {

    /** Each call has its own classes, so keep the result. */
    public Program load(boolean interpret) {
        return new Program(
                name, module, sourceMap, interpret ? Translation.NONE : Translation.load(name, translatedFiles));
    }
}
