package org.zcics.runtime.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One task's storage, and the programs loaded into it. After {@link #reset} another task can use it. */
public final class AddressSpace {
    private static final int FIRST_SIZE = 16 * 1024;
    /** Wiping more than this for each task would cost more than growing again does. */
    private static final int KEPT_SIZE = 256 * 1024;
    /** Programs read a little past what they own, as with a field moved at its longest length. */
    private static final int SLACK = 4096;

    private static final int LARGEST_STEP = 16 << 20;

    private final int limit;
    private final Storage storage;
    private final Heap heap;
    private final List<LoadedProgram> programs = new ArrayList<>();
    private int unloads;

    /** Addresses below {@code limit}, which is at most 1 GB, can be handed out. */
    public AddressSpace(int limit, SharedStorage shared) {
        this.limit = Math.min(limit, SharedStorage.START - 2 * SLACK);
        this.storage = new Storage(this, shared, FIRST_SIZE);
        this.heap = new Heap(Storage.PROTECTED, this.limit);
    }

    public Storage storage() {
        return storage;
    }

    /**
     * The address, on a doubleword, of {@code length} bytes of zeros. The lowest free range is taken.
     *
     * @throws StorageExhaustedException if there is no room
     */
    public int allocate(int length) {
        int address = reserve(heap.allocate(length), length);
        Arrays.fill(storage.bytes(), address, address + length, (byte) 0);
        return address;
    }

    /** Frees what was allocated, or part of it. Gives false, and frees nothing, if any of the range is not in use. */
    public boolean free(int address, int length) {
        for (LoadedProgram program : programs) {
            if (program.overlaps(address, Math.max(length, 1))) {
                return false;
            }
        }
        return heap.free(address, length);
    }

    private int reserve(int address, int length) {
        if (address == Heap.FULL) {
            throw new StorageExhaustedException(length, limit);
        }
        int size = storage.bytes().length;
        if (heap.top() + SLACK > size) {
            try {
                storage.resize(rounded(Math.max(heap.top() + SLACK, Math.min(2 * size, limit))));
            } catch (OutOfMemoryError javaHeapFull) {
                heap.free(address, length);
                throw new StorageExhaustedException(length, size);
            }
        }
        return address;
    }

    /** A power of two, or a multiple of a large one. Tables below that power are read without a check for each byte. */
    private static int rounded(int size) {
        int step = Math.min(Integer.highestOneBit(size), LARGEST_STEP);
        return (size + step - 1) & -step;
    }

    /**
     * Loads a fresh copy of a program.
     *
     * @throws StorageExhaustedException if there is no room
     */
    public LoadedProgram load(Program program) {
        return load(program, Heap.FULL);
    }

    /** Loads a fresh copy at {@code preferred} if that is free, and otherwise wherever there is room. */
    public LoadedProgram load(Program program, int preferred) {
        int length = program.module().length();
        int address = reserve(heap.claim(preferred, length) ? preferred : heap.allocate(length), length);
        LoadedProgram loaded = new LoadedProgram(program, address, storage);
        programs.add(loaded);
        return loaded;
    }

    public void unload(LoadedProgram program) {
        if (programs.remove(program)) {
            unloads++;
            program.unload();
            heap.free(program.address(), program.length());
        }
    }

    /** A count that changes whenever a program is unloaded, for those who remember things by address. */
    public int unloads() {
        return unloads;
    }

    /** In the order in which they were loaded. */
    public List<LoadedProgram> programs() {
        return Collections.unmodifiableList(programs);
    }

    public @Nullable LoadedProgram programAt(int address) {
        for (int index = programs.size() - 1; index >= 0; index--) {
            if (programs.get(index).contains(address)) {
                return programs.get(index);
            }
        }
        return null;
    }

    /** For a report: the program and offset at an address, with its source line if that is known. */
    public String describe(int address) {
        LoadedProgram program = programAt(address);
        return program == null ? String.format("address %08X", address) : program.describe(address);
    }

    void dropCode(int address, int length) {
        for (LoadedProgram program : programs) {
            if (program.overlaps(address, length)) {
                program.dropCode(address, length);
            }
        }
    }

    /** Forgets every program and allocation, and wipes all the storage that a program can change. */
    public void reset() {
        programs.clear();
        heap.clear();
        storage.guard().clear(KEPT_SIZE);
        if (storage.bytes().length > KEPT_SIZE) {
            storage.resize(FIRST_SIZE);
        }
        Arrays.fill(storage.bytes(), Storage.PROTECTED, storage.bytes().length, (byte) 0);
    }
}
