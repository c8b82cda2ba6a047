package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.I2C;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LSHR;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.zcics.jit.flow.Constant;
import org.zcics.jit.flow.Extent;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.instruction.Field;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Semantics;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;

/** Pushes the inputs of one instruction, and stores its result. The interpreter's {@code Place} is its counterpart. */
final class Operands {
    private static final int SECOND_BYTE_END = 16;

    private final Code code;
    private final Memory memory;
    private final Guards guards;
    private final Exits exits;
    private final Conditions conditions;
    private final Constants constants;
    private final AddressingMode mode;
    private final Site site;
    private final long bits;
    private final boolean variable;

    /** If {@code variable}, lengths, masks and immediates in the second byte come from {@link Local#SECOND_BYTE}. */
    Operands(Context context, Site site, boolean variable) {
        this.code = context.code();
        this.memory = context.memory();
        this.guards = context.guards();
        this.exits = context.exits();
        this.conditions = context.conditions();
        this.constants = context.constants();
        this.mode = context.variant().mode();
        this.site = site;
        this.bits = site.bits();
        this.variable = variable;
    }

    Site site() {
        return site;
    }

    Value input(int index) {
        return site.semantics().inputs().get(index);
    }

    boolean isVariable() {
        return variable;
    }

    /** The number or length that an input has in the instruction as it was assembled. */
    int number(int index) {
        Value value = input(index);
        return value.operand() instanceof Operand.Address address && value.view() == View.LENGTH
                ? address.lengthInBytes(bits)
                : (int) value.number(bits);
    }

    /** Whether a relative operand in storage is off its boundary. Programs are loaded on doublewords. */
    boolean isMisaligned(Value value) {
        return value.isInStorage()
                && value.operand() instanceof Operand.Relative relative
                && (site.offset() + relative.bytes(bits)) % value.view().size() != 0;
    }

    /** Pushes a value as a {@code long} if {@code wide}, and otherwise its low 32 bits as an {@code int}. */
    void push(Value value, boolean wide) {
        View view = value.view();
        if (view == View.FIELD || view == View.CONSTANT) {
            pushNumber(value, wide);
        } else if (view == View.EFFECTIVE_ADDRESS) {
            pushEffectiveAddress(value.operand(), wide);
        } else if (view == View.DOUBLEWORD && !wide && !value.isInStorage()) {
            code.getRegister((int) value.number(bits));
        } else {
            boolean pushedWide = value.isInStorage() ? load(value) : pushOwnSize(value);
            code.convert(pushedWide, wide);
            if (wide && view == View.UNSIGNED_WORD) {
                code.push(0xFFFF_FFFFL, true).op(LAND);
            }
        }
    }

    private void pushNumber(Value value, boolean wide) {
        if (value.operand() instanceof Operand.Immediate immediate && varies(immediate.field())) {
            pushVariable(immediate.field());
            if (immediate.signed()) {
                code.op(I2B);
            }
            code.convert(false, wide);
        } else {
            code.push(value.number(bits), wide);
        }
    }

    private boolean varies(Field field) {
        return variable && field.isPresent() && field.position() < SECOND_BYTE_END;
    }

    private void pushVariable(Field field) {
        code.get(Local.SECOND_BYTE)
                .push(SECOND_BYTE_END - field.position() - field.width())
                .op(ISHR);
        code.push((int) field.mask()).op(IAND);
    }

    private boolean load(Value value) {
        View view = value.view();
        Label done = new Label();
        Constant constant = site.constant();
        if (constant != null) {
            constants.tryConstant(constant, this, value.operand(), () -> pushConstant(constant, view), done);
        }
        locate(value.operand(), Local.SOURCE_ADDRESS);
        if (view.signed()) {
            memory.load(Local.SOURCE_ADDRESS, 0, view.size());
        } else {
            memory.loadUnsigned(Local.SOURCE_ADDRESS, 0, view.size());
        }
        code.mark(done);
        return view.size() == Long.BYTES;
    }

    private void pushConstant(Constant constant, View view) {
        code.push(constant.value(view.signed()), view.size() == Long.BYTES);
        if (constant.address()) {
            code.get(Local.ORIGIN).op(IADD);
        }
    }

