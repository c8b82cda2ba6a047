package org.zcics.runtime.machine;

import java.util.Optional;
import org.zcics.runtime.module.SourceMap;

/** One task's copy of a program, and which of its translated blocks that task has overwritten. */
public final class LoadedProgram {
    private final Program program;
    private final int address;
    private final Storage storage;
    private final BlockMap blocks;
    /** For each segment, a bit for each of its blocks that no longer matches storage. */
    private final long[] dropped;

    /** How much of the image is or was guarded. */
    private final int guarded;

    private boolean intact = true;
    private boolean constantsHold;
    private int length;

    LoadedProgram(Program program, int address, Storage storage) {
        this.program = program;
        this.address = address;
        this.length = program.module().length();
        this.storage = storage;
        this.blocks = program.translation().blocks();
        this.dropped = new long[blocks.segments()];
        program.module().loadInto(storage.bytes(), address, address);
        constantsHold = program.translation().haveConstantsHeld();
        byte[] pattern = blocks.guardPattern(constantsHold);
        guarded = pattern.length;
        if (guarded > 0) {
            storage.guard().apply(address, pattern);
        }
    }

    public Program program() {
        return program;
    }

    public int address() {
        return address;
    }

    public int length() {
        return program.module().length();
    }

    public int entryAddress() {
        return address + program.module().entry();
    }

    int end() {
        return address + length;
    }

    /** False for every address once the program is unloaded. */
    public boolean contains(int at) {
        return at >= address && at - address < length;
    }

    boolean overlaps(int from, int count) {
        return from < address + length && (long) from + count > address;
    }

    public Optional<SourceMap.Line> lineAt(int at) {
        return program.sourceMap().at(at - address);
    }

    /** Such as {@code PAYROLL+00012A (PAYROLL.MLC:57)}. */
    public String describe(int at) {
        String line = lineAt(at).map(found -> " (" + found.position() + ")").orElse("");
        return String.format("%s+%06X%s", program.name(), at - address, line);
    }

    /** What the task has stored into this copy, if anything. */
    public Optional<ImageChanges> changes() {
        if (program.module().isLoadedAt(storage.bytes(), address)) {
            return Optional.empty();
        }
        byte[] fresh = new byte[length];
        program.module().loadInto(fresh, 0, address);
        return Optional.of(new ImageChanges(program, address, fresh, storage.read(address, length)));
    }

    /** Whether no block has been dropped. */
    boolean isIntact() {
        return intact;
    }

    /** Whether the bytes that the translator took for constants are guarded, and as it saw them. */
    boolean constantsHold() {
        return constantsHold;
    }

    long dropped(int segment) {
        return dropped[segment];
    }

    /**
     * Drops each block that was translated from any of these bytes, and all constants if one lies there. Stops guarding
     * what only they needed.
     */
    void dropCode(int from, int count) {
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (BlockMap.Span span : blocks.spans()) {
            if (!isLive(span) || !span.overlaps(from - address, from - address + count)) {
                continue;
            }
            if (span.isConstant()) {
                constantsHold = false;
                program.translation().distrustConstants();
                low = 0;
                high = guarded;
            } else {
                dropped[BlockMap.segmentOf(span.block())] |= 1L << span.block();
                intact = false;
                low = Math.min(low, span.from());
                high = Math.max(high, span.to());
            }
        }
        if (low < high) {
            storage.guard().release(address + low, address + high);
            for (BlockMap.Span span : blocks.spans()) {
                if (isLive(span) && span.overlaps(low, high)) {
                    storage.guard().guard(address + span.from(), address + span.to());
                }
            }
        } else {
            releaseUnneeded(from - address, count);
        }
    }

    /** The bytes are guarded for a block that was dropped through another of its spans. */
    private void releaseUnneeded(int offset, int count) {
        int from = Math.max(offset, 0);
        int to = Math.min(offset + count, guarded);
        if (from < to) {
            storage.guard().release(address + from, address + to);
        }
    }

    private boolean isLive(BlockMap.Span span) {
        return span.isConstant()
                ? constantsHold
                : (dropped[BlockMap.segmentOf(span.block())] & 1L << span.block()) == 0;
    }

    void unload() {
        releaseUnneeded(0, length);
        length = 0;
    }
}
