package org.zcics.runtime.operation;

import java.util.concurrent.atomic.AtomicLong;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.ProgramStatus;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.machine.TodClock;

/** The instructions that tell a program about the machine: its clock, its facilities and the PSW. */
public final class Machine {
    /** The facilities, by their numbers in the Principles of Operation, all of whose instructions run. */
    private static final int[] FACILITIES = {0, 1, 2, 7, 16, 18, 19, 21, 22, 24, 25, 26, 30, 34, 35, 41, 42, 45, 49, 53
    };

    private static final long SECOND = 1_000_000L << TodClock.MICROSECOND_SHIFT;

    /** Programs use the clock as a key, so no two tasks may ever read the same value. */
    private static final AtomicLong LAST_CLOCK = new AtomicLong();

    private Machine() {}

    public static int storeClock(Cpu cpu, int address) {
        long microseconds = microseconds(cpu);
        cpu.storage().storeDoubleword(address, (microseconds << TodClock.MICROSECOND_SHIFT) + lead(microseconds));
        return 0;
    }

    public static int storeClockExtended(Cpu cpu, int address) {
        long microseconds = microseconds(cpu);
        long lead = lead(microseconds);
        TodClock.storeExtended(
                cpu.storage(), address, microseconds + (lead >> TodClock.MICROSECOND_SHIFT), (int) lead & 0xFFF);
        return 0;
    }

    private static long microseconds(Cpu cpu) {
        return TodClock.microsecondsSince1900(cpu.supervisor().clock().instant());
    }

    /** What to add to this time to pass every value stored so far, unless the clock has been set back. */
    private static long lead(long microseconds) {
        long now = microseconds << TodClock.MICROSECOND_SHIFT;
        return LAST_CLOCK.updateAndGet(last -> last - now >= 0 && last - now < SECOND ? last + 1 : now) - now;
    }

    /** The list is one doubleword, for which there is always room. */
    public static int storeFacilities(Cpu cpu, int address) {
        Storage.requireAligned(address, Long.BYTES);
        long list = 0;
        for (int facility : FACILITIES) {
            list |= Long.MIN_VALUE >>> facility;
        }
        cpu.storage().storeDoubleword(address, list);
        cpu.setWord(0, cpu.word(0) & ~0xFF);
        return 0;
    }

    public static void extractStatus(Cpu cpu, int first, int second, int conditionCode) {
        long controls = new ProgramStatus(0, cpu.mode(), conditionCode, cpu.programMask()).controls();
        cpu.setWord(first, (int) (controls >> 32));
        if (second != 0) {
            cpu.setWord(second, (int) controls);
        }
    }

    /** No class of event is monitored. */
    public static void monitor(int eventClass) {
        if (eventClass > 15) {
            throw new ProgramCheck(Interruption.SPECIFICATION, eventClass + " is not a monitor class");
        }
    }
}