    /** Gives whether it pushed a {@code long}. */
    private boolean pushOwnSize(Value value) {
        int number = value.operand() instanceof Operand.Register register ? register.number(bits) : 0;
        int high = Cpu.HIGH + number;
        switch (value.view()) {
            case WORD, UNSIGNED_WORD -> code.getRegister(number);
            case BYTE -> code.getRegister(number).op(I2B);
            case UNSIGNED_BYTE -> code.getRegister(number).push(0xFF).op(IAND);
            case HALFWORD -> code.getRegister(number).op(I2S);
            case UNSIGNED_HALFWORD -> code.getRegister(number).op(I2C);
            case HIGH_WORD -> code.getRegister(high);
            case HIGH_HIGH -> code.getRegister(high).push(16).op(IUSHR);
            case HIGH_LOW -> code.getRegister(high).op(I2C);
            case LOW_HIGH -> code.getRegister(number).push(16).op(IUSHR);
            case ODD_WORD -> code.getRegister(number | 1);
            case DOUBLEWORD -> code.registers().getDoubleword(number);
            case ODD_DOUBLEWORD -> code.registers().getDoubleword(number | 1);
            case PAIR -> code.join(() -> code.getRegister(number), () -> code.getRegister(number + 1));
            case FLOATING -> code.get(Local.CPU).push(number).call(Cpu.class, "floating");
            case SHORT_FLOATING -> code.get(Local.CPU).push(number).call(Cpu.class, "shortFloating");
            case ADDRESS, ADDRESS_REGISTER -> pushAddress(value.operand());
            case LENGTH -> pushLength((Operand.Address) value.operand());
            case CONDITION_CODE -> conditions.pushValue();
            default -> throw new IllegalArgumentException(value.toString());
        }
        return value.view().size() == Long.BYTES && value.view() != View.ADDRESS_REGISTER;
    }

    private void pushLength(Operand.Address address) {
        if (varies(address.length())) {
            pushVariable(address.length());
            code.push(1).op(IADD);
        } else {
            code.push(address.lengthInBytes(bits));
        }
    }

    /**
     * Sets a local to an operand's address, for {@link Memory} alone; with {@link Local#ADDRESS}, {@link Local#BASE} too.
     * Where it can, it masks the base register and not the sum, so that HotSpot makes one check for all the operands that
     * share the register. A sum that should have wrapped round is then negative, and the instruction is declined.
     */
    void locate(Operand operand, Local local) {
        Extent field = based(operand);
        if (field != null) {
            pushBase(field);
        } else if (mode == AddressingMode.BITS_31 && site.isIndexed(operand)) {
            pushIndexed((Operand.Address) operand);
        } else {
            pushAddress(operand);
        }
        memory.aim(local, field);
        if (local == Local.ADDRESS) {
            code.op(DUP).set(Local.BASE);
        }
        if (field != null && field.displacement() != 0) {
            code.push(field.displacement()).op(IADD);
        }
        code.set(local);
    }

    /** A look-up in a table often waits for the last one. A test that seldom fails, unlike a mask, does not add to that. */
    private void pushIndexed(Operand.Address address) {
        Label masked = new Label();
        code.getRegister(address.baseRegister(bits)).push(Integer.MAX_VALUE).op(IAND);
        code.getRegister(address.indexRegister(bits))
                .op(IADD)
                .push(address.displacement(bits))
                .op(IADD);
        code.op(DUP).jump(IFGE, masked).push(Integer.MAX_VALUE).op(IAND).mark(masked);
    }

    /** Where an operand starts, if its base register can be masked by itself. */
    @Nullable
    Extent based(Operand operand) {
        return mode == AddressingMode.BITS_31 ? Extent.of(operand, bits, 0) : null;
    }

    void pushBase(Extent field) {
        code.getRegister(field.base()).push(Integer.MAX_VALUE).op(IAND);
    }

    /** Pushes an {@code int} with which to reach storage. */
    void pushAddress(Operand operand) {
        boolean wide = mode == AddressingMode.BITS_64;
        pushEffectiveAddress(operand, wide);
        if (wide) {
            code.call(Storage.class, "narrow");
        }
    }

