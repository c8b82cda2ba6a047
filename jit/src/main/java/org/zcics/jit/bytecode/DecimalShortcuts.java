package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.zcics.jit.flow.Constant;
import org.zcics.jit.flow.Extent;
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
    private final PackedNumbers numbers;
    private final int next;
    private final Label general = new Label();

    DecimalShortcuts(Context context, Operands operands, PackedNumbers numbers, int next) {
        this.context = context;
        this.code = context.code();
        this.memory = context.memory();
        this.guards = context.guards();
        this.operands = operands;
        this.numbers = numbers;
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
            case "Editing.edit" -> editing(false);
            case "Editing.editAndMark" -> editing(true);
            default -> null;
        };
        if (shortcut != null) {
            operands.locate(operands.input(0).operand(), Local.ADDRESS);
            shortcut.run();
            new Calls(context, operands).writeAsFallback(general, numbers::forget, next);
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
        storeNumber(false);
        setConditionCode();
    }

    private void zeroAndAdd() {
        loadSource();
        code.get(Local.WIDE_SECOND).push(Math.min(targetLength(), SHORT));
        compute("zeroAndAdd");
        storeNumber(true);
        setConditionCode();
    }

    private void compare() {
        loadBoth();
        pushBoth().call(ShortDecimal.class, "compare");
        context.conditions().setFromOne(PendingCondition.VALUE);
        numbers.keep();
    }

    private void shiftAndRound() {
        loadTarget();
        code.get(Local.WIDE_FIRST).push(shift()).push(operands.number(3)).push(Math.min(targetLength(), SHORT));
        compute("shiftAndRound");
        storeNumber(false);
        setConditionCode();
    }

    private void multiply() {
        loadBoth();
        pushBoth().push(Math.min(targetLength() - sourceLength(), SHORT));
        compute("multiply");
        storeNumber(false);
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
        storeTail(quotientLength);
        rememberResult(quotientLength);
    }

    /** An overlap matters only if the target ends before the source does. */
    private void pack() {
        findSource();
        memory.jumpIfDistanceIn(1 - targetLength(), sourceLength() - targetLength() - 1, general);
        int head = Math.max(sourceLength() - SHORT, 0);
        memory.loadField(Local.SOURCE_ADDRESS, 0, head);
        memory.loadField(Local.SOURCE_ADDRESS, head, sourceLength() - head);
        code.call(ShortDecimal.class, "pack").set(Local.WIDE_RESULT);
        storeResult();
        code.get(Local.WIDE_RESULT).push(targetLength()).call(ShortDecimal.class, "lastBytes");
        numbers.remember(field(0, targetLength()));
    }

    private void unpack() {
        findSource();
        memory.jumpIfDistanceIn(1 - targetLength(), sourceLength() - 1, general);
        memory.loadField(Local.SOURCE_ADDRESS, 0, sourceLength());
        code.op(DUP2)
                .set(Local.WIDE_FIRST)
                .call(ShortDecimal.class, "unpackTrailing")
                .set(Local.WIDE_RESULT);
        storeResult();
        if (targetLength() > SHORT) {
            code.get(Local.WIDE_FIRST).call(ShortDecimal.class, "unpackLeading").set(Local.WIDE_RESULT);
            memory.storeField(Local.ADDRESS, 0, targetLength() - SHORT, Local.WIDE_RESULT);
        }
    }

    private @Nullable Runnable editing(boolean mark) {
        byte[] foreseen = operands.site().pattern();
        EditPattern pattern = foreseen == null ? null : new EditPattern(foreseen);
        return pattern != null && pattern.isPlain() ? () -> edit(pattern, mark) : null;
    }

    private void edit(EditPattern pattern, boolean mark) {
        int length = pattern.sourceLength();
        findSource();
        numbers.fetch(Local.SOURCE_ADDRESS, length, field(2, length), Local.WIDE_FIRST, general);
        new EditShortcut(context, pattern).write(mark, general);
    }

    private void findSource() {
        operands.locate(operands.input(2).operand(), Local.SOURCE_ADDRESS);
    }

    private void loadBoth() {
        loadTarget();
        loadSource();
    }

    private void loadTarget() {
        numbers.fetch(Local.ADDRESS, targetLength(), field(0, targetLength()), Local.WIDE_FIRST, general);
    }

    private void loadSource() {
        Label done = new Label();
        Constant constant = operands.site().constant();
        if (constant != null
                && !constant.address()
                && sourceLength() <= SHORT
                && ShortDecimal.isValid(constant.value(false))) {
            Runnable known = () -> code.push(constant.value(false), true).set(Local.WIDE_SECOND);
            context.constants()
                    .tryConstant(constant, operands, operands.input(2).operand(), known, done);
        }
        findSource();
        numbers.fetch(Local.SOURCE_ADDRESS, sourceLength(), field(2, sourceLength()), Local.WIDE_SECOND, general);
        code.mark(done);
    }

    private @Nullable Extent field(int input, int length) {
        Extent start = operands.based(operands.input(input).operand());
        return start == null ? null : new Extent(start.base(), start.displacement(), length);
    }

    private Code pushBoth() {
        return code.get(Local.WIDE_FIRST).get(Local.WIDE_SECOND);
    }

    private void compute(String method) {
        code.call(ShortDecimal.class, method).op(DUP2).set(Local.WIDE_RESULT);
        code.push(ShortDecimal.UNUSUAL, true).op(LCMP).jump(IFEQ, general);
    }

    private void storeNumber(boolean clearHead) {
        storeResult();
        if (clearHead && targetLength() > SHORT) {
            code.op(LCONST_0).set(Local.WIDE_FIRST);
            memory.storeField(Local.ADDRESS, 0, targetLength() - SHORT, Local.WIDE_FIRST);
        }
        rememberResult(targetLength());
    }

    private void rememberResult(int length) {
        code.get(Local.WIDE_RESULT);
        numbers.remember(field(0, length));
    }

    private void storeResult() {
        guards.guard(targetLength(), general);
        storeTail(targetLength());
    }

    private void storeTail(int length) {
        int head = Math.max(length - SHORT, 0);
        memory.storeField(Local.ADDRESS, head, length - head, Local.WIDE_RESULT);
    }

    private void setConditionCode() {
        code.get(Local.WIDE_RESULT).call(ShortDecimal.class, "conditionCode");
        context.conditions().setFromOne(PendingCondition.VALUE);
    }
}
