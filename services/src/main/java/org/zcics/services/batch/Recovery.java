package org.zcics.services.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.ProgramStatus;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.svc.SystemAbend;

/** ESPIE, whose exit takes over a program check, and ESTAE, whose routine takes over an abend. */
final class Recovery {
    /** Offsets in the EPIE and the SDWA. The macros IHAEPIE and IHASDWA have the same. */
    private static final int EPIE_PARAMETER = 0x04;

    private static final int EPIE_PSW = 0x48;
    private static final int EPIE_INSTRUCTION_LENGTH = 0x50;
    private static final int EPIE_CODE = 0x52;
    private static final int EPIE_FLAGS = 0x99;
    private static final int EPIE_REGISTERS = 0xA0;
    private static final int SDWA_CODE = 0x04;
    private static final int SDWA_PSW = 0x68;
    private static final int SDWA_TO_POINTERS = 0x170;
    private static final int POINTERS_TO_REGISTERS = 0x18;
    private static final int POINTERS = SystemArea.SDWA + 0x200;
    private static final int SDWA_REGISTERS = SystemArea.SDWA + 0x300;

    private static final int HAS_64_BIT_REGISTERS = 0x40;
    /** In register 15, from an ESTAE routine. */
    private static final int RETRY = 4;

    private static final int MOST_ROUTINES = 10_000;

    /**
     * An exit or a recovery routine, which lasts as long as the frame at {@code depth} that set it up. An exit takes
     * interruption code n if bit n of {@code codes}, counted from the left, is on.
     */
    record Routine(int address, AddressingMode mode, int parameter, int codes, int depth) {}

    private final CodePage codePage;
    private final Frames frames;
    private final Programs programs;
    private final Deque<Routine> exits = new ArrayDeque<>();
    private final Deque<Routine> routines = new ArrayDeque<>();

    Recovery(CodePage codePage, Frames frames, Programs programs) {
        this.codePage = codePage;
        this.frames = frames;
        this.programs = programs;
    }

    /** ESPIE. Register 0 has the codes, register 1 the exit or 0 to go back to the one before, 15 the parameter. */
    void setExit(Cpu cpu) {
        if (cpu.address(1) == 0) {
            exits.poll();
        } else {
            add(exits, new Routine(cpu.address(1), cpu.mode(), cpu.word(15), cpu.word(0), frames.depth()));
        }
        cpu.setWord(15, 0);
    }

    /** ESTAE. Register 0 has the routine, with its top bit on to replace the last, or 0 to cancel; 1 the parameter. */
    void setRoutine(Cpu cpu) {
        int address = cpu.address(0) & Integer.MAX_VALUE;
        if (cpu.word(0) <= 0) {
            routines.poll();
        }
        if (address != 0) {
            add(routines, new Routine(address, cpu.mode(), cpu.word(1), 0, frames.depth()));
        }
        cpu.setWord(15, 0);
    }

    private static void add(Deque<Routine> stack, Routine routine) {
        if (stack.size() == MOST_ROUTINES) {
            throw SystemAbend.system(
                    SystemAbend.NO_STORAGE, MOST_ROUTINES + " ESPIE or ESTAE routines are set, and none cancelled");
        }
        stack.push(routine);
    }

    /** Drops what was set up by frames deeper than {@code depth}. */
    void forgetBeyond(int depth) {
        exits.removeIf(exit -> exit.depth() > depth);
        routines.removeIf(routine -> routine.depth() > depth);
    }

