package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IOR;

import org.zcics.runtime.machine.PendingCondition;
import org.zcics.runtime.operation.Multiple;

/** Writes LM and STM, and ICM and STCM of a register's last 1, 2 or 4 bytes, as plain loads and stores. */
final class RegisterShortcuts {
    private final Context context;
    private final Code code;
    private final Memory memory;
    private final Guards guards;
    private final Operands operands;

    RegisterShortcuts(Context context, Operands operands) {
        this.context = context;
        this.code = context.code();
        this.memory = context.memory();
        this.guards = context.guards();
        this.operands = operands;
    }

    /** Gives false, having written nothing, if there is no shortcut. */
    boolean write(String routine) {
        switch (routine) {
            case "Multiple.load" -> eachRegister(false);
            case "Multiple.store" -> eachRegister(true);
            case "Masks.insert", "Masks.store" -> {
                int mask = operands.number(1);
                if (mask != 1 && mask != 3 && mask != 15) {
                    return false;
                }
                findOperand();
                if (routine.equals("Masks.insert")) {
                    insert(Integer.bitCount(mask));
                } else {
                    guards.guard(Integer.bitCount(mask), context.exits().decline());
                    memory.store(
                            Local.ADDRESS, 0, Integer.bitCount(mask), () -> operands.push(operands.input(0), false));
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void findOperand() {
        operands.locate(operands.input(2).operand(), Local.ADDRESS);
    }

    /** The last word goes first: if that is in storage, so are the others, and nothing is left half done. */
    private void eachRegister(boolean store) {
        int first = operands.number(0);
        int count = Multiple.count(first, operands.number(1));
        findOperand();
        if (store) {
            guards.guard(4 * count, context.exits().decline());
        }
        for (int index = count - 1; index >= 0; index--) {
            int register = (first + index) & 15;
            if (store) {
                memory.store(Local.ADDRESS, 4 * index, 4, () -> code.getRegister(register));
            } else {
                memory.load(Local.ADDRESS, 4 * index, 4);
                code.setRegister(register);
            }
        }
    }

    private void insert(int size) {
        int register = operands.number(0);
        memory.load(Local.ADDRESS, 0, size);
        code.op(DUP);
        if (size < Integer.BYTES) {
            int mask = (1 << (8 * size)) - 1;
            code.push(mask).op(IAND).getRegister(register).push(~mask).op(IAND).op(IOR);
        }
        code.setRegister(register);
        context.conditions().setFromOne(PendingCondition.COMPARE);
    }
}
