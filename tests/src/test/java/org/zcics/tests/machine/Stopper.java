package org.zcics.tests.machine;

import org.zcics.runtime.command.Command;
import org.zcics.runtime.machine.CommandHandler;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Supervisor;

/** A supervisor that stops the machine at any SVC, and when its budget is spent. */
final class Stopper implements Supervisor {
    @Override
    public void supervisorCall(Cpu cpu, int number) {
        cpu.stop();
    }

    @Override
    public CommandHandler handler(Command command) {
        return (cpu, descriptor) -> cpu.stop();
    }

    @Override
    public void poll(Cpu cpu) {
        cpu.stop();
    }
}