    void intercept(Cpu cpu, ProgramCheck check) {
        Routine exit = exits.peek();
        int code = check.interruption().code();
        SystemAbend abend = SystemAbend.of(check);
        if (exit == null || code > 15 || exit.codes() << code >= 0 || frames.has(Frames.InterruptionExit.class)) {
            recover(cpu, abend);
            return;
        }
        Storage storage = cpu.storage();
        storage.write(SystemArea.EPIE, codePage.encode("EPIE"));
        storage.storeWord(SystemArea.EPIE + EPIE_PARAMETER, exit.parameter());
        storage.storeHalfword(
                SystemArea.EPIE + EPIE_INSTRUCTION_LENGTH, cpu.instructionAddress() - cpu.currentAddress());
        storage.storeHalfword(SystemArea.EPIE + EPIE_CODE, abend.number());
        storage.storeByte(SystemArea.EPIE + EPIE_FLAGS, HAS_64_BIT_REGISTERS);
        storeState(cpu, SystemArea.EPIE + EPIE_PSW, SystemArea.EPIE + EPIE_REGISTERS);
        enter(cpu, new Frames.InterruptionExit(new Snapshot(cpu)), exit, SystemArea.EPIE);
    }

    /** The program goes on with the address and the registers that the exit has left in the EPIE. */
    void resume(Cpu cpu, Frames.InterruptionExit frame) {
        frame.interrupted().restore(cpu);
        for (int register = 0; register < 16; register++) {
            cpu.setDoubleword(
                    register, cpu.storage().loadDoubleword(SystemArea.EPIE + EPIE_REGISTERS + register * Long.BYTES));
        }
        goTo(cpu, cpu.storage().loadWord(SystemArea.EPIE + EPIE_PSW + Integer.BYTES));
    }

    /**
     * Gives control to the latest routine that is not itself running.
     *
     * @throws SystemAbend if there is none
     */
    void recover(Cpu cpu, SystemAbend abend) {
        for (Frames.Frame frame : frames.all()) {
            if (frame instanceof Frames.AbendExit running) {
                routines.remove(running.routine());
            }
        }
        Routine routine = routines.peek();
        if (routine == null) {
            throw abend;
        }
        Storage storage = cpu.storage();
        storage.storeWord(SystemArea.SDWA, routine.parameter());
        storage.storeWord(SystemArea.SDWA + SDWA_CODE, abend.number());
        storage.storeWord(SystemArea.SDWA + SDWA_TO_POINTERS, POINTERS);
        storage.storeWord(POINTERS + POINTERS_TO_REGISTERS, SDWA_REGISTERS);
        storeState(cpu, SystemArea.SDWA + SDWA_PSW, SDWA_REGISTERS);
        enter(cpu, new Frames.AbendExit(new Snapshot(cpu), abend, routine), routine, SystemArea.SDWA);
        cpu.setWord(2, routine.parameter());
    }

    /** With the registers of the abend, retries at the address in register 0, or else passes the abend on. */
    void resume(Cpu cpu, Frames.AbendExit frame) {
        boolean retry = cpu.word(15) == RETRY;
        int address = cpu.word(0);
        frame.failed().restore(cpu);
        if (!retry) {
            routines.remove(frame.routine());
            throw frame.abend();
        }
        cpu.setMode(frame.routine().mode());
        goTo(cpu, address);
        while (frames.depth() > frame.routine().depth() && !holds(frames.top(), cpu.instructionAddress())) {
            if (frames.pop() instanceof Frames.Link ended) {
                programs.release(cpu, ended);
            }
        }
        forgetBeyond(frames.depth());
    }

    private static boolean holds(Frames.Frame frame, int address) {
        return frame instanceof Frames.Link link && link.program().contains(address);
    }

    private void enter(Cpu cpu, Frames.Frame frame, Routine routine, int block) {
        frames.call(cpu, frame, routine.address());
        cpu.setMode(routine.mode());
        cpu.setDoubleword(1, block);
    }

    /** As under z390, the address in the PSW has no mode bit. */
    private static void storeState(Cpu cpu, int psw, int registers) {
        cpu.storage().storeDoubleword(psw, ProgramStatus.of(cpu).shortForm());
        cpu.storage().storeWord(psw + Integer.BYTES, cpu.instructionAddress());
        for (int register = 0; register < 16; register++) {
            cpu.storage().storeDoubleword(registers + register * Long.BYTES, cpu.doubleword(register));
        }
    }

    private static void goTo(Cpu cpu, int address) {
        cpu.setInstructionAddress((int) (address & Integer.MAX_VALUE & cpu.addressMask()));
    }
}
