package org.zcics.runtime.machine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.zcics.runtime.text.CodePage;

/**
 * The bytes that one task can address: its own array from address 0, and {@link SharedStorage} far beyond it. An access
 * anywhere else, or a store into the first 8 KB, throws {@link ProgramCheck} and changes nothing. A store into
 * translated code drops that code.
 */
public final class Storage {
    public static final VarHandle HALFWORDS = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    public static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    public static final VarHandle DOUBLEWORDS =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** Programs may read below this address, but not store there. */
    public static final int PROTECTED = 0x2000;

    /** No storage has this address, nor any of the 64 KB after it. */
    public static final int NOWHERE = 0x7FFF_0000;

    private final AddressSpace space;
    private final SharedStorage shared;
    private final StoreGuard guard = new StoreGuard();
    private byte[] bytes;
    private boolean droppedCode;

    Storage(AddressSpace space, SharedStorage shared, int size) {
        this.space = space;
        this.shared = shared;
        this.bytes = new byte[size];
    }

    /** An effective address as an {@code int}. One beyond 31 bits stays out of reach, and keeps its alignment. */
    public static int narrow(long address) {
        return address >>> 31 == 0 ? (int) address : NOWHERE | ((int) address & 0xFFF);
    }

    /** Raises the specification exception unless the address is a multiple of {@code size}, a power of two. */
    public static void requireAligned(int address, int size) {
        if ((address & (size - 1)) != 0) {
            throw new ProgramCheck(Interruption.SPECIFICATION, "the operand is not on a " + size + "-byte boundary");
        }
    }

    /** The task's own bytes. The array is replaced when it grows, which happens only inside a supervisor call. */
    public byte[] bytes() {
        return bytes;
    }

    /** See {@link StoreGuard}. Like {@link #bytes}, it is replaced only inside a supervisor call. */
    public byte[] guardMap() {
        return guard.map();
    }

    /** No byte from this address on is guarded. It too changes only inside a supervisor call. */
    public int guardEnd() {
        return guard.end();
    }

    /** Whether a store has dropped translated code since {@link #forgetDroppedCode}. */
    public boolean hasDroppedCode() {
        return droppedCode;
    }

    void forgetDroppedCode() {
        // Writing it each time would take the cache line from any core that reads this object's neighbours.
        if (droppedCode) {
            droppedCode = false;
        }
    }

    /** Hold this while an interlocked update may reach storage that other tasks see. */
    public Object interlock(int address) {
        return address >= SharedStorage.START ? shared : this;
    }

    StoreGuard guard() {
        return guard;
    }

    void resize(int size) {
        bytes = Arrays.copyOf(bytes, size);
    }

    /** Whether the bytes lie in {@link #bytes}, where they may be read directly. */
    public boolean isLocal(int address, int length) {
        return (address | length) >= 0 && address <= bytes.length - length;
    }

    public void requireReadable(int address, int length) {
        if (!isLocal(address, length) && length != 0 && !shared.contains(address, length)) {
            throw new ProgramCheck(Interruption.ADDRESSING, String.format("there is no storage at %08X", address));
        }
    }

    /**
     * Does all that must precede a store: checks it, and drops translated code that lies there.
     *
     * @return whether the bytes lie in {@link #bytes}, where they may now be written directly
     */
    public boolean prepareStore(int address, int length) {
        return (isLocal(address, length) && !guard.covers(address, length)) || prepareUnusualStore(address, length);
    }

    private boolean prepareUnusualStore(int address, int length) {
        requireReadable(address, length);
        if (!isLocal(address, length)) {
            return false;
        }
        if (address < PROTECTED) {
            throw new ProgramCheck(
                    Interruption.PROTECTION, String.format("a store into low storage, at %08X", address));
        }
        space.dropCode(address, length);
        droppedCode = true;
        return true;
    }

    /** Unsigned. */
    public int loadByte(int address) {
        return isLocal(address, 1) ? bytes[address] & 0xFF : (int) loadShared(address, 1);
    }

    /** Signed. */
    public int loadHalfword(int address) {
        return isLocal(address, 2) ? (short) HALFWORDS.get(bytes, address) : (short) loadShared(address, 2);
    }

