package org.zcics.services.batch;

import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;
import org.zcics.services.svc.Svc;
import org.zcics.services.svc.SystemAbend;

/**
 * STIMER. The first two bytes of 64-bit register 0 say whether to wait, and in what unit the interval is given; its low
 * word is the exit. Register 1 points to the interval. A new request replaces the one before.
 */
final class Timer {
    private static final int WAIT = 1;
    private static final int REAL = 2;

    private static final int HUNDREDTHS = 1;
    private static final int DECIMAL = 2;
    private static final int MICROSECONDS = 3;
    private static final int TIMER_UNITS = 4;

    private static final long HUNDREDTH = 10_000;

    private final Frames frames;

    /** 0 if no interval is running. */
    private int exit;

    private AddressingMode mode = AddressingMode.BITS_31;
    private long startedNanoseconds;
    private long microseconds;

    Timer(Frames frames) {
        this.frames = frames;
    }

    void set(Cpu cpu) {
        int type = cpu.highWord(0) >>> 24;
        if (type != WAIT && type != REAL) {
            throw invalid("register 0 says neither WAIT nor REAL");
        }
        microseconds = interval(cpu.storage(), cpu.address(1), cpu.highWord(0) >>> 16 & 0xFF);
        startedNanoseconds = System.nanoTime();
        exit = type == REAL ? (int) (cpu.word(0) & Integer.MAX_VALUE & cpu.addressMask()) : 0;
        mode = cpu.mode();
        if (type == WAIT) {
            try {
                TimeUnit.MICROSECONDS.sleep(microseconds);
            } catch (InterruptedException cancelled) {
                Thread.currentThread().interrupt();
                throw invalid("the wait was interrupted");
            }
        }
        cpu.setWord(15, 0);
    }

    /** Calls the exit if its time has come, and it is not still running from the last time. */
    void poll(Cpu cpu) {
        if (exit != 0
                && (System.nanoTime() - startedNanoseconds) / 1_000 >= microseconds
                && !frames.has(Frames.TimerExit.class)) {
            frames.call(cpu, new Frames.TimerExit(new Snapshot(cpu)), exit);
            cpu.setMode(mode);
            cpu.setDoubleword(13, SystemArea.TIMER_SAVE_AREA);
            exit = 0;
        }
    }

    private static long interval(Storage storage, int address, int unit) {
        return switch (unit) {
            case HUNDREDTHS -> Integer.toUnsignedLong(storage.loadWord(address)) * HUNDREDTH;
            case DECIMAL -> decimal(storage.loadDoubleword(address)) * HUNDREDTH;
            case MICROSECONDS -> storage.loadDoubleword(address);
            case TIMER_UNITS -> Integer.toUnsignedLong(storage.loadWord(address)) * HUNDREDTH / 384;
            default -> throw invalid("register 0 names no unit of time");
        };
    }

    /** The hundredths in HHMMSSth, which z390 takes packed and z/OS zoned. */
    private static long decimal(long field) {
        String digits = HexFormat.of().toHexDigits(field);
        boolean packed = digits.matches("[0-9]{15}[acef]");
        if (!packed && !digits.matches("(f[0-9]){8}")) {
            throw invalid("DINTVL is not a decimal number");
        }
        long value = Long.parseLong(packed ? digits.substring(0, 15) : digits.replace("f", ""));
        return value / 1_000_000 * 360_000 + value / 10_000 % 100 * 6_000 + value % 10_000;
    }

    private static SystemAbend invalid(String cause) {
        return SystemAbend.refusing(Svc.STIMER.number(), "STIMER: " + cause);
    }
}
