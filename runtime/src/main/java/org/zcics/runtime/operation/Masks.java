package org.zcics.runtime.operation;

import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;

/** ICM, STCM and CLM: a mask picks bytes of a register, which match adjacent bytes in storage. */
public final class Masks {
    private Masks() {}

    public static int insert(Cpu cpu, int register, int mask, int address) {
        return insertAt(cpu, register, mask, address);
    }

    public static int insertHigh(Cpu cpu, int register, int mask, int address) {
        return insertAt(cpu, Cpu.HIGH + register, mask, address);
    }

    private static int insertAt(Cpu cpu, int half, int mask, int address) {
        if (mask == 0) {
            cpu.storage().requireReadable(address, 1);
            return 0;
        }
        int length = Integer.bitCount(mask);
        int bytes = (int) cpu.storage().load(address, length) << (32 - 8 * length);
        int word = cpu.registers()[half];
        int rest = bytes;
        for (int shift = 24; shift >= 0; shift -= 8) {
            if (picks(mask, shift)) {
                word = (word & ~(0xFF << shift)) | rest >>> 24 << shift;
                rest <<= 8;
            }
        }
        cpu.registers()[half] = word;
        return ConditionCode.sign(bytes);
    }

    public static void store(Storage storage, int word, int mask, int address) {
        if (mask != 0) {
            storage.store(address, Integer.bitCount(mask), picked(word, mask));
        }
    }

    public static int compare(Storage storage, int word, int mask, int address) {
        if (mask == 0) {
            storage.requireReadable(address, 1);
            return 0;
        }
        return ConditionCode.compare(picked(word, mask), storage.load(address, Integer.bitCount(mask)));
    }

    private static long picked(int word, int mask) {
        long bytes = 0;
        for (int shift = 24; shift >= 0; shift -= 8) {
            if (picks(mask, shift)) {
                bytes = bytes << 8 | (word >>> shift & 0xFF);
            }
        }
        return bytes;
    }

    private static boolean picks(int mask, int shift) {
        return (mask >> (shift / 8) & 1) != 0;
    }
}
