package org.zcics.services.svc;

import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.StorageExhaustedException;

/** GETMAIN and FREEMAIN. */
public final class MainStorage {
    /** The flags of GETMAIN. */
    private static final int CONDITIONAL = 1;

    private static final int ANYWHERE = 2;

    private static final int LINE = 1 << 24;
    private static final int NO_ROOM = 4;

    private MainStorage() {}

    /** Register 0 has the flags and register 1 the length. They get the rounded length and the address. */
    static void get(Cpu cpu) {
        int flags = cpu.word(0);
        int length = requireLength(cpu.word(1), "GETMAIN");
        try {
            cpu.setDoubleword(1, (flags & ANYWHERE) != 0 ? allocateAnywhere(cpu, length) : allocateBelow(cpu, length));
            cpu.setDoubleword(0, (length + Long.BYTES - 1) & -Long.BYTES);
            cpu.setWord(15, 0);
        } catch (SystemAbend noRoom) {
            if ((flags & CONDITIONAL) == 0) {
                throw noRoom;
            }
            cpu.setWord(15, NO_ROOM);
        }
    }

    private static int allocateBelow(Cpu cpu, int length) {
        if (length < LINE) {
            int address = allocate(cpu, length);
            if (address + length <= LINE) {
                return address;
            }
            cpu.space().free(address, length);
        }
        throw SystemAbend.system(
                SystemAbend.NO_STORAGE, "there is no room for " + length + " bytes below 16 MB; try LOC=ANY");
    }

    /** What does not fit below the line goes wholly above it, and leaves the room below to those who need it. */
    private static int allocateAnywhere(Cpu cpu, int length) {
        AddressSpace space = cpu.space();
        int address = allocate(cpu, length);
        if (address >= LINE || address + length <= LINE) {
            return address;
        }
        space.free(address, length);
        int filler = allocate(cpu, LINE - address);
        try {
            return allocate(cpu, length);
        } finally {
            space.free(filler, LINE - address);
        }
    }

    /** Storage for the supervisor's own use. */
    public static int allocate(Cpu cpu, int length) {
        try {
            return cpu.space().allocate(length);
        } catch (StorageExhaustedException full) {
            throw SystemAbend.system(SystemAbend.NO_STORAGE, String.valueOf(full.getMessage()));
        }
    }

    /** Register 0 has the length and register 1 the address. */
    static void free(Cpu cpu) {
        int length = requireLength(cpu.word(0), "FREEMAIN");
        int address = cpu.address(1);
        if (address % Long.BYTES != 0) {
            throw SystemAbend.system(
                    SystemAbend.FREEMAIN_OFF_BOUNDARY,
                    String.format("FREEMAIN at %08X, which is not on a doubleword", address));
        }
        if (!cpu.space().free(address, length)) {
            throw SystemAbend.system(
                    SystemAbend.FREEMAIN_OF_FREE_STORAGE,
                    String.format("FREEMAIN of %s bytes at %08X, which GETMAIN has not given out", length, address));
        }
        cpu.setWord(15, 0);
    }

    private static int requireLength(int length, String service) {
        if (length <= 0) {
            throw SystemAbend.system(SystemAbend.BAD_STORAGE_REQUEST, service + " of " + length + " bytes");
        }
        return length;
    }
}
