package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SWAP;

import org.objectweb.asm.Label;
import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.PendingCondition;

/** Sets the {@link PendingCondition}, and branches on it. The JVM drops the settings that nothing reads. */
final class Conditions {
    // The bits of a branch mask.
    private static final int CODE_0 = 8;
    private static final int CODE_1 = 4;
    private static final int CODE_2 = 2;
    private static final int CODE_3 = 1;

    /** By the mask's bits for equal, low and high: the jump that compares a number with zero. */
    private static final int[] JUMPS = {NOP, IFGT, IFLT, IFNE, IFEQ, IFGE, IFLE, GOTO};

    private final Code code;
    /** The kind that was set last in the order of the text. */
    private PendingCondition kind = PendingCondition.VALUE;
    /** Whether it was set in this block, so that control cannot have come another way. */
    private boolean certain;

    Conditions(Code code) {
        this.code = code;
    }

    void startBlock() {
        certain = false;
    }

    /** Takes the two numbers from the stack. */
    void setFromTwo(PendingCondition newKind) {
        code.set(Local.CONDITION_SECOND).set(Local.CONDITION_FIRST);
        code.push(newKind.ordinal()).set(Local.CONDITION_KIND);
        kind = newKind;
        certain = true;
    }

    /** Takes the first number from the stack; the second is zero. */
    void setFromOne(PendingCondition newKind) {
        if (newKind == PendingCondition.NON_ZERO) {
            // As the very number that a register holds, it would take that register to the stack with it.
            code.op(INEG);
        }
        code.push(0);
        setFromTwo(newKind);
    }

    void pushValue() {
        if (certain) {
            pushOfKnownKind();
        } else {
            pushResolved();
        }
    }

    private void pushOfKnownKind() {
        code.get(Local.CONDITION_FIRST);
        if (kind == PendingCondition.NON_ZERO) {
            code.op(I2L).call(ConditionCode.class, formula(kind));
        } else if (kind != PendingCondition.VALUE) {
            code.op(I2L).push(Integer.SIZE).op(LSHL);
            code.get(Local.CONDITION_SECOND).op(I2L).push(Integer.SIZE).op(LSHL);
            code.call(ConditionCode.class, formula(kind));
        }
    }

    /** The method of {@link ConditionCode} for a kind. */
    static String formula(PendingCondition kind) {
        return switch (kind) {
            case COMPARE -> "compare";
            case NON_ZERO -> "nonZero";
            case ADD -> "add";
            case SUBTRACT -> "subtract";
            case ADD_LOGICAL -> "addLogical";
            case SUBTRACT_LOGICAL -> "subtractLogical";
            case TEST_UNDER_MASK -> "testUnderMask";
            case VALUE -> throw new IllegalArgumentException("a value needs no formula");
        };
    }

    void takeFromCpu() {
        code.get(Local.CPU).call(Cpu.class, "conditionKind").set(Local.CONDITION_KIND);
        code.get(Local.CPU).call(Cpu.class, "conditionFirst").set(Local.CONDITION_FIRST);
        code.get(Local.CPU).call(Cpu.class, "conditionSecond").set(Local.CONDITION_SECOND);
    }

    void pushPending() {
        code.get(Local.CONDITION_KIND).get(Local.CONDITION_FIRST).get(Local.CONDITION_SECOND);
    }

    private void pushResolved() {
        pushPending();
        code.call(PendingCondition.class, "resolve");
    }

    /** Falls through if the mask selects the condition code, and otherwise jumps to {@code skip}. */
    void skipUnless(int mask, Label skip) {
        Label taken = new Label();
        if (!certain) {
            Label otherKind = code.later(() -> {
                pushResolved();
                testValue(mask, skip);
                code.goTo(taken);
            });
            code.get(Local.CONDITION_KIND).push(kind.ordinal()).jump(IF_ICMPNE, otherKind);
        }
        switch (kind) {
            case COMPARE -> {
                code.get(Local.CONDITION_FIRST).get(Local.CONDITION_SECOND);
                skipUnlessOrdered(mask, true, skip);
            }
            case NON_ZERO -> {
                code.get(Local.CONDITION_FIRST);
                skipUnlessOrdered((mask & CODE_0) | ((mask & CODE_1) != 0 ? CODE_1 | CODE_2 : 0), false, skip);
            }
            case ADD, SUBTRACT -> {
                code.get(Local.CONDITION_FIRST).get(Local.CONDITION_SECOND);
                code.op(kind == PendingCondition.ADD ? IADD : ISUB).set(Local.RESULT);
                jumpIfOverflow(
                        kind, Local.CONDITION_FIRST, Local.CONDITION_SECOND, (mask & CODE_3) != 0 ? taken : skip);
                code.get(Local.RESULT);
                skipUnlessOrdered(mask, false, skip);
            }
            case TEST_UNDER_MASK -> {
                code.get(Local.CONDITION_FIRST).jump(IFEQ, (mask & CODE_0) != 0 ? taken : skip);
                code.get(Local.CONDITION_FIRST).get(Local.CONDITION_SECOND);
                code.jump(IF_ICMPEQ, (mask & CODE_3) != 0 ? taken : skip).goTo((mask & CODE_1) != 0 ? taken : skip);
            }
            case ADD_LOGICAL, SUBTRACT_LOGICAL, VALUE -> {
                pushOfKnownKind();
                testValue(mask, skip);
            }
        }
        code.mark(taken);
    }

    private void testValue(int mask, Label skip) {
        code.push(mask).op(SWAP).op(ISHL).push(CODE_0).op(IAND).jump(IFEQ, skip);
    }

    /** Compares the two {@code int}s on the stack, or the one with zero, as equal, low and high in a mask. */
    void skipUnlessOrdered(int mask, boolean two, Label skip) {
        int jump = JUMPS[~mask >> 1 & 7];
        if (jump == NOP || jump == GOTO) {
            code.op(two ? POP2 : POP);
        }
        if (jump != NOP) {
            code.jump(two && jump != GOTO ? jump - IFEQ + IF_ICMPEQ : jump, skip);
        }
    }

    /** For a sum or a difference that is in {@link Local#RESULT}. */
    void jumpIfOverflow(PendingCondition operation, Local first, Local second, Label overflow) {
        code.get(first).get(Local.RESULT).op(IXOR);
        code.get(second)
                .get(operation == PendingCondition.ADD ? Local.RESULT : first)
                .op(IXOR);
        code.op(IAND).jump(IFLT, overflow);
    }
}
