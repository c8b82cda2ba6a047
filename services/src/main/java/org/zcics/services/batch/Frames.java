package org.zcics.services.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.runtime.machine.ProgramStatus;
import org.zcics.services.svc.SystemAbend;

/** The programs and exit routines that the supervisor has called, and that have not yet returned with SVC 3. */
final class Frames {
    private static final int MOST = 10_000;

    sealed interface Frame {}

    /** {@code back} is the caller's PSW, and {@code caller} the address of its LINK. */
    record Link(LoadedProgram program, ProgramStatus back, int caller) implements Frame {}

    record InterruptionExit(Snapshot interrupted) implements Frame {}

    record AbendExit(Snapshot failed, SystemAbend abend, Recovery.Routine routine) implements Frame {}

    record TimerExit(Snapshot interrupted) implements Frame {}

    private final List<Frame> frames = new ArrayList<>();

    /** Gives control to a routine, with its address in register 15 and the way back in register 14. */
    void call(Cpu cpu, Frame frame, int address) {
        if (frames.size() == MOST) {
            throw SystemAbend.system(SystemAbend.NO_STORAGE, "programs are nested " + MOST + " deep");
        }
        frames.add(frame);
        cpu.setDoubleword(14, SystemArea.EXIT);
        cpu.setDoubleword(15, address);
        cpu.setInstructionAddress(address);
    }

    Frame top() {
        return frames.get(frames.size() - 1);
    }

    Frame pop() {
        return frames.remove(frames.size() - 1);
    }

    int depth() {
        return frames.size();
    }

    /** Outermost first. */
    List<Frame> all() {
        return Collections.unmodifiableList(frames);
    }

    boolean has(Class<? extends Frame> kind) {
        return frames.stream().anyMatch(kind::isInstance);
    }
}
