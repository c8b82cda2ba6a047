package org.zcics.services.batch;

import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.ProgramStatus;

/** The general registers and the PSW at the moment that an exit routine took over. */
final class Snapshot {
    private final int[] registers;
    private final ProgramStatus status;
    private final int currentAddress;

    Snapshot(Cpu cpu) {
        registers = cpu.registers().clone();
        status = ProgramStatus.of(cpu);
        currentAddress = cpu.currentAddress();
    }

    void restore(Cpu cpu) {
        System.arraycopy(registers, 0, cpu.registers(), 0, registers.length);
        cpu.advance(currentAddress, 0);
        status.applyTo(cpu);
    }
}
