package org.zcics.services.batch;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.machine.ProgramStatus;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.machine.StorageExhaustedException;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.svc.Svc;
import org.zcics.services.svc.SystemAbend;

/**
 * LOAD, DELETE, LINK, XCTL and BLDL. Register 0 points to the name. There is one copy of a program, which stays while
 * it is running or has been loaded more often than deleted.
 */
final class Programs {
    private static final int NAME_LENGTH = 8;
    private static final int NOT_FOUND = 4;
    private static final int BAD_LIST = 8;

    /** In a BLDL entry, after its length: the name, two unused bytes, "found", another unused byte, "in storage". */
    private static final int FOUND_OFFSET = 10;

    private static final int IN_STORAGE_OFFSET = 12;
    private static final int SHORTEST_ENTRY = 12;

    private static final class Copy {
        final LoadedProgram program;
        int calls;
        int loads;

        Copy(LoadedProgram program) {
            this.program = program;
        }
    }

    private final Function<String, Optional<Program>> library;
    private final CodePage codePage;
    private final Frames frames;
    private final Map<String, Optional<Program>> known = new HashMap<>();
    private final Map<String, Copy> copies = new HashMap<>();

    Programs(Function<String, Optional<Program>> library, CodePage codePage, Frames frames) {
        this.library = library;
        this.codePage = codePage;
        this.frames = frames;
    }

    /** The name that register 0 points to. */
    String requested(Cpu cpu) {
        if (cpu.address(0) == 0) {
            throw SystemAbend.system(
                    SystemAbend.PROGRAM_NOT_FOUND, "a program is found by its name, not by DDNAME or DSNAME");
        }
        return nameAt(cpu.storage(), cpu.address(0));
    }

    private String nameAt(Storage storage, int address) {
        return codePage.printable(storage.read(address, NAME_LENGTH)).strip().toUpperCase(Locale.ROOT);
    }

    void load(Cpu cpu) {
        Copy copy = copy(cpu, requested(cpu));
        if (copy != null) {
            copy.loads++;
            cpu.setDoubleword(0, Integer.toUnsignedLong(markedEntry(copy.program)));
            cpu.setDoubleword(1, (copy.program.length() + Long.BYTES - 1) / Long.BYTES);
        }
        cpu.setWord(15, copy == null ? NOT_FOUND : 0);
    }

    /** Loads a program to stay, as COBOL's CALL does. */
    Optional<LoadedProgram> keep(Cpu cpu, String name) {
        Copy copy = copy(cpu, name);
        if (copy == null) {
            return Optional.empty();
        }
        copy.loads = Math.max(copy.loads, 1);
        return Optional.of(copy.program);
    }

    /** With the top bit on for a 31-bit program. */
    static int markedEntry(LoadedProgram program) {
        return program.entryAddress() | (program.program().mode() == AddressingMode.BITS_31 ? Integer.MIN_VALUE : 0);
    }

    void delete(Cpu cpu) {
        Copy copy = copies.get(requested(cpu));
        if (copy == null || copy.loads == 0) {
            cpu.setWord(15, NOT_FOUND);
        } else {
            copy.loads--;
            unloadIfUnused(cpu, copy);
            cpu.setWord(15, 0);
        }
    }

    void link(Cpu cpu, String name) {
        enter(cpu, require(cpu, name), ProgramStatus.of(cpu), cpu.currentAddress());
    }

    /** The next program is loaded before this one is freed, so that parameters that lie in this one are still there. */
    void transfer(Cpu cpu) {
        Copy next = require(cpu, requested(cpu));
        if (!(frames.top() instanceof Frames.Link leaving)) {
            throw SystemAbend.refusing(Svc.XCTL.number(), "an exit routine cannot issue XCTL");
        }
        frames.pop();
        enter(cpu, next, leaving.back(), leaving.caller());
        release(cpu, leaving);
    }

    private void enter(Cpu cpu, Copy copy, ProgramStatus back, int caller) {
        frames.call(cpu, new Frames.Link(copy.program, back, caller), copy.program.entryAddress());
        copy.calls++;
        cpu.setDoubleword(0, copy.program.entryAddress());
        cpu.setMode(copy.program.program().mode());
    }

    /** For a frame that has ended. */
    void release(Cpu cpu, Frames.Link frame) {
        Copy copy = copies.get(frame.program().program().name());
        if (copy != null) {
            copy.calls--;
            unloadIfUnused(cpu, copy);
        }
    }

    int useCount(LoadedProgram program) {
        Copy copy = copies.get(program.program().name());
        return copy == null ? 0 : copy.calls + copy.loads;
    }

    private void unloadIfUnused(Cpu cpu, Copy copy) {
        if (copy.calls + copy.loads == 0) {
            copies.remove(copy.program.program().name());
            cpu.space().unload(copy.program);
        }
    }

    /** Register 1 points to a halfword count, and that many entries that each start with a halfword length. */
    void list(Cpu cpu) {
        Storage storage = cpu.storage();
        int count = storage.loadHalfword(cpu.address(1));
        int code = count > 0 ? 0 : BAD_LIST;
        for (int entry = cpu.address(1) + 2 * Short.BYTES; count > 0; count--) {
            int length = storage.loadHalfword(entry - Short.BYTES);
            if (length < SHORTEST_ENTRY) {
                code = BAD_LIST;
                break;
            }
            String name = nameAt(storage, entry);
            boolean found = find(name).isPresent();
            storage.storeByte(entry + FOUND_OFFSET, found ? 1 : 0);
            if (length > IN_STORAGE_OFFSET) {
                storage.storeByte(entry + IN_STORAGE_OFFSET, copies.containsKey(name) ? 1 : 0);
            }
            code = found ? code : NOT_FOUND;
            entry += length + Short.BYTES;
        }
        cpu.setWord(15, code);
    }

    private Copy require(Cpu cpu, String name) {
        Copy copy = copy(cpu, name);
        if (copy == null) {
            throw SystemAbend.system(SystemAbend.PROGRAM_NOT_FOUND, "the application has no program " + name);
        }
        return copy;
    }

    private @Nullable Copy copy(Cpu cpu, String name) {
        Optional<Program> program = find(name);
        if (program.isPresent() && !copies.containsKey(name)) {
            try {
                copies.put(name, new Copy(cpu.space().load(program.get())));
            } catch (StorageExhaustedException full) {
                throw SystemAbend.system(SystemAbend.NO_STORAGE, name + " cannot be loaded: " + full.getMessage());
            }
        }
        return copies.get(name);
    }

    private Optional<Program> find(String name) {
        return known.computeIfAbsent(name, library);
    }
}
