package org.zcics.services.region;

import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;

/** What a program expects to find again after a LINK, and at its HANDLE ABEND label. */
final class CpuState {
    private final int[] registers;
    private final AddressingMode mode;
    private final int programMask;
    private final int currentAddress;
    private final int instructionAddress;

    CpuState(Cpu cpu) {
        registers = cpu.registers().clone();
        mode = cpu.mode();
        programMask = cpu.programMask();
        currentAddress = cpu.currentAddress();
        instructionAddress = cpu.instructionAddress();
    }

    void restore(Cpu cpu) {
        System.arraycopy(registers, 0, cpu.registers(), 0, registers.length);
        cpu.setMode(mode);
        cpu.setProgramMask(programMask);
        cpu.advance(currentAddress, instructionAddress - currentAddress);
    }
}
