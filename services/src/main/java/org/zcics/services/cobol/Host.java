package org.zcics.services.cobol;

import java.util.Optional;
import org.zcics.runtime.machine.LoadedProgram;

/** What COBOL needs of the batch job or the CICS task that it runs in. */
public interface Host {
    /** A job has one run unit, and a task has one for each link level. */
    RunUnit runUnit();

    /** Loads a program, unless it is loaded. */
    Optional<LoadedProgram> load(String name);

    /** Whether the first COBOL program, which is being entered, was called by a program in another language. */
    boolean hasOtherCaller();

    /** A program has been entered. What this returns is run when it ends. */
    default Runnable entered(boolean isCalled) {
        return () -> {};
    }

    /** The main program has its storage, and is about to run. */
    default void started() {}
}
