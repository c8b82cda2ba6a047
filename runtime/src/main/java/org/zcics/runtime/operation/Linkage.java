package org.zcics.runtime.operation;

import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.LinkageStack;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.ProgramStatus;

/** The instructions of the linkage stack. */
public final class Linkage {
    /** What EXTRACT STACKED STATE can ask for. */
    private static final int ADDRESS_SPACES = 0;

    private static final int SHORT_STATUS = 1;
    private static final int TARGET = 2;
    private static final int MODIFIABLE_AREA = 3;
    private static final int STATUS = 4;

    private Linkage() {}

    public static void branchAndStack(Cpu cpu, int returnRegister, int targetRegister) {
        int target = targetRegister == 0 ? cpu.instructionAddress() : cpu.address(targetRegister);
        ProgramStatus back = returnRegister == 0 ? ProgramStatus.of(cpu) : marked(cpu, cpu.doubleword(returnRegister));
        cpu.linkageStack().push(cpu, back, Modes.withMode(cpu, target), false);
        cpu.setInstructionAddress(target);
    }

    /** The current status, but for an address that is marked with its mode. */
    private static ProgramStatus marked(Cpu cpu, long address) {
        AddressingMode mode = Modes.modeOf(address);
        return new ProgramStatus(Modes.addressOf(address), mode, cpu.conditionCode(), cpu.programMask());
    }

    /** There are no entry tables. As under z390, the PC number is the address of the routine. */
    public static void programCall(Cpu cpu, int target) {
        cpu.linkageStack().push(cpu, ProgramStatus.of(cpu), target, true);
        cpu.setInstructionAddress(target);
    }

    public static void programReturn(Cpu cpu) {
        extractRegisters(cpu, 2, 14, Long.BYTES);
        cpu.linkageStack().peek().status().applyTo(cpu);
        cpu.linkageStack().pop();
    }

    public static void extractRegisters(Cpu cpu, int first, int last, int size) {
        LinkageStack.Entry entry = cpu.linkageStack().peek();
        for (int step = 0; step <= ((last - first) & 15); step++) {
            int register = (first + step) & 15;
            if (size == Long.BYTES) {
                cpu.setDoubleword(register, entry.general(register));
            } else {
                cpu.setWord(register, (int) entry.general(register));
            }
            cpu.setAccessRegister(register, entry.access(register));
        }
    }

    public static int extractState(Cpu cpu, int pair, int code) {
        if (code > STATUS) {
            throw new ProgramCheck(Interruption.SPECIFICATION, code + " names no part of a stacked state");
        }
        LinkageStack.Entry entry = cpu.linkageStack().peek();
        switch (code) {
            case ADDRESS_SPACES -> setWords(cpu, pair, 0);
            case SHORT_STATUS -> setWords(cpu, pair, entry.status().shortForm());
            case TARGET -> setWords(cpu, pair, entry.target());
            case MODIFIABLE_AREA -> setWords(cpu, pair, entry.modifiable());
            default -> {
                cpu.setDoubleword(pair, entry.status().controls());
                cpu.setDoubleword(pair + 1, entry.status().address());
            }
        }
        return entry.isCall() ? 1 : 0;
    }

    public static void modifyState(Cpu cpu, long value) {
        cpu.linkageStack().peek().setModifiable(value);
    }

    private static void setWords(Cpu cpu, int pair, long value) {
        cpu.setWord(pair, (int) (value >> 32));
        cpu.setWord(pair + 1, (int) value);
    }
}
