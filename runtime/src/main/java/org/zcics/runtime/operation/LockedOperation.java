package org.zcics.runtime.operation;

import java.math.BigInteger;
import java.util.Arrays;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.SharedStorage;
import org.zcics.runtime.machine.Storage;

/**
 * PERFORM LOCKED OPERATION. The function code in register 0 is four times an operation, plus a form: words in registers,
 * doublewords in a parameter list, doublewords in registers, or quadwords in a list. One lock serves every lock token.
 */
public final class LockedOperation {
    private static final int COMPARE_AND_LOAD = 0;
    private static final int COMPARE_AND_SWAP = 1;
    private static final int DOUBLE_COMPARE_AND_SWAP = 2;
    /** The next two operations store two and three operands, which are always in the list. */
    private static final int SWAP_AND_STORE = 3;

    private static final int FUNCTIONS = 24;
    private static final int TEST = 0x100;

    /** The list is a row of 16-byte slots, each with a value at its right end. */
    private static final int SLOT = 16;

    private static final int FIRST_COMPARED = 0;
    private static final int FIRST_REPLACEMENT = 1;
    private static final int THIRD_COMPARED = 2;
    /** From here on, each value to store is followed by the address for it. */
    private static final int THIRD = 3;

    private final Cpu cpu;
    private final Storage storage;
    private final int operation;
    private final int size;
    private final boolean inRegisters;
    private final boolean hasList;
    private final int fourth;

    private LockedOperation(Cpu cpu, int function, int fourth) {
        this.cpu = cpu;
        this.storage = cpu.storage();
        this.operation = function / 4;
        this.size = function % 4 == 0 ? 4 : function % 4 == 3 ? 16 : 8;
        this.inRegisters = function % 2 == 0;
        this.hasList = !inRegisters || operation > SWAP_AND_STORE;
        this.fourth = fourth;
    }

    public static int perform(Cpu cpu, int first, int second, int third, int fourth) {
        int function = cpu.word(0) & ~TEST;
        boolean test = (cpu.word(0) & TEST) != 0;
        require(function >= 0 && function < (test ? TEST : FUNCTIONS), "register 0 holds no function code of PLO");
        if (test) {
            return function < FUNCTIONS ? 0 : 3;
        }
        synchronized (cpu.storage().interlock(SharedStorage.START)) {
            return new LockedOperation(cpu, function, fourth).run(first, second, third);
        }
    }

    private int run(int first, int second, int third) {
        int pairs = (operation == COMPARE_AND_LOAD ? 0 : first) | (operation == DOUBLE_COMPARE_AND_SWAP ? third : 0);
        require(!inRegisters || pairs % 2 == 0, "the register does not start a pair");
        Storage.requireAligned(second, size);
        if (hasList || operation != COMPARE_AND_SWAP) {
            Storage.requireAligned(fourth, hasList ? Long.BYTES : size);
        }
        if (!compare(first, FIRST_COMPARED, second)) {
            return 1;
        }
        if (operation == COMPARE_AND_LOAD) {
            set(third, THIRD_COMPARED, storage.read(target(0), size));
            return 0;
        }
        if (operation == DOUBLE_COMPARE_AND_SWAP && !compare(third, THIRD_COMPARED, target(0))) {
            return 2;
        }
        int[] targets = new int[operation == DOUBLE_COMPARE_AND_SWAP ? 1 : Math.max(operation - SWAP_AND_STORE + 1, 0)];
        storage.prepareStore(second, size);
        for (int index = 0; index < targets.length; index++) {
            targets[index] = target(index);
            storage.prepareStore(targets[index], size);
        }
        int source = operation == DOUBLE_COMPARE_AND_SWAP ? third + 1 : third;
        for (int index = 0; index < targets.length; index++) {
            storage.write(targets[index], hasList ? slot(THIRD + 2 * index) : register(source));
        }
        storage.write(second, get(first + 1, FIRST_REPLACEMENT));
        return 0;
    }

    /** If the two differ, the compared value is replaced by what storage holds. */
    private boolean compare(int register, int slot, int address) {
        byte[] found = storage.read(address, size);
        boolean equal = Arrays.equals(found, get(register, slot));
        if (!equal) {
            set(register, slot, found);
        }
        return equal;
    }

    /** The address of operand 4, 6 or 8. */
    private int target(int index) {
        if (!hasList) {
            return fourth;
        }
        long listed = storage.loadDoubleword(fourth + (THIRD + 2 * index + 2) * SLOT - Long.BYTES);
        int address = Storage.narrow(listed & cpu.addressMask());
        Storage.requireAligned(address, size);
        return address;
    }

    private byte[] get(int register, int slot) {
        return inRegisters ? register(register) : slot(slot);
    }

    private void set(int register, int slot, byte[] value) {
        if (!inRegisters) {
            storage.write(slotAddress(slot), value);
        } else if (size == Integer.BYTES) {
            cpu.setWord(register, new BigInteger(value).intValue());
        } else {
            cpu.setDoubleword(register, new BigInteger(value).longValue());
        }
    }

    private byte[] register(int register) {
        byte[] bytes = new byte[Long.BYTES];
        Storage.DOUBLEWORDS.set(bytes, 0, cpu.doubleword(register));
        return Arrays.copyOfRange(bytes, Long.BYTES - size, Long.BYTES);
    }

    private byte[] slot(int slot) {
        return storage.read(slotAddress(slot), size);
    }

    private int slotAddress(int slot) {
        return fourth + (slot + 1) * SLOT - size;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new ProgramCheck(Interruption.SPECIFICATION, otherwise);
        }
    }
}
