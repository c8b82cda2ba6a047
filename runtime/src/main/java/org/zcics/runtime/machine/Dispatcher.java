package org.zcics.runtime.machine;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.machine.Statistics.Reason;

/** Runs a {@link Cpu}: in translated code wherever there is some that still holds, and otherwise in the interpreter. */
public final class Dispatcher {
    static final int POLL_INTERVAL = 1 << 20;

    private final Cpu cpu;

    /** The segments that are waiting for a subroutine at outer link levels. */
    private final int callers;
    /** The program that held the last instruction. */
    private @Nullable LoadedProgram program;
    /** Why the interpreter has control. It keeps it until a block starts. */
    private Reason lastReason = Reason.NOT_FOUND;

    private Dispatcher(Cpu cpu) {
        this.cpu = cpu;
        callers = cpu.callers();
    }

    /**
     * Runs from the instruction address until the supervisor calls {@link Cpu#stop}. A supervisor call may run the same
     * {@code Cpu} again, for a nested program.
     *
     * @throws ProgramCheck when the program causes one; the {@code Cpu} can then be changed and run again
     */
    public static void run(Cpu cpu) {
        Dispatcher dispatcher = new Dispatcher(cpu);
        try {
            while (!cpu.takeStop()) {
                if (cpu.budget() > 0) {
                    dispatcher.dispatch();
                } else {
                    cpu.setBudget(POLL_INTERVAL);
                    cpu.supervisor().poll(cpu);
                }
            }
        } catch (ProgramCheck check) {
            check.complete(cpu);
            throw check;
        } finally {
            cpu.setCallers(dispatcher.callers);
            cpu.count();
        }
    }

    private void dispatch() {
        int address = cpu.instructionAddress();
        LoadedProgram current = program;
        if (current == null || !current.contains(address)) {
            current = cpu.space().programAt(address);
            program = current;
        }
        Reason reason = current == null ? Reason.OUTSIDE_PROGRAMS : runTranslated(current, address);
        if (current != null && reason == Reason.NOT_TRANSLATED && cpu.tracer() == Tracer.NONE) {
            interpretWithin(current);
        } else if (reason != null) {
            cpu.tracer().before(cpu);
            interpret(reason);
        }
    }

    /** Interprets for as long as control stays in a program that has no translation. */
    private void interpretWithin(LoadedProgram current) {
        do {
            QuickLoop.run(cpu, current.address(), current.end());
            if (cpu.budget() <= 0 || !current.contains(cpu.instructionAddress())) {
                return;
            }
            interpret(Reason.NOT_TRANSLATED);
        } while (!cpu.isStopped());
    }

    private void interpret(Reason reason) {
        cpu.spendInterpreted(reason, 1);
        Interpreter.step(cpu);
    }

    /** Runs segments for as long as they lead to one another. Gives the reason if the next instruction must be interpreted. */
    private @Nullable Reason runTranslated(LoadedProgram current, int address) {
        Translation translation = current.program().translation();
        if (translation == Translation.NONE || cpu.tracer() != Tracer.NONE) {
            return Reason.NOT_TRANSLATED;
        }
        BlockMap blocks = translation.blocks();
        int variant = Variant.indexOf(cpu);
        if (!blocks.hasVariant(variant)) {
            return Reason.OTHER_MODE;
        }
        int origin = current.address();
        int offset = address - origin;
        int block = blocks.blockAt(offset);
        if (block == BlockMap.NO_BLOCK) {
            return lastReason;
        }
        do {
            int segment = BlockMap.segmentOf(block);
            long dropped = current.dropped(segment);
            if ((dropped & 1L << block) != 0) {
                lastReason = Reason.CHANGED;
                return lastReason;
            }
            cpu.storage().forgetDroppedCode();
            // A segment that calls another knows nothing of the blocks that were dropped there.
            int waiting = current.isIntact() ? callers : Segment.MOST_CALLERS;
            offset = translation
                    .segment(segment, variant, current.constantsHold(), dropped != 0)
                    .run(cpu, origin, offset, dropped, waiting);
            if (offset == Segment.DECLINED || offset == Segment.PASSED_CONTROL) {
                cpu.setCallers(callers);
                lastReason = offset == Segment.DECLINED ? Reason.HANDED_OVER : Reason.NOT_FOUND;
                return offset == Segment.DECLINED ? lastReason : null;
            }
            cpu.setInstructionAddress(origin + offset);
            block = blocks.blockAt(offset);
        } while (block != BlockMap.NO_BLOCK && cpu.budget() > 0);
        lastReason = Reason.NOT_FOUND;
        return null;
    }
}
