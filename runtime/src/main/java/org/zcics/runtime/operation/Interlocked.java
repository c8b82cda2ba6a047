package org.zcics.runtime.operation;

import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;

/** Updates that no other task can come between. {@code size} is 4 for words and 8 for doublewords. */
public final class Interlocked {
    private enum Update {
        ADD,
        AND,
        OR,
        XOR
    }

    private Interlocked() {}

    public static int testAndSet(Storage storage, int address) {
        synchronized (storage.interlock(address)) {
            int old = storage.loadByte(address);
            storage.storeByte(address, 0xFF);
            return old >> 7;
        }
    }

    public static int compareAndSwap(Cpu cpu, int expected, int replacement, int address, int size) {
        return swap(cpu, expected, replacement, address, size, 1);
    }

    public static int compareDoubleAndSwap(Cpu cpu, int expected, int replacement, int address, int size) {
        return swap(cpu, expected, replacement, address, size, 2);
    }

    private static int swap(Cpu cpu, int expected, int replacement, int address, int size, int count) {
        Storage storage = cpu.storage();
        Storage.requireAligned(address, count * size);
        storage.prepareStore(address, count * size);
        synchronized (storage.interlock(address)) {
            boolean equal = true;
            for (int index = 0; index < count; index++) {
                equal &= register(cpu, expected + index, size) == storage.load(address + index * size, size);
            }
            for (int index = 0; index < count; index++) {
                if (equal) {
                    storage.store(address + index * size, size, register(cpu, replacement + index, size));
                } else {
                    setRegister(cpu, expected + index, size, storage.load(address + index * size, size));
                }
            }
            return equal ? 0 : 1;
        }
    }

    public static int add(Cpu cpu, int register, long operand, int address, int size) {
        long old = update(cpu, register, operand, address, size, Update.ADD);
        return ConditionCode.checkOverflow(cpu, ConditionCode.add(scaled(old, size), scaled(operand, size)));
    }

    public static int addLogical(Cpu cpu, int register, long operand, int address, int size) {
        long old = update(cpu, register, operand, address, size, Update.ADD);
        return ConditionCode.addLogical(scaled(old, size), scaled(operand, size));
    }

    public static int and(Cpu cpu, int register, long operand, int address, int size) {
        return ConditionCode.nonZero(scaled(update(cpu, register, operand, address, size, Update.AND) & operand, size));
    }

    public static int or(Cpu cpu, int register, long operand, int address, int size) {
        return ConditionCode.nonZero(scaled(update(cpu, register, operand, address, size, Update.OR) | operand, size));
    }

    public static int xor(Cpu cpu, int register, long operand, int address, int size) {
        return ConditionCode.nonZero(scaled(update(cpu, register, operand, address, size, Update.XOR) ^ operand, size));
    }

    /** Gives what storage held, which also goes to the register. */
    private static long update(Cpu cpu, int register, long operand, int address, int size, Update update) {
        Storage storage = cpu.storage();
        Storage.requireAligned(address, size);
        synchronized (storage.interlock(address)) {
            long old = storage.load(address, size);
            long updated = switch (update) {
                case ADD -> old + operand;
                case AND -> old & operand;
                case OR -> old | operand;
                case XOR -> old ^ operand;
            };
            storage.store(address, size, updated);
            setRegister(cpu, register, size, old);
            return old;
        }
    }

    public static int loadPair(Cpu cpu, int pair, int firstAddress, int secondAddress, int size) {
        Storage storage = cpu.storage();
        Storage.requireAligned(firstAddress | secondAddress, size);
        storage.requireReadable(secondAddress, size);
        synchronized (storage.interlock(firstAddress)) {
            setRegister(cpu, pair, size, storage.load(firstAddress, size));
            setRegister(cpu, pair + 1, size, storage.load(secondAddress, size));
        }
        return 0;
    }

    public static void loadQuadword(Cpu cpu, int pair, int address) {
        Storage.requireAligned(address, 16);
        loadPair(cpu, pair, address, address + 8, 8);
    }

    public static void storeQuadword(Storage storage, long high, long low, int address) {
        Storage.requireAligned(address, 16);
        storage.prepareStore(address, 16);
        synchronized (storage.interlock(address)) {
            storage.storeDoubleword(address, high);
            storage.storeDoubleword(address + 8, low);
        }
    }

    private static long scaled(long value, int size) {
        return value << (Long.SIZE - 8 * size);
    }

    private static long register(Cpu cpu, int register, int size) {
        return size == 4 ? Integer.toUnsignedLong(cpu.word(register)) : cpu.doubleword(register);
    }

    private static void setRegister(Cpu cpu, int register, int size, long value) {
        if (size == 4) {
            cpu.setWord(register, (int) value);
        } else {
            cpu.setDoubleword(register, value);
        }
    }
}
