package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;

/** Loads and stores of a run of general registers, which wraps from 15 to 0. */
public final class Multiple {
    private Multiple() {}

    /** How many registers there are from {@code first} to {@code last}. */
    public static int count(int first, int last) {
        return ((last - first) & 15) + 1;
    }

    public static void load(Cpu cpu, int first, int last, int address) {
        loadHalves(cpu, 0, first, last, address, 4);
    }

    public static void loadHigh(Cpu cpu, int first, int last, int address) {
        loadHalves(cpu, Cpu.HIGH, first, last, address, 4);
    }

    public static void loadDoublewords(Cpu cpu, int first, int last, int address) {
        cpu.storage().requireReadable(address, 8 * count(first, last));
        loadHalves(cpu, Cpu.HIGH, first, last, address, 8);
        loadHalves(cpu, 0, first, last, address + 4, 8);
    }

    public static void loadDisjoint(Cpu cpu, int first, int last, int highAddress, int lowAddress) {
        cpu.storage().requireReadable(lowAddress, 4 * count(first, last));
        loadHigh(cpu, first, last, highAddress);
        load(cpu, first, last, lowAddress);
    }

    public static void store(Cpu cpu, int first, int last, int address) {
        storeHalves(cpu, 0, first, last, address, 4);
    }

    public static void storeHigh(Cpu cpu, int first, int last, int address) {
        storeHalves(cpu, Cpu.HIGH, first, last, address, 4);
    }

    public static void storeDoublewords(Cpu cpu, int first, int last, int address) {
        cpu.storage().prepareStore(address, 8 * count(first, last));
        storeHalves(cpu, Cpu.HIGH, first, last, address, 8);
        storeHalves(cpu, 0, first, last, address + 4, 8);
    }

    private static void loadHalves(Cpu cpu, int half, int first, int last, int address, int stride) {
        int count = count(first, last);
        Storage storage = cpu.storage();
        storage.requireReadable(address, stride * (count - 1) + 4);

        for (int index = 0; index < count; index++) {
            cpu.registers()[half + ((first + index) & 15)] = storage.loadWord(address + stride * index);
        }
    }

    private static void storeHalves(Cpu cpu, int half, int first, int last, int address, int stride) {
        int count = count(first, last);
        Storage storage = cpu.storage();
        boolean local = storage.prepareStore(address, stride * (count - 1) + 4);
        for (int index = 0; index < count; index++) {
            int value = cpu.registers()[half + ((first + index) & 15)];
            if (local) {
                Storage.WORDS.set(storage.bytes(), address + stride * index, value);
            } else {
                storage.storeWord(address + stride * index, value);
            }
        }
    }
}
