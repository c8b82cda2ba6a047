package org.zcics.runtime.machine;

import org.zcics.runtime.command.Descriptor;

/** Serves one EXEC CICS command. Each call site in translated code meets only one, so the JVM calls it directly. */
@FunctionalInterface
public interface CommandHandler {
    void execute(Cpu cpu, Descriptor descriptor);
}
