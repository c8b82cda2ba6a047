package org.zcics.runtime.machine;

import org.jspecify.annotations.Nullable;

/** The states that BRANCH AND STACK and PROGRAM CALL save, and PROGRAM RETURN goes back to. */
public final class LinkageStack {
    private static final int MOST_ENTRIES = 16_000;

    private @Nullable Entry top;

    /** One saved state. */
    public static final class Entry {
        private final @Nullable Entry previous;
        private final int depth;
        private final long[] general = new long[16];
        private final int[] access = new int[16];
        private final ProgramStatus status;
        private final long target;
        private final boolean isCall;
        private long modifiable;

        private Entry(@Nullable Entry previous, Cpu cpu, ProgramStatus status, long target, boolean isCall) {
            this.previous = previous;
            this.depth = previous == null ? 1 : previous.depth + 1;
            this.status = status;
            this.target = target;
            this.isCall = isCall;
            for (int register = 0; register < general.length; register++) {
                general[register] = cpu.doubleword(register);
                access[register] = cpu.accessRegister(register);
            }
        }

        public long general(int register) {
            return general[register];
        }

        public int access(int register) {
            return access[register];
        }

        /** Where a return goes. */
        public ProgramStatus status() {
            return status;
        }

        /** The branch address, or the PC number. */
        public long target() {
            return target;
        }

        /** Whether PROGRAM CALL made the entry. */
        public boolean isCall() {
            return isCall;
        }

        /** Eight bytes for the program's own use. */
        public long modifiable() {
            return modifiable;
        }

        public void setModifiable(long value) {
            modifiable = value;
        }
    }

    LinkageStack() {}

    public void push(Cpu cpu, ProgramStatus status, long target, boolean isCall) {
        if (top != null && top.depth == MOST_ENTRIES) {
            throw new ProgramCheck(Interruption.STACK_FULL, "the linkage stack holds " + MOST_ENTRIES + " entries");
        }
        top = new Entry(top, cpu, status, target, isCall);
    }

    public Entry peek() {
        if (top == null) {
            throw new ProgramCheck(Interruption.STACK_EMPTY, "no BAKR or PC has put an entry on the linkage stack");
        }
        return top;
    }

    public void pop() {
        top = peek().previous;
    }
}
