package org.zcics.services.region;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.command.TctteField;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Dispatcher;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.module.SourceMap;
import org.zcics.services.svc.Svc;

/** A task's link levels. Each is a nested run of the dispatcher, which an abend unwinds up to its handler. */
public final class Levels {
    private static final int DEEPEST = 200;

    // The area that a program is entered with: a save area, the parameter list, and the instruction to return to.
    private static final int PARAMETERS = 72;
    private static final int EXIT = PARAMETERS + 8;
    private static final int ENTRY_AREA_LENGTH = EXIT + 2;
    private static final int SVC_OPCODE = 0x0A00;

    private final Task task;
    private final Cpu cpu;
    private @Nullable Level innermost;

    Levels(Task task, Cpu cpu) {
        this.task = task;
        this.cpu = cpu;
    }

    /** The program, or an abend that says why it cannot run. */
    static InstalledProgram require(Region region, String name) {
        InstalledProgram program = region.programs().find(name);
        if (program == null || !program.isEnabled()) {
            String why = program == null ? " is not in the application" : " is disabled";
            throw new Abend(Abend.NO_PROGRAM, "program " + name + why)
                    .blaming(name)
                    .dumping(Abend.Dump.NEVER);
        }
        return program;
    }

    /** The level of the running program. */
    public Level current() {
        return Objects.requireNonNull(innermost, "no program is running");
    }

    public @Nullable Level innermost() {
        return innermost;
    }

    /** The program, offset and source position of the statement that is being executed. */
    public String place() {
        return cpu.space().describe(cpu.currentAddress());
    }

    /** The statement that is being executed. */
    public Optional<SourceMap.Line> sourceLine() {
        LoadedProgram program = cpu.space().programAt(cpu.currentAddress());
        return program == null ? Optional.empty() : program.lineAt(cpu.currentAddress());
    }

    /** Runs a program at a new level, until it or a successor returns. */
    public void link(Transfer transfer) {
        Level caller = innermost;
        if (caller != null && caller.depth() == DEEPEST) {
            throw new Abend(Abend.TOO_DEEP, "LINK is nested more than " + DEEPEST + " deep");
        }
        CpuState callerState = new CpuState(cpu);
        int entryArea = cpu.space().allocate(ENTRY_AREA_LENGTH);
        Level level = new Level(caller, transfer);
        level.successor = transfer;
        innermost = level;
        transfer.program().entered();
        try {
            run(level, entryArea);
        } finally {
            level.running.program().left();
            innermost = caller;
            if (caller != null) {
                end(level);
                cpu.space().free(entryArea, ENTRY_AREA_LENGTH);
                show(caller);
            }
        }
        callerState.restore(cpu);
    }

    /** Replaces the running program once its command is over. It gets a copy of a COMMAREA that it was not passed. */
    public void transfer(Transfer transfer) {
        Level level = current();
        Transfer next = transfer;
        int length = transfer.commareaLength();
        if (length > 0 && (transfer.commarea() != level.commarea() || length != level.commareaLength())) {
            cpu.storage().requireReadable(transfer.commarea(), length);
            int copy = cpu.space().allocate(length);
            cpu.storage().copy(copy, transfer.commarea(), length);
            free(level.ownCommarea);
            level.ownCommarea = new Area("COMMAREA", copy, length);
            next = new Transfer(transfer.program(), copy, length, transfer.channel());
        }
        level.successor = next;
        leave();
    }

    /** Ends the running program, and so its level, once its command is over. */
    public void leave() {
        current().leaving = true;
    }

    private void run(Level level, int entryArea) {
        boolean more = true;
        while (more) {
            try {
                Transfer next = level.successor;
                if (next != null) {
                    enter(level, next, entryArea);
                }
                JavaProgram java = level.running.program().javaProgram();
                if (java != null) {
                    java.run(task);
                } else {
                    Dispatcher.run(cpu);
                }
                more = level.successor != null;
            } catch (RuntimeException failure) {
                recover(level, Abends.of(failure));
            }
        }
    }

    private void enter(Level level, Transfer next, int entryArea) {
        level.successor = null;
        level.leaving = false;
        if (level.hasStarted) {
            freeFrames(level);
            level.invoker = level.programName();
            level.handlers = level.handlers.forSuccessor();
            level.running.program().left();
            next.program().entered();
            level.running = next;
        }
        level.hasStarted = true;
        show(level);
        if (level.isJava()) {
            return;
        }
        LoadedProgram image = task.storage().image(next.program());
        task.eib().use(task.edition().copy(next.program()).dialect());
        Storage storage = cpu.storage();
        storage.storeWord(entryArea + PARAMETERS, task.eib().address());
        storage.storeWord(entryArea + PARAMETERS + Integer.BYTES, next.commarea());
        storage.storeHalfword(entryArea + EXIT, SVC_OPCODE | Svc.EXIT.number());
        cpu.setMode(image.program().mode());
        cpu.setProgramMask(0);
        cpu.setDoubleword(1, entryArea + PARAMETERS);
        cpu.setDoubleword(13, entryArea);
        cpu.setDoubleword(14, entryArea + EXIT);
        cpu.setDoubleword(15, image.entryAddress());
        cpu.advance(image.entryAddress(), 0);
        level.lastKnownAddress = image.entryAddress();
    }

    /** Makes the control blocks describe a level. */
    private void show(Level level) {
        task.eib().set(EibField.EIBCALEN, level.commareaLength());
        task.eib().setText(EibField.EIBPROG, level.programName());
        Tctte tctte = task.storage().tctte();
        tctte.set(TctteField.TCTTELNK, level.depth() - 1);
        tctte.setText(TctteField.TCTTECHN, Objects.requireNonNullElse(level.channel(), ""));
    }

    /** Sets the level up to go on in its abend exit, or passes the abend to the level above. */
    private void recover(Level level, Abend abend) {
        level.successor = null;
        level.leaving = false;
        Abends.note(task, abend, abend.isHandleable() && hasAbendExit(level));
        Handlers.AbendExit exit = abend.isHandleable() ? level.handlers.takeAbendExit() : null;
        if (exit instanceof Handlers.LabelExit label) {
            label.state().restore(cpu);
            while (level.frames.size() > label.frames()) {
                free(level.frames.remove(level.frames.size() - 1));
            }
            task.eib().use(label.dialect());
            cpu.setWord(15, label.address());
            cpu.setInstructionAddress(label.address());
        } else if (exit instanceof Handlers.ProgramExit handler) {
            try {
                InstalledProgram program = require(task.region(), handler.name());
                level.successor = new Transfer(program, level.commarea(), level.commareaLength(), level.channel());
            } catch (Abend missing) {
                recover(level, missing);
            }
        } else {
            throw abend;
        }
    }

    private static boolean hasAbendExit(Level innermost) {
        for (Level level = innermost; level != null; level = level.parent()) {
            if (level.handlers.hasAbendExit()) {
                return true;
            }
        }
        return false;
    }

    private void end(Level level) {
        freeFrames(level);
        free(level.ownCommarea);
        for (TaskState state : task.states.all()) {
            state.levelEnded(level);
        }
    }

    private void freeFrames(Level level) {
        for (Area frame : level.frames) {
            free(frame);
        }
        level.frames.clear();
        if (level.runUnit != null) {
            level.runUnit.end();
            level.runUnit = null;
        }
    }

    private void free(@Nullable Area area) {
        if (area != null) {
            cpu.space().free(area.address(), area.length());
        }
    }
}
