package org.zcics.runtime.machine;

import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.InstructionTable;
import org.zcics.runtime.instruction.Operation;

/** Interprets EX and SVC, and refuses the instructions that cannot run. */
record ControlStep(String name, Operation operation, Place first, Place second) implements Step {
    @Override
    public void execute(Cpu cpu, long bits, int address) {
        switch (operation) {
            case EXECUTE ->
                executeTarget(cpu, (int) first.read(cpu, bits, address), (int) second.read(cpu, bits, address));
            case SUPERVISOR_CALL -> callSupervisor(cpu, (int) first.read(cpu, bits, address));
            case PRIVILEGED -> throw new ProgramCheck(Interruption.PRIVILEGED_OPERATION, name);
            case UNSUPPORTED -> throw new ProgramCheck(Interruption.OPERATION, name + " is not supported");
            default -> {}
        }
    }

    private static void executeTarget(Cpu cpu, int register, int target) {
        long bits = Interpreter.fetch(cpu.storage(), target);
        if (register != 0) {
            bits |= (cpu.word(register) & 0xFFL) << 32;
        }
        Instruction instruction = InstructionTable.decode(bits);
        if (instruction != null && instruction.semantics().operation() == Operation.EXECUTE) {
            throw new ProgramCheck(Interruption.EXECUTE, "the target of EX is another EX");
        }
        Interpreter.execute(cpu, bits, target);
    }

    private static void callSupervisor(Cpu cpu, int number) {
        if (number != Descriptor.SVC) {
            cpu.supervisor().supervisorCall(cpu, number);
            return;
        }
        Descriptor descriptor;
        try {
            descriptor = Descriptor.decode(cpu.storage().bytes(), cpu.instructionAddress());
        } catch (IllegalArgumentException damaged) {
            throw new ProgramCheck(Interruption.OPERATION, "an EXEC CICS command has been overwritten");
        }
        cpu.setInstructionAddress(cpu.instructionAddress() + descriptor.length());
        cpu.supervisor().handler(descriptor.command()).execute(cpu, descriptor);
    }
}
