package org.zcics.runtime.machine;

import java.time.Clock;
import org.zcics.runtime.command.Command;

/**
 * What a program runs under: a CICS task, or the batch system. On each call the {@link Cpu} is exact, and its
 * instruction address is where the program will go on. A call may change any of it, stop it, or throw.
 */
public interface Supervisor {
    /** An SVC other than that of EXEC CICS. */
    void supervisorCall(Cpu cpu, int number);

    /** The code that serves an EXEC CICS command. */
    CommandHandler handler(Command command);

    /** What STORE CLOCK reads. */
    default Clock clock() {
        return Clock.systemUTC();
    }

    /** Called about every million instructions, so that a runaway program can be ended. */
    default void poll(Cpu cpu) {}
}
