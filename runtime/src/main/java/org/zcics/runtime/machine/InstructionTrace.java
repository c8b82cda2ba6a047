package org.zcics.runtime.machine;

import java.util.HexFormat;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.zcics.runtime.instruction.Disassembler;
import org.zcics.runtime.instruction.Instruction;

/** What {@code --trace} prints: a line for each instruction, with the registers that changed before it. */
public final class InstructionTrace implements Tracer {
    private final Consumer<String> output;
    private final long[] shown = new long[16];

    /** One trace serves one {@link Cpu}. */
    public InstructionTrace(Consumer<String> output) {
        this.output = output;
    }

    @Override
    public void before(Cpu cpu) {
        String changes = changedRegisters(cpu);
        if (!changes.isEmpty()) {
            output.accept("    " + changes);
        }
        beforeWithoutData(cpu);
    }

    @Override
    public void beforeWithoutData(Cpu cpu) {
        int address = cpu.instructionAddress();
        long bits = Interpreter.fetch(cpu.storage(), address);
        int length = Instruction.lengthOf(bits);
        bits &= -1L << (8 * (6 - length));
        String bytes = HexFormat.of().withUpperCase().toHexDigits(bits, 12).substring(0, 2 * length);
        String statement = Disassembler.statement(bits).orElse("DC    X'" + bytes + "'");
        LoadedProgram program = cpu.space().programAt(address);
        String place = program == null
                ? ""
                : String.format("%s+%06X", program.program().name(), address - program.address());
        String source = Optional.ofNullable(program)
                .flatMap(found -> found.lineAt(address))
                .map(line -> line.position() + "  " + line.text().strip().replaceAll("\\p{Cc}", " "))
                .orElse("");
        output.accept(String.format(
                        "%08X %-15s cc=%d %-12s %-28s %s",
                        address, place, cpu.conditionCode(), bytes, statement, source)
                .stripTrailing());
    }

    private String changedRegisters(Cpu cpu) {
        StringJoiner changes = new StringJoiner(" ");
        for (int register = 0; register < shown.length; register++) {
            long value = cpu.doubleword(register);
            if (value != shown[register]) {
                shown[register] = value;
                changes.add(String.format(value >>> 32 == 0 ? "R%d=%08X" : "R%d=%016X", register, value));
            }
        }
        return changes.toString();
    }
}