    public int loadWord(int address) {
        return isLocal(address, 4) ? (int) WORDS.get(bytes, address) : (int) loadShared(address, 4);
    }

    public long loadDoubleword(int address) {
        return isLocal(address, 8) ? (long) DOUBLEWORDS.get(bytes, address) : loadShared(address, 8);
    }

    /** From 1 to 8 bytes, as an unsigned number. */
    public long load(int address, int length) {
        if (isLocal(address, 8)) {
            return (long) DOUBLEWORDS.get(bytes, address) >>> (Long.SIZE - 8 * length);
        }
        long value = 0;
        for (byte next : read(address, length)) {
            value = value << 8 | (next & 0xFF);
        }
        return value;
    }

    private long loadShared(int address, int length) {
        requireReadable(address, length);
        return shared.load(address, length);
    }

    public void storeByte(int address, int value) {
        if (prepareStore(address, 1)) {
            bytes[address] = (byte) value;
        } else {
            shared.store(address, 1, value);
        }
    }

    /** Stores into bytes for which {@link #prepareStore} has been called. */
    public void storePreparedByte(int address, int value) {
        if (isLocal(address, 1)) {
            bytes[address] = (byte) value;
        } else {
            shared.store(address, 1, value);
        }
    }

    public void storeHalfword(int address, int value) {
        if (prepareStore(address, 2)) {
            HALFWORDS.set(bytes, address, (short) value);
        } else {
            shared.store(address, 2, value);
        }
    }

    public void storeWord(int address, int value) {
        if (prepareStore(address, 4)) {
            WORDS.set(bytes, address, value);
        } else {
            shared.store(address, 4, value);
        }
    }

    public void storeDoubleword(int address, long value) {
        if (prepareStore(address, 8)) {
            DOUBLEWORDS.set(bytes, address, value);
        } else {
            shared.store(address, 8, value);
        }
    }

    /** Stores the low 1 to 8 bytes of {@code value}. */
    public void store(int address, int length, long value) {
        if (!prepareStore(address, length)) {
            shared.store(address, length, value);
        } else if (length >= 4) {
            WORDS.set(bytes, address, (int) (value >>> (8 * (length - 4))));
            WORDS.set(bytes, address + length - 4, (int) value);
        } else if (length >= 2) {
            HALFWORDS.set(bytes, address, (short) (value >>> (8 * (length - 2))));
            bytes[address + length - 1] = (byte) value;
        } else {
            bytes[address] = (byte) value;
        }
    }

    /** Stores text, cut or padded with blanks. */
    public void storeText(int address, int length, String text, CodePage codePage) {
        if (length > 0 && length <= Long.BYTES) {
            store(address, length, codePage.encodeAsNumber(text, length));
        } else if (length == 2 * Long.BYTES) {
            prepareStore(address, length);
            storeDoubleword(address, codePage.encodeAsNumber(text, Long.BYTES));
            storeDoubleword(address + Long.BYTES, codePage.encodeAsNumber(text, Long.BYTES, Long.BYTES));
        } else {
            write(address, codePage.encode(text, length));
        }
    }

    public byte[] read(int address, int length) {
        requireReadable(address, length);
        if (isLocal(address, length)) {
            return Arrays.copyOfRange(bytes, address, address + length);
        }
        return shared.read(address, length);
    }

    public void write(int address, byte[] data) {
        write(address, data, 0, data.length);
    }

    public void write(int address, byte[] data, int offset, int length) {
        if (prepareStore(address, length)) {
            System.arraycopy(data, offset, bytes, address, length);
        } else {
            shared.write(address, data, offset, length);
        }
    }

    public void fill(int address, int length, int value) {
        if (prepareStore(address, length)) {
            Arrays.fill(bytes, address, address + length, (byte) value);
        } else {
            shared.fill(address, length, value);
        }
    }

    /** Copies as if through a buffer, so that an overlap does no harm. */
    public void copy(int target, int source, int length) {
        if (isLocal(source, length)) {
            write(target, bytes, source, length);
        } else {
            write(target, read(source, length));
        }
    }
}
