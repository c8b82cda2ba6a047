package org.zcics.services.batch;

import java.time.Clock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.cobol.Request;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.machine.CommandHandler;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.StorageExhaustedException;
import org.zcics.runtime.machine.Supervisor;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.cobol.CobolSupport;
import org.zcics.services.cobol.RunUnit;
import org.zcics.services.svc.CommonCalls;
import org.zcics.services.svc.Svc;
import org.zcics.services.svc.SystemAbend;

/** Serves a batch program's supervisor calls. */
final class BatchSupervisor implements Supervisor {
    private final CodePage codePage;
    private final Clock clock;
    private final Consumer<String> console;
    private final Frames frames;
    private final Programs programs;
    private final Recovery recovery;
    private final Timer timer;
    private final CommonCalls common;
    private @Nullable CobolSupport cobol;

    BatchSupervisor(
            CodePage codePage,
            Clock clock,
            Consumer<String> console,
            Frames frames,
            Programs programs,
            Recovery recovery) {
        this.codePage = codePage;
        this.clock = clock;
        this.console = console;
        this.frames = frames;
        this.programs = programs;
        this.recovery = recovery;
        this.timer = new Timer(frames);
        this.common = new CommonCalls(codePage, console);
    }

    @Override
    public void supervisorCall(Cpu cpu, int number) {
        if (number == Request.SVC) {
            serveCobol(cpu);
            return;
        }
        switch (Svc.of(number)) {
            case EXIT -> exit(cpu);
            case LINK -> programs.link(cpu, programs.requested(cpu));
            case XCTL -> {
                programs.transfer(cpu);
                recovery.forgetBeyond(frames.depth() - 1);
            }
            case LOAD -> programs.load(cpu);
            case DELETE -> programs.delete(cpu);
            case BLDL -> programs.list(cpu);
            case STIMER -> timer.set(cpu);
            case SNAP -> new Snap(codePage, programs, console).serve(cpu);
            case ESTAE -> recovery.setRoutine(cpu);
            case ESPIE -> recovery.setExit(cpu);
            default -> common.serve(cpu, number);
        }
    }

    private void serveCobol(Cpu cpu) {
        if (cobol == null) {
            cobol = new CobolSupport(codePage, console, new CobolHost(cpu, programs, new RunUnit(cpu.space())));
        }
        try {
            cobol.serve(cpu);
        } catch (StorageExhaustedException full) {
            throw SystemAbend.system(SystemAbend.NO_STORAGE, String.valueOf(full.getMessage()));
        }
    }

    /** Writes what the job has left of a line. */
    void flush() {
        if (cobol != null) {
            cobol.flush();
        }
    }

    private void exit(Cpu cpu) {
        Frames.Frame frame = frames.pop();
        if (frames.depth() == 0) {
            cpu.stop();
        } else if (frame instanceof Frames.Link link) {
            recovery.forgetBeyond(frames.depth());
            programs.release(cpu, link);
            link.back().applyTo(cpu);
        } else if (frame instanceof Frames.InterruptionExit exit) {
            recovery.resume(cpu, exit);
        } else if (frame instanceof Frames.AbendExit exit) {
            recovery.resume(cpu, exit);
        } else {
            ((Frames.TimerExit) frame).interrupted().restore(cpu);
        }
    }

    @Override
    public CommandHandler handler(Command command) {
        throw SystemAbend.refusing(Descriptor.SVC, "this is a CICS program, which needs a region; use 'zcics run'");
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public void poll(Cpu cpu) {
        timer.poll(cpu);
    }
}
