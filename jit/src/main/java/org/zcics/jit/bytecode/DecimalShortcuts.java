package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;

import org.objectweb.asm.Label;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.machine.PendingCondition;
import org.zcics.runtime.operation.ShortDecimal;

/**
 * Writes a decimal instruction as loads, a call of {@link ShortDecimal}, and stores. A field may be of any length, as
 * long as all before its last eight bytes are zeros. If not, or in any other unusual case, the routine is called.
 */
final class DecimalShortcuts {
    private static final int SHORT = Long.BYTES;
    private static final int MOST_DIGITS = 15;

    private final Context context;
    private final Code code;
    private final Memory memory;
    private final Guards guards;
    private final Operands operands;
    private final int next;
    private final Label general = new Label();

    DecimalShortcuts(Context context, Operands operands, int next) {
        this.context = context;
        this.code = context.code();
        this.memory = context.memory();
        this.guards = context.guards();
        this.operands = operands;
        this.next = next;
    }

    /** Gives false, having written nothing, if there is no shortcut. */
    boolean write(String routine) {
        Runnable shortcut = switch (routine) {
            case "Decimal.add" -> () -> sum("add");
            case "Decimal.subtract" -> () -> sum("subtract");
            case "Decimal.zeroAndAdd" -> this::zeroAndAdd;
            case "Decimal.compare" -> this::compare;
            case "Decimal.shiftAndRound" -> hasFixedShift() ? this::shiftAndRound : null;
            case "DecimalProducts.multiply" -> hasProperLengths() ? this::multiply : null;
            case "DecimalProducts.divide" -> hasProperLengths() ? this::divide : null;
            case "Packing.pack" -> targetLength() <= SHORT ? this::pack : null;
            case "Packing.unpack" -> sourceLength() <= SHORT ? this::unpack : null;
            default -> null;
        };
        if (shortcut != null) {
            operands.locate(operands.input(0).operand(), Local.ADDRESS);
            shortcut.run();
            new Calls(context, operands).writeAsFallback(general, next);
        }
        return shortcut != null;
    }

    private int targetLength() {
        return operands.number(1);
    }

    private int sourceLength() {
        return operands.number(3);
    }

    private boolean hasProperLengths() {
        return sourceLength() <= SHORT && sourceLength() < targetLength();
    }

    private boolean hasFixedShift() {
        Operand.Address amount = (Operand.Address) operands.input(2).operand();
        return amount.baseRegister(operands.site().bits()) == 0
                && Math.abs(shift()) <= MOST_DIGITS
                && operands.number(3) <= 9;
    }

    private int shift() {
        return ((Operand.Address) operands.input(2).operand())
                        .displacement(operands.site().bits())
                << 26
                >> 26;
    }

    private void sum(String method) {
        loadBoth();
        pushBoth().push(Math.min(targetLength(), SHORT));
        compute(method);
        storeResult(targetLength(), false);
        setConditionCode();
    }

    private void zeroAndAdd() {
        findSource();
        loadNumber(Local.SOURCE_ADDRESS, sourceLength(), Local.WIDE_SECOND);
        code.get(Local.WIDE_SECOND).push(Math.min(targetLength(), SHORT));
        compute("zeroAndAdd");
        storeResult(targetLength(), true);
        setConditionCode();
    }

    private void compare() {
        loadBoth();
        pushBoth();
        compute("compare");
        code.get(Local.WIDE_RESULT).op(L2I);
        context.conditions().setFromOne(PendingCondition.VALUE);
    }

    private void shiftAndRound() {
        loadNumber(Local.ADDRESS, targetLength(), Local.WIDE_FIRST);
        code.get(Local.WIDE_FIRST).push(shift()).push(operands.number(3)).push(Math.min(targetLength(), SHORT));
        compute("shiftAndRound");
        storeResult(targetLength(), false);
        setConditionCode();
    }

