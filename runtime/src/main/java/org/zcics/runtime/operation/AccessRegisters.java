package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;

/** The access registers. Programs run in primary-space mode, so these only hold what is put there. */
public final class AccessRegisters {
    private AccessRegisters() {}

    public static long loadAddress(Cpu cpu, int register, long address) {
        cpu.setAccessRegister(register, 0);
        return address;
    }

    public static void copy(Cpu cpu, int target, int source) {
        cpu.setAccessRegister(target, cpu.accessRegister(source));
    }

    public static int extract(Cpu cpu, int register) {
        return cpu.accessRegister(register);
    }

    public static void set(Cpu cpu, int register, int value) {
        cpu.setAccessRegister(register, value);
    }

    public static void load(Cpu cpu, Storage storage, int first, int last, int address) {
        int count = Multiple.count(first, last);
        Storage.requireAligned(address, 4);
        storage.requireReadable(address, 4 * count);
        for (int index = 0; index < count; index++) {
            cpu.setAccessRegister((first + index) & 15, storage.loadWord(address + 4 * index));
        }
    }

    public static void store(Cpu cpu, Storage storage, int first, int last, int address) {
        int count = Multiple.count(first, last);
        Storage.requireAligned(address, 4);
        storage.prepareStore(address, 4 * count);
        for (int index = 0; index < count; index++) {
            storage.storeWord(address + 4 * index, cpu.accessRegister((first + index) & 15));
        }
    }
}
