package org.zcics.jit.flow;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.instruction.Field;
import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Routine;
import org.zcics.runtime.instruction.Semantics;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;

/** An instruction at an offset in the image, and what the search has concluded about it. */
public final class Site {
    /** Stands for an offset that is not known. */
    public static final int UNKNOWN = -1;

    private static final int CALL_WEIGHT = 4;
    private static final int EDITING_WEIGHT = 12;
    private static final int ALWAYS = 15;
    private static final Field SECOND_BYTE = new Field(8, 8);

    /** How the program was seen to store into the instruction. */
    public enum Patching {
        NONE,
        /** Only its second byte, which holds a length, a mask or an immediate. It is read each time. */
        SECOND_BYTE,
        /** The instruction is left to the interpreter. */
        OTHER
    }

    private final int offset;
    private final long bits;
    private final Instruction instruction;
    private final @Nullable Descriptor descriptor;

    private int target = UNKNOWN;
    private int table = UNKNOWN;
    private int storedAt = UNKNOWN;
    private @Nullable Site executed;
    private @Nullable Constant constant;
    private byte @Nullable [] pattern;
    private Patching patching = Patching.NONE;

    Site(int offset, long bits, Instruction instruction, @Nullable Descriptor descriptor) {
        this.offset = offset;
        this.bits = bits;
        this.instruction = instruction;
        this.descriptor = descriptor;
    }

    public int offset() {
        return offset;
    }

    public long bits() {
        return bits;
    }

    public Instruction instruction() {
        return instruction;
    }

    public Semantics semantics() {
        return instruction.semantics();
    }

    public Operation operation() {
        return semantics().operation();
    }

    public int length() {
        return instruction.length();
    }

    /** Roughly the size of its bytecode: 1 for a simple instruction, which takes about 40 bytes. */
    int weight() {
        if (subject().pattern != null) {
            return EDITING_WEIGHT;
        }
        return subject().operation() == Operation.CALL || isCall() ? CALL_WEIGHT : 1;
    }

    /** Where control goes on: past the instruction, and past the descriptor of an EXEC CICS command. */
    public int next() {
        return offset + length() + (descriptor == null ? 0 : descriptor.length());
    }

    /** For an EXEC CICS command. */
    public @Nullable Descriptor descriptor() {
        return descriptor;
    }

    /** The likely offset of the target of a branch or of EX, or {@link #UNKNOWN}. */
    public int target() {
        return target;
    }

    void guessTarget(int guess) {
        target = guess;
    }

    /** For a branch with an index: the likely offset of its table of branches, or {@link #UNKNOWN}. */
    int table() {
        return table;
    }

    void guessTable(int guess) {
        table = guess;
    }

    /** The constant that the instruction is likely to take its number or its table from. */
    public @Nullable Constant constant() {
        return constant;
    }

    void setConstant(@Nullable Constant guess) {
        constant = guess;
    }

    /** For ED and EDMK: the likely pattern. */
    public byte @Nullable [] pattern() {
        return pattern;
    }

    void foreseePattern(byte @Nullable [] guess) {
        pattern = guess;
    }

    /** Whether the instruction has a routine whose name starts in this way. */
    boolean calls(String prefix) {
        Routine routine = semantics().routine();
        return routine != null && routine.name().startsWith(prefix);
    }

    /** For EX: the instruction at its likely target, if that can be translated in its place. */
    public @Nullable Site executed() {
        return executed;
    }

    /** The instruction that does the work: the target if this is an EX with one, and otherwise this. */
    public Site subject() {
        return executed == null ? this : executed;
    }

    /** The inputs and the result. */
    public Stream<Value> values() {
        return Stream.concat(
                semantics().inputs().stream(), Stream.ofNullable(semantics().result()));
    }

    /** Whether one of its operands has both a base and an index. */
    public boolean isIndexed(Operand operand) {
        return operand instanceof Operand.Address address
                && address.baseRegister(bits) != 0
                && address.indexRegister(bits) != 0;
    }

