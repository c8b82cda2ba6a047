package org.zcics.services.cobol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.zcics.runtime.cobol.Routine;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.runtime.machine.Storage;

/** COBOL programs that call one another, and their storage. */
public final class RunUnit {
    private static final int DEEPEST = 10_000;
    private static final int STATIC_BASE = 11;
    private static final int SAVE_AREA = 13;
    private static final int BACK_CHAIN = 4;
    private static final int FORWARD_CHAIN = 8;

    /** Storage, and the name of the program or EXTERNAL record that it belongs to. */
    public record Block(String owner, int address, int length) {}

    /** A program that is running or is waiting for one that it called. {@code entry} tells which. */
    private record Activation(int entry, Block statics, Block frame, int saveArea, Runnable ending) {}

    private final AddressSpace space;
    private final Map<LoadedProgram, Block> statics = new HashMap<>();
    private final Map<String, Block> externals = new HashMap<>();
    private final List<Activation> active = new ArrayList<>();

    public RunUnit(AddressSpace space) {
        this.space = space;
    }

    /** Of the programs that are active, outermost first. */
    public List<Block> workingStorage() {
        return active.stream().map(Activation::statics).distinct().toList();
    }

    /** Frees all its storage. */
    public void end() {
        active.forEach(activation -> free(activation.frame));
        statics.values().forEach(this::free);
        externals.values().forEach(this::free);
    }

    boolean isIdle() {
        return active.isEmpty();
    }

    /** Answers 1 to a program that another has called, and 0 to the main program. */
    int enter(SupportCall call, Host host) {
        Cpu cpu = call.cpu();
        Storage storage = cpu.storage();
        LoadedProgram module = Objects.requireNonNull(space.programAt(call.address()));
        String name = module.program().name();
        int entry = cpu.currentAddress();
        for (int at = 0; at < active.size() && !call.has(Routine.RECURSIVE); at++) {
            if (active.get(at).entry == entry) {
                throw CobolSupport.failure(name + " was called while it is active, and is not RECURSIVE");
            }
        }
        if (active.size() == DEEPEST) {
            throw CobolSupport.failure("CALL is nested more than " + DEEPEST + " deep");
        }
        boolean isCalled = !active.isEmpty() || host.hasOtherCaller();
        int sizes = call.field(0).address();
        Block own = statics.get(module);
        if (own == null) {
            forgetUnloaded();
            own = allocate(name, storage.loadWord(sizes));
            statics.put(module, own);
        }
        int below = storage.loadWord(sizes + Integer.BYTES);
        Block frame = allocate(name, below + storage.loadWord(sizes + 2 * Integer.BYTES));
        int saveArea = frame.address + below;
        storage.storeWord(saveArea + BACK_CHAIN, cpu.word(SAVE_AREA));
        storage.storeWord(cpu.address(SAVE_AREA) + FORWARD_CHAIN, saveArea);
        cpu.setWord(STATIC_BASE, own.address);
        cpu.setWord(SAVE_AREA, saveArea);
        active.add(new Activation(entry, own, frame, saveArea, host.entered(isCalled)));
        if (!isCalled) {
            host.started();
        }
        return isCalled ? 1 : 0;
    }

    /** An abend exit may have left called programs behind, which end here too. */
    void leave(Cpu cpu, boolean all) {
        int saveArea = cpu.word(SAVE_AREA);
        while (!active.isEmpty()) {
            Activation ended = active.remove(active.size() - 1);
            cpu.setWord(SAVE_AREA, cpu.storage().loadWord(ended.saveArea + BACK_CHAIN));
            free(ended.frame);
            ended.ending.run();
            if (ended.saveArea == saveArea && !all) {
                return;
            }
        }
    }

    void cancel(String name) {
        for (Map.Entry<LoadedProgram, Block> entry : List.copyOf(statics.entrySet())) {
            Block block = entry.getValue();
            if (block.owner.equals(name.toUpperCase(Locale.ROOT))) {
                if (active.stream().anyMatch(activation -> activation.statics.equals(block))) {
                    throw CobolSupport.failure("CANCEL of " + block.owner + ", which is active");
                }
                statics.remove(entry.getKey());
                free(block);
            }
        }
    }

    int external(String name, int length) {
        Block block = externals.computeIfAbsent(name, unused -> allocate(name, length));
        if (block.length != length) {
            throw CobolSupport.failure("the EXTERNAL record " + name + " has " + length + " bytes here, and "
                    + block.length + " in another program");
        }
        return block.address;
    }

    /** A batch program that LINK has run is unloaded after it. */
    private void forgetUnloaded() {
        for (LoadedProgram module : List.copyOf(statics.keySet())) {
            if (!space.programs().contains(module)) {
                free(Objects.requireNonNull(statics.remove(module)));
            }
        }
    }

    private Block allocate(String owner, int length) {
        return new Block(owner, space.allocate(length), length);
    }

    private void free(Block block) {
        space.free(block.address, block.length);
    }
}
