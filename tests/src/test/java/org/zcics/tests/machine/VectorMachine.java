package org.zcics.tests.machine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Dispatcher;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.SharedStorage;
import org.zcics.runtime.machine.Variant;
import org.zcics.runtime.module.LoadModule;

/** Runs vectors, one after another, in storage that holds the fill their README describes. */
final class VectorMachine {
    /** The storage that vectors use. */
    private static final int START = 0x10_0000;

    private static final int END = 0x12_9000;
    private static final int OPERANDS_END = 0x10_9000;

    /** SR 15,15 and J *+4, never run: they keep the translator from taking R15 for the instruction's address. */
    private static final byte[] PREAMBLE = HexFormat.of().parseHex("1BFFA7F40002");

    private final Engine engine;
    private final AddressSpace space = new AddressSpace(2 * END, new SharedStorage(0));
    private final byte[] fill = new byte[END];
    private final byte[] expected = new byte[END];

    VectorMachine(Engine engine) {
        this.engine = engine;
        space.free(space.allocate(END), END);
        for (int address = 0; address < END; address++) {
            fill[address] = (byte) (7 * address + (address >> 8));
        }
        System.arraycopy(fill, 0, space.storage().bytes(), 0, END);
    }

    /** What came out otherwise than the vector says. */
    List<String> run(Vector vector) {
        Cpu cpu = filledCpu(vector);
        int address = cpu.instructionAddress();
        byte[] instruction = vector.instruction();
        Variant variant = new Variant(cpu.mode(), cpu.enables(Cpu.FIXED_POINT_OVERFLOW_MASK));
        int origin = (address - PREAMBLE.length) & -8;
        LoadedProgram program =
                space.load(engine.prepare(module(instruction, address - origin), Set.of(variant)), origin);

        System.arraycopy(fill, START, expected, START, OPERANDS_END - START);
        System.arraycopy(instruction, 0, expected, address, instruction.length);
        vector.before().applyTo(expected);
        System.arraycopy(expected, START, space.storage().bytes(), START, OPERANDS_END - START);
        vector.after().applyTo(expected);

        List<String> faults = new ArrayList<>();
        String outcome = step(cpu);
        space.unload(program);
        Map<String, String> after = vector.after().values();
        String expectedOutcome = after.getOrDefault("pic", "0000") + "/" + after.getOrDefault("dxc", "00");
        if (!outcome.equals(expectedOutcome)) {
            faults.add("the interruption is " + outcome + ", not " + expectedOutcome);
        }
        if (engine == Engine.TRANSLATOR && cpu.statistics().translated() != 1 && !vector.needsInterpreter()) {
            faults.add("it did not run translated");
        }
        if (cpu.instructionAddress() != vector.after().number("next")) {
            faults.add("next is " + Integer.toHexString(cpu.instructionAddress()));
        } else if (!vector.leavesStateUndefined()) {
            Cpu wanted = filledCpu(vector);
            vector.after().applyTo(wanted);
            faults.addAll(CpuState.of(cpu).differencesFrom(CpuState.of(wanted)));
            int at = Arrays.mismatch(
                    expected, START, OPERANDS_END, space.storage().bytes(), START, OPERANDS_END);
            if (at >= 0) {
                faults.add(String.format(
                        "storage at %X is %02X", START + at, space.storage().bytes()[START + at]));
            }
        }
        return faults;
    }

    private static LoadModule module(byte[] instruction, int offset) {
        ByteBuffer image = ByteBuffer.allocate(offset + instruction.length);
        image.position(offset - PREAMBLE.length).put(PREAMBLE).put(instruction);
        return new LoadModule(image.array(), offset - PREAMBLE.length, true, true, List.of());
    }

    private Cpu filledCpu(Vector vector) {
        Cpu cpu = engine.newCpu(space, new Stopper());
        for (int number = 0; number < 16; number++) {
            cpu.setDoubleword(number, 0x0101_0101_0101_0101L * (0xA0 + number));
            cpu.setFloating(number, 0x0101_0101_0101_0101L * (0x50 + number));
            cpu.setAccessRegister(number, 0x0101_0101 * (0xC0 + number));
        }
        vector.before().applyTo(cpu);
        return cpu;
    }

    /** Runs one instruction, and gives its interruption code and data-exception code. */
    private static String step(Cpu cpu) {
        cpu.setBudget(1);
        try {
            Dispatcher.run(cpu);
            return "0000/00";
        } catch (ProgramCheck check) {
            return String.format("%04X/%02X", check.interruption().code(), check.dataExceptionCode());
        }
    }
}
