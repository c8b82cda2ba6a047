package org.zcics.services.region;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.StorageExhaustedException;

/** Turns whatever went wrong in a task into an abend, and reports it. */
final class Abends {
    private static final long PROBLEM_STATE_PSW = 0x078D_0000_0000_0000L;
    private static final int GENERAL_REGISTERS = 16;

    /** A program that abends and recovers in a loop must not flood the log. */
    private static final int MOST_HANDLED_REPORTED = 20;

    private Abends() {}

    static Abend of(Throwable failure) {
        if (failure instanceof Abend abend) {
            return abend;
        }
        String cause = String.valueOf(failure.getMessage());
        if (failure instanceof ProgramCheck check) {
            return new Abend(Abend.PROGRAM_CHECK, cause)
                    .dumping(Abend.Dump.ALWAYS)
                    .interrupted(check.interruption().code());
        }
        if (failure instanceof ConditionException raised) {
            String code = raised.abendCode();
            return new Abend(code == null ? Abend.INTERNAL_ERROR : code, cause);
        }
        if (failure instanceof StorageExhaustedException || failure instanceof OutOfMemoryError) {
            return new Abend(Abend.NO_STORAGE, cause).dumping(Abend.Dump.NEVER);
        }
        if (failure instanceof UncheckedIOException) {
            return new Abend(Abend.NO_PROGRAM, cause);
        }
        Region.LOG.debug("the cause of abend {}", Abend.INTERNAL_ERROR, failure);
        return new Abend(Abend.INTERNAL_ERROR, "a fault in zcics: " + failure).cancelling();
    }

    /** Records, logs and dumps an abend, once. {@code handled} tells whether a HANDLE ABEND will take it. */
    static AbendRecord note(Task task, Abend abend, boolean handled) {
        if (abend.record != null) {
            return abend.record;
        }
        boolean dumped = abend.dump() == Abend.Dump.ALWAYS || (abend.dump() == Abend.Dump.UNLESS_HANDLED && !handled);
        AbendRecord record = snapshot(task, abend, dumped);
        abend.record = record;
        task.setLastAbend(record);
        task.storage().tctte().setAbend(record);
        boolean reported = !handled || task.abendCount() <= MOST_HANDLED_REPORTED;
        if (handled && reported) {
            Region.LOG.info("{} handles abend {}", task, Dumps.summary(record));
        } else if (reported) {
            Region.LOG.error("{} abended {}", task, Dumps.report(record));
        }
        if (dumped && reported) {
            task.region().dumps.abended(task, record);
        }
        TaskMonitor monitor = task.attach.monitor;
        if (monitor != null) {
            try {
                monitor.abended(task, record);
            } catch (Abend second) {
                Region.LOG.info("{} had abended when its monitor did: {}", task, second.getMessage());
            }
        }
        return record;
    }

    static AbendRecord snapshot(Task task, Abend abend, boolean dumped) {
        Cpu cpu = task.cpu;
        Level level = task.levels().innermost();
        String running = level == null ? task.transaction().program() : level.programName();
        String program = Objects.requireNonNullElse(abend.program(), running);
        String cause = Secrets.hide(task, String.valueOf(abend.getMessage()));
        if (level == null || level.isJava()) {
            return new AbendRecord(abend.code(), program, cause, running, "", dumped, 0, 0, 0, List.of());
        }
        long mode = cpu.mode() == AddressingMode.BITS_24 ? 0 : 1L << 31;
        long psw = PROBLEM_STATE_PSW
                | (long) cpu.conditionCode() << 44
                | (long) cpu.programMask() << 40
                | mode
                | cpu.instructionAddress();
        String place = task.levels().place();
        if (cpu.space().programAt(cpu.currentAddress()) == null) {
            place += ", reached after " + cpu.space().describe(level.lastKnownAddress);
        }
        String source = task.levels()
                .sourceLine()
                .map(line -> Secrets.hide(task, line.text().strip()))
                .orElse("");
        List<Integer> registers = IntStream.range(0, GENERAL_REGISTERS)
                .mapToObj(register -> Secrets.hide(task, cpu.word(register)))
                .toList();
        return new AbendRecord(
                abend.code(),
                program,
                cause,
                place,
                source,
                dumped,
                abend.interruption(),
                cpu.instructionAddress() - cpu.currentAddress(),
                psw,
                registers);
    }
}
