package org.zcics.services.region;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.application.PackedProgram;

/** A program as one compilation left it. Its code is read when a task first needs it. */
final class ProgramVersion {
    final Application source;

    private final String name;
    private final boolean interpret;
    private volatile InstalledProgram.@Nullable Copy copy;

    ProgramVersion(Application source, String name, boolean interpret) {
        this.source = source;
        this.name = name;
        this.interpret = interpret;
    }

    InstalledProgram.Copy copy() {
        InstalledProgram.Copy current = copy;
        return current != null ? current : read();
    }

    private synchronized InstalledProgram.Copy read() {
        InstalledProgram.Copy current = copy;
        if (current == null) {
            PackedProgram packed = source.program(name).orElseThrow();
            current = new InstalledProgram.Copy(packed.load(interpret), packed.dialect());
            copy = current;
        }
        return current;
    }
}
