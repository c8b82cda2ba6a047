package org.zcics.services.batch;

import java.time.Clock;
import java.util.function.Consumer;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.machine.CommandHandler;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Supervisor;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.svc.Svc;
import org.zcics.services.svc.Time;
import org.zcics.services.svc.UserAbend;
import org.zcics.services.svc.Wto;

/** Serves a batch program's supervisor calls. */
final class BatchSupervisor implements Supervisor {
    private final CodePage codePage;
    private final Clock clock;
    private final Consumer<String> console;
    private final Frames frames;
    private final Programs programs;
    private final Recovery recovery;
    private final Timer timer;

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
    }

    @Override
    public void supervisorCall(Cpu cpu, int number) {
        Svc svc = Svc.of(number);
        if (svc == null) {
            throw unsupported(number);
        }
        switch (svc) {
            case EXIT -> exit(cpu);
            case GETMAIN -> MainStorage.get(cpu);
            case FREEMAIN -> MainStorage.free(cpu);
            case LINK -> programs.link(cpu, programs.requested(cpu));
            case XCTL -> {
                programs.transfer(cpu);
                recovery.forgetBeyond(frames.depth() - 1);
            }
            case LOAD -> programs.load(cpu);
            case DELETE -> programs.delete(cpu);
            case BLDL -> programs.list(cpu);
            case TIME -> Time.serve(cpu, clock, codePage);
            case ABEND -> throw Abend.of(UserAbend.of(cpu));
            case WTO -> console.accept(Wto.serve(cpu, codePage));
            case STIMER -> timer.set(cpu);
            case SNAP -> new Snap(codePage, programs, console).serve(cpu);
            case ESTAE -> recovery.setRoutine(cpu);
            case ESPIE -> recovery.setExit(cpu);
            case XLATE -> translate(cpu);
            case CTD -> NumberText.serve(cpu, codePage);
            default -> throw unsupported(number);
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

    /** XLATE. Register 0 has the address, with its top bit on to go from EBCDIC to ASCII; register 1 the length. */
    private void translate(Cpu cpu) {
        int address = cpu.address(0) & Integer.MAX_VALUE;
        byte[] bytes = cpu.storage().read(address, cpu.word(1));
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] = cpu.word(0) < 0 ? latin1(codePage.decode(bytes[at])) : codePage.encode((char) (bytes[at] & 0xFF));
        }
        cpu.storage().write(address, bytes);
    }

    private static byte latin1(char character) {
        return (byte) (character > 0xFF ? '?' : character);
    }

    private static Abend unsupported(int number) {
        return Abend.system(Abend.UNSUPPORTED_SVC + number, Svc.describe(number) + " is not supported");
    }

    @Override
    public CommandHandler handler(Command command) {
        throw Abend.system(
                Abend.UNSUPPORTED_SVC + Descriptor.SVC, "this is a CICS program, which needs a region; use 'zcics run'");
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