    private void multiply() {
        loadBoth();
        pushBoth().push(Math.min(targetLength() - sourceLength(), SHORT));
        compute("multiply");
        storeResult(targetLength(), false);
    }

    private void divide() {
        int quotientLength = targetLength() - sourceLength();
        loadBoth();
        pushBoth().push(Math.min(quotientLength, SHORT));
        compute("divide");
        guards.guard(targetLength(), general);
        pushBoth().get(Local.WIDE_RESULT).call(ShortDecimal.class, "quotient");
        pushBoth()
                .get(Local.WIDE_RESULT)
                .call(ShortDecimal.class, "remainder")
                .set(Local.WIDE_SECOND)
                .set(Local.WIDE_RESULT);
        memory.storeField(Local.ADDRESS, quotientLength, sourceLength(), Local.WIDE_SECOND);
        storeTail(quotientLength, Local.WIDE_RESULT);
    }

    /** An overlap matters only if the target ends before the source does. */
    private void pack() {
        findSource();
        memory.jumpIfDistanceIn(1 - targetLength(), sourceLength() - targetLength() - 1, general);
        int head = Math.max(sourceLength() - SHORT, 0);
        memory.loadField(Local.SOURCE_ADDRESS, 0, head);
        memory.loadField(Local.SOURCE_ADDRESS, head, sourceLength() - head);
        code.call(ShortDecimal.class, "pack").set(Local.WIDE_RESULT);
        storeResult(targetLength(), false);
    }

    private void unpack() {
        findSource();
        memory.jumpIfDistanceIn(1 - targetLength(), sourceLength() - 1, general);
        memory.loadField(Local.SOURCE_ADDRESS, 0, sourceLength());
        code.op(DUP2)
                .set(Local.WIDE_FIRST)
                .call(ShortDecimal.class, "unpackTrailing")
                .set(Local.WIDE_RESULT);
        storeResult(targetLength(), false);
        if (targetLength() > SHORT) {
            code.get(Local.WIDE_FIRST).call(ShortDecimal.class, "unpackLeading").set(Local.WIDE_RESULT);
            memory.storeField(Local.ADDRESS, 0, targetLength() - SHORT, Local.WIDE_RESULT);
        }
    }

    private void findSource() {
        operands.locate(operands.input(2).operand(), Local.SOURCE_ADDRESS);
    }

    private void loadBoth() {
        findSource();
        loadNumber(Local.ADDRESS, targetLength(), Local.WIDE_FIRST);
        loadNumber(Local.SOURCE_ADDRESS, sourceLength(), Local.WIDE_SECOND);
    }

    private Code pushBoth() {
        return code.get(Local.WIDE_FIRST).get(Local.WIDE_SECOND);
    }

    private void loadNumber(Local address, int length, Local number) {
        int head = Math.max(length - SHORT, 0);
        if (head > 0) {
            memory.loadField(address, 0, head);
            code.op(LCONST_0).op(LCMP).jump(IFNE, general);
        }
        memory.loadField(address, head, length - head);
        code.set(number);
    }

    private void compute(String method) {
        code.call(ShortDecimal.class, method).op(DUP2).set(Local.WIDE_RESULT);
        code.push(ShortDecimal.UNUSUAL, true).op(LCMP).jump(IFEQ, general);
    }

    private void storeResult(int length, boolean clearHead) {
        guards.guard(length, general);
        storeTail(length, Local.WIDE_RESULT);
        if (clearHead && length > SHORT) {
            code.op(LCONST_0).set(Local.WIDE_FIRST);
            memory.storeField(Local.ADDRESS, 0, length - SHORT, Local.WIDE_FIRST);
        }
    }

    private void storeTail(int length, Local value) {
        int head = Math.max(length - SHORT, 0);
        memory.storeField(Local.ADDRESS, head, length - head, value);
    }

    private void setConditionCode() {
        code.get(Local.WIDE_RESULT).call(ShortDecimal.class, "conditionCode");
        context.conditions().setFromOne(PendingCondition.VALUE);
    }
}
