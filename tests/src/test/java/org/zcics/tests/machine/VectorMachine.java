package org.zcics.tests.machine;

import java.util.ArrayList;
import java.util.Arrays;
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
        LoadModule module = new LoadModule(instruction, 0, true, true, List.of());
        Variant variant = new Variant(cpu.mode(), cpu.enables(Cpu.FIXED_POINT_OVERFLOW_MASK));
        // A module is loaded on a doubleword, so an instruction elsewhere gets leading padding.
        LoadedProgram program = space.load(engine.prepare(padded(module, address % 8), Set.of(variant)), address & -8);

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
        if (cpu.instructionAddress() != vector.after().number("next")) {
            faults.add("next is " + Integer.toHexString(cpu.instructionAddress()));
        } else if (!vector.leavesStateUndefined()) {
            Cpu wanted = filledCpu(vector);
            vector.after().applyTo(wanted);
            faults.addAll(Psw.of(cpu).differencesFrom(Psw.of(wanted)));
            int at = Arrays.mismatch(
                    expected, START, OPERANDS_END, space.storage().bytes(), START, OPERANDS_END);
            if (at >= 0) {
                faults.add(String.format(
                        "storage at %X is %02X", START + at, space.storage().bytes()[START + at]));
            }
        }
        return faults;
    }

    private static LoadModule padded(LoadModule module, int padding) {
        byte[] image = new byte[padding + module.length()];
        System.arraycopy(module.image(), 0, image, padding, module.length());
        return new LoadModule(image, padding, true, true, List.of());
    }

    private Cpu filledCpu(Vector vector) {
        Cpu cpu = new Cpu(space, new Stopper());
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