    /** A bit for each register that is the base, or else the index, of an operand. */
    public int baseRegisters() {
        int registers = 0;
        for (Operand operand : instruction.operands()) {
            if (operand instanceof Operand.Address address) {
                int base = address.baseRegister(bits);
                registers |= 1 << (base != 0 ? base : address.indexRegister(bits));
            }
        }
        return registers & ~1;
    }

    /** A bit for each general register that the instruction may change. */
    public int changedRegisters() {
        Routine routine = semantics().routine();
        Value result = semantics().result();
        int registers = routine == null ? 0 : routine.registers(bits);
        if (result != null && result.operand() instanceof Operand.Register register) {
            registers |= (result.view() == View.PAIR ? 3 : 1) << register.number(bits);
        }
        return registers;
    }

    public boolean changes(int register) {
        return (subject().changedRegisters() >> register & 1) != 0;
    }

    /** The field that the instruction is known to store into, if one register addresses it. */
    public @Nullable Extent stored() {
        Value stored = Stores.operand(this);
        return stored == null ? null : Extent.of(stored.operand(), bits, Stores.accessedLength(this, stored));
    }

    /** The likely offset of the field that the instruction stores into, or {@link #UNKNOWN}. */
    public int storedAt() {
        return storedAt;
    }

    void guessStoredAt(int guess) {
        storedAt = guess;
    }

    void setExecuted(Site site) {
        executed = site;
    }

    public Patching patching() {
        return patching;
    }

    void setPatching(Patching kind) {
        patching = kind;
    }

    /** The bits of the second byte that translated code can take at run time: those of lengths, masks and immediates. */
    public int variableBits() {
        if (operation().isBranch() ? operation() != Operation.BRANCH_IF : leavesSegment()) {
            return 0;
        }
        long fields = 0;
        for (Operand operand : instruction.operands()) {
            if (operand instanceof Operand.Immediate immediate) {
                fields |= immediate.field().encode(-1);
            } else if (operand instanceof Operand.Address address) {
                fields |= address.length().encode(-1);
            }
        }
        return (int) SECOND_BYTE.unsigned(fields);
    }

    /** Whether this is a branch that can be taken. */
    public boolean canBranch() {
        if (!operation().isBranch()) {
            return false;
        }
        Value destination = semantics().target();
        boolean toRegisterZero = destination.view() == View.ADDRESS_REGISTER && destination.number(bits) == 0;
        return !toRegisterZero && (patching != Patching.NONE || !hasMask(0));
    }

    /** Whether this is a branch that is always taken, and not a call. */
    public boolean isJump() {
        return canBranch() && hasMask(ALWAYS) && patching == Patching.NONE;
    }

    /** Whether this branch goes back to an earlier instruction, and is neither a call nor a return. */
    public boolean isLoopEnd() {
        return canBranch() && !isCall() && !isReturn() && target != UNKNOWN && target <= offset;
    }

    /** Whether this is a branch to the address in a register, as a subroutine ends with. */
    boolean isReturn() {
        return canBranch()
                && operation() == Operation.BRANCH_IF
                && semantics().target().view() == View.ADDRESS_REGISTER;
    }

    public boolean isCall() {
        return canBranch() && isLinking();
    }

    boolean isLinking() {
        return operation() == Operation.BRANCH_AND_LINK || operation() == Operation.BRANCH_AND_SAVE;
    }

    private boolean hasMask(int mask) {
        return operation() == Operation.BRANCH_IF && semantics().inputs().get(0).number(bits) == mask;
    }

    /** Whether the instruction may change anything at all, so that the dispatcher must take over after it. */
    public boolean leavesSegment() {
        Routine routine = semantics().routine();
        return operation() == Operation.SUPERVISOR_CALL || (routine != null && routine.takesControl());
    }

    /** Whether the instruction is left to the interpreter, whatever its operands hold. */
    public boolean isInterpreted() {
        return patching == Patching.OTHER || (operation() == Operation.EXECUTE && executed == null);
    }

    boolean endsBlock() {
        return canBranch() || leavesSegment() || isInterpreted();
    }
}
