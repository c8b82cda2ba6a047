package org.zcics.runtime.operation;

import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;

/** Translating and scanning through a table. Only the entries that the data selects are fetched. */
public final class Tables {
    // The mask of TRTE and TRTRE.
    private static final int WIDE_ARGUMENTS = 8;
    private static final int WIDE_FUNCTION_CODES = 4;
    private static final int ARGUMENTS_LIMITED = 2;
    // The mask of TROO to TRTT.
    private static final int NO_TEST_CHARACTER = 1;

    private Tables() {}

    public static void translate(Storage storage, int field, int length, int table) {
        if (storage.prepareStore(field, length) && NearTables.isNear(storage.bytes(), table)) {
            byte[] bytes = storage.bytes();
            for (int at = field; at < field + length; at++) {
                NearTables.translate(bytes, at, table);
            }
            return;
        }
        for (int at = field; at < field + length; at++) {
            storage.storePreparedByte(at, storage.loadByte(table + storage.loadByte(at)));
        }
    }

    public static int test(Cpu cpu, int field, int length, int table) {
        Storage storage = cpu.storage();
        int end = field + length;
        byte[] bytes = storage.bytes();
        if (!storage.isLocal(field, length + NearTables.STRIDE) || !NearTables.isNear(bytes, table)) {
            return scan(cpu, field, end, 1, table);
        }
        int at = NearTables.scan(bytes, field, end, table);
        return at < end ? found(cpu, at, NearTables.entry(bytes, table, at), at + 1 == end) : 0;
    }

    public static int testReverse(Cpu cpu, int fieldEnd, int length, int table) {
        return scan(cpu, fieldEnd, fieldEnd - length, -1, table);
    }

    private static int scan(Cpu cpu, int first, int end, int step, int table) {
        Storage storage = cpu.storage();
        for (int at = first; at != end; at += step) {
            int function = storage.loadByte(table + storage.loadByte(at));
            if (function != 0) {
                // TRTR leaves bit 32 alone in 31-bit mode, where TRT zeroes it.
                int high = step < 0 && cpu.mode() == AddressingMode.BITS_31 ? cpu.word(1) & Integer.MIN_VALUE : 0;
                return found(cpu, at | high, function, at + step == end);
            }
        }
        return 0;
    }

    static int found(Cpu cpu, int address, int function, boolean isLast) {
        mark(cpu, address);
        cpu.setWord(2, (cpu.word(2) & ~0xFF) | function);
        return isLast ? 2 : 1;
    }

    /** Puts an address in R1 as TRT and EDMK do: in 24-bit mode, the byte above it stays. */
    static void mark(Cpu cpu, int address) {
        cpu.setByMode(1, cpu.mode() == AddressingMode.BITS_24 ? (cpu.word(1) & 0xFF00_0000) | address : address);
    }

    public static int translateExtended(Cpu cpu, Storage storage, int pair, int tableRegister) {
        int field = cpu.address(pair);
        int length = Pairs.length(cpu, pair);
        int table = cpu.address(tableRegister);
        int stop = cpu.word(0) & 0xFF;
        int at = 0;
        for (; at < length && storage.loadByte(field + at) != stop; at++) {
            storage.storeByte(field + at, storage.loadByte(table + storage.loadByte(field + at)));
        }
        Pairs.advance(cpu, pair, at);
        return at == length ? 0 : 1;
    }

    public static int testExtended(Cpu cpu, int pair, int functionRegister, int mask) {
        return scanExtended(cpu, pair, functionRegister, mask, 1);
    }

    public static int testReverseExtended(Cpu cpu, int pair, int functionRegister, int mask) {
        return scanExtended(cpu, pair, functionRegister, mask, -1);
    }

    private static int scanExtended(Cpu cpu, int pair, int functionRegister, int mask, int direction) {
        Storage storage = cpu.storage();
        int argumentSize = (mask & WIDE_ARGUMENTS) == 0 ? 1 : 2;
        int functionSize = (mask & WIDE_FUNCTION_CODES) == 0 ? 1 : 2;
        int field = cpu.address(pair);
        int length = Pairs.length(cpu, pair, argumentSize);
        int table = cpu.address(1);
        long function = 0;
        int done = 0;
        for (; done < length; done += argumentSize) {
            int argument = (int) storage.load(field + direction * done, argumentSize);
            if (argument <= 0xFF || (mask & ARGUMENTS_LIMITED) == 0) {
                function = entry(cpu, table, argument, functionSize);
                if (function != 0) {
                    break;
                }
            }
        }
        Pairs.advance(cpu, pair, direction * done, done);
        if (functionRegister != pair && functionRegister != pair + 1) {
            cpu.setByMode(functionRegister, function);
        }
        return ConditionCode.nonZero(function);
    }

    /** The pair holds the target's address and the source's length. R1 addresses the table, and R0 ends the work. */
    public static int convert(Cpu cpu, int pair, int sourceRegister, int mask, int sourceSize, int targetSize) {
        Storage storage = cpu.storage();
        int length = Pairs.length(cpu, pair, sourceSize);
        int target = cpu.address(pair);
        int source = cpu.address(sourceRegister);
        int table = cpu.address(1) & -8;
        int stop = (mask & NO_TEST_CHARACTER) != 0 ? -1 : cpu.word(0) & (targetSize == 1 ? 0xFF : 0xFFFF);
        int count = 0;
        for (; count * sourceSize < length; count++) {
            int argument = (int) storage.load(source + count * sourceSize, sourceSize);
            long character = entry(cpu, table, argument, targetSize);
            if (character == stop) {
                break;
            }
            storage.store(target + count * targetSize, targetSize, character);
        }
        Pairs.advance(cpu, pair, count * targetSize, count * sourceSize);
        cpu.setAddress(sourceRegister, source + (long) count * sourceSize);
        return count * sourceSize == length ? 0 : 1;
    }

    /** A table of which only the end is used may start below address 0, so the sum wraps round. */
    private static long entry(Cpu cpu, int table, int argument, int size) {
        return cpu.storage().load(Storage.narrow(((long) table + (long) argument * size) & cpu.addressMask()), size);
    }
}