    private void pushEffectiveAddress(Operand operand, boolean wide) {
        boolean wideSum = wide && mode == AddressingMode.BITS_64;
        long constant = 0;
        int[] registers = {};
        if (operand instanceof Operand.Relative relative) {
            constant = site.offset() + relative.bytes(bits);
        } else if (operand instanceof Operand.Address address) {
            constant = address.displacement(bits);
            registers = IntStream.of(address.baseRegister(bits), address.indexRegister(bits))
                    .filter(register -> register != 0)
                    .toArray();
            if (registers.length == 0) {
                code.push(constant & mode.mask(), wide);
                return;
            }
        } else {
            registers = new int[] {((Operand.Register) operand).number(bits)};
        }
        if (registers.length == 0) {
            code.get(Local.ORIGIN).convert(false, wideSum);
        }
        for (int index = 0; index < registers.length; index++) {
            if (wideSum) {
                code.registers().getDoubleword(registers[index]);
            } else {
                code.getRegister(registers[index]);
            }
            if (index > 0) {
                code.op(IADD, wideSum);
            }
        }
        if (constant != 0) {
            code.push(constant, wideSum).op(IADD, wideSum);
        }
        if (mode != AddressingMode.BITS_64) {
            code.push((int) mode.mask()).op(IAND);
        }
        code.convert(wideSum, wide);
    }

    /** Whether the operation that gives this result works on a {@code long}. */
    boolean isWide(Semantics semantics) {
        Value result = semantics.result();
        return (result != null && result.view() == View.ADDRESS_REGISTER)
                ? mode == AddressingMode.BITS_64
                : semantics.isWide();
    }

    /** Stores {@link Local#result}. */
    void store(Value value, boolean wide) {
        Local result = Local.result(wide);
        int size = value.view().size();
        if (value.isInStorage()) {
            locate(value.operand(), Local.ADDRESS);
            guards.guard(size, exits.decline());
            memory.store(Local.ADDRESS, 0, size, () -> code.get(result).convert(wide, size == Long.BYTES));
            return;
        }
        int number = (int) value.number(bits);
        int high = Cpu.HIGH + number;
        switch (value.view()) {
            case WORD -> code.get(result).convert(wide, false).setRegister(number);
            case HIGH_WORD -> code.get(result).convert(wide, false).setRegister(high);
            case DOUBLEWORD -> setDoubleword(wide, number);
            case PAIR -> split(wide, number, number + 1);
            case ADDRESS_REGISTER -> {
                if (mode == AddressingMode.BITS_64) {
                    setDoubleword(wide, number);
                } else {
                    code.get(result).convert(wide, false).setRegister(number);
                }
            }
            case UNSIGNED_BYTE -> insert(wide, number, 0xFF, 0);
            case UNSIGNED_HALFWORD -> insert(wide, number, 0xFFFF, 0);
            case LOW_HIGH -> insert(wide, number, 0xFFFF, 16);
            case HIGH_LOW -> insert(wide, high, 0xFFFF, 0);
            case HIGH_HIGH -> insert(wide, high, 0xFFFF, 16);
            case FLOATING ->
                code.get(Local.CPU).push(number).get(result).convert(wide, true).call(Cpu.class, "setFloating");
            case SHORT_FLOATING ->
                code.get(Local.CPU)
                        .push(number)
                        .get(result)
                        .convert(wide, false)
                        .call(Cpu.class, "setShortFloating");
            default -> throw new IllegalArgumentException(value + " cannot be a result");
        }
    }

    private void setDoubleword(boolean wide, int register) {
        code.get(Local.result(wide)).convert(wide, true).registers().setDoubleword(register);
    }

    private void split(boolean wide, int high, int low) {
        Local result = Local.result(wide);
        code.get(result).convert(wide, true).push(Integer.SIZE).op(LSHR).op(L2I).setRegister(high);
        code.get(result).convert(wide, false).setRegister(low);
    }

    private void insert(boolean wide, int half, int mask, int shift) {
        code.get(Local.result(wide)).convert(wide, false).push(mask).op(IAND);
        if (shift != 0) {
            code.push(shift).op(ISHL);
        }
        code.getRegister(half).push(~(mask << shift)).op(IAND).op(IOR).setRegister(half);
    }
}
