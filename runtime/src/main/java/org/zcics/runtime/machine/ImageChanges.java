package org.zcics.runtime.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a task stored into its copy of a program, kept so that a later task can start from it. */
public final class ImageChanges {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Patch(int offset, byte[] bytes) {}

    private final Program program;
    private final int address;
    private final List<Patch> patches = new ArrayList<>();

    ImageChanges(Program program, int address, byte[] fresh, byte[] changed) {
        this.program = program;
        this.address = address;
        for (int at = 0; at < fresh.length; at++) {
            int from = at;
            while (at < fresh.length && fresh[at] != changed[at]) {
                at++;
            }
            if (from < at) {
                patches.add(new Patch(from, Arrays.copyOfRange(changed, from, at)));
            }
        }
    }

    public Program program() {
        return program;
    }

    /** Loads the program with these changes: at its old address if that is free, as they may hold addresses. */
    public LoadedProgram loadInto(AddressSpace space) {
        LoadedProgram loaded = space.load(program, address);
        for (Patch patch : patches) {
            space.storage().write(loaded.address() + patch.offset(), patch.bytes());
        }
        return loaded;
    }
}
