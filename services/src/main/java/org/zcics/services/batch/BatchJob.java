package org.zcics.services.batch;

import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Dispatcher;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.SharedStorage;
import org.zcics.runtime.machine.Statistics;
import org.zcics.runtime.machine.Tracer;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.svc.MainStorage;
import org.zcics.services.svc.SystemAbend;

/** One run of a batch program, and of the programs that it calls. */
public final class BatchJob {
    public static final int LONGEST_PARAMETER = Short.MAX_VALUE;

    /** As z390 starts a program: decimal overflow and HFP underflow interrupt. */
    private static final int FIRST_PROGRAM_MASK = Cpu.DECIMAL_OVERFLOW_MASK | Cpu.HFP_UNDERFLOW_MASK;
    /** And so do IEEE division by zero, overflow and underflow. */
    private static final int FIRST_FLOATING_CONTROL = 0x7000_0000;

    private final CodePage codePage;
    private final Frames frames = new Frames();
    private final Programs programs;
    private final Recovery recovery;
    private final Cpu cpu;

    /** How a job ended. */
    public sealed interface Ending {}

    /** The first program returned, with this in register 15. */
    public record Returned(int code) implements Ending {}

    /** {@code code} is such as {@code S0C7} or {@code U0012}. The report has several lines, and starts with it. */
    public record Abended(String code, String report) implements Ending {}

    /** {@code library} finds programs by name. {@code console} is given each line that WTO and SNAP write. */
    public BatchJob(
            Function<String, Optional<Program>> library, CodePage codePage, Clock clock, Consumer<String> console) {
        this.codePage = codePage;
        this.programs = new Programs(library, codePage, frames);
        this.recovery = new Recovery(codePage, frames, programs);
        this.cpu = new Cpu(
                new AddressSpace(SharedStorage.START, new SharedStorage(0)),
                new BatchSupervisor(codePage, clock, console, frames, programs, recovery));
    }

    /** Runs a program to its end. It finds {@code parameter} as it would the PARM of a job step. Call this once. */
    public Ending run(String program, String parameter, Tracer tracer) {
        if (parameter.length() > LONGEST_PARAMETER) {
            throw new IllegalArgumentException("the parameter is longer than " + LONGEST_PARAMETER + " characters");
        }
        cpu.setTracer(tracer);
        try {
            start(program, parameter);
            while (!runUntilTrouble()) {
                // An exit routine has been given control.
            }
            return new Returned(cpu.word(15));
        } catch (SystemAbend abend) {
            ((BatchSupervisor) cpu.supervisor()).flush();
            return new Abended(abend.code(), new AbendReport(cpu, codePage, frames).of(abend));
        }
    }

    public Statistics statistics() {
        return cpu.statistics();
    }

    private void start(String program, String parameter) {
        SystemArea.lay(cpu.space());
        cpu.setProgramMask(FIRST_PROGRAM_MASK);
        cpu.setFloatingControl(FIRST_FLOATING_CONTROL);
        cpu.setWord(13, SystemArea.SAVE_AREA);
        programs.link(cpu, program);
        int list = MainStorage.allocate(cpu, Integer.BYTES + Short.BYTES + parameter.length());
        cpu.storage().storeWord(list, Integer.MIN_VALUE | (list + Integer.BYTES));
        cpu.storage().storeHalfword(list + Integer.BYTES, parameter.length());
        cpu.storage().write(list + Integer.BYTES + Short.BYTES, codePage.encode(parameter));
        cpu.setWord(1, list);
    }

    /** Gives true at the end of the job. */
    private boolean runUntilTrouble() {
        try {
            Dispatcher.run(cpu);
            return true;
        } catch (ProgramCheck check) {
            recovery.intercept(cpu, check);
        } catch (SystemAbend abend) {
            recovery.recover(cpu, abend);
        }
        return false;
    }
}
