package org.zcics.runtime.machine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Big-endian loads and stores for translated code. Outside the array they throw {@link IndexOutOfBoundsException}.
 *
 * <p>Their spare locals are there on purpose. HotSpot's first compiler does not inline a method with a frame this
 * large, while its optimising compiler does. A {@link VarHandle} call unfolds to so much code that the first compiler
 * would otherwise give up on a segment, and leave the second without a profile. Halfwords go by bytes, which leaves
 * the second more room to inline.
 */
@SuppressWarnings("UnusedVariable") // The spare locals.
public final class Words {
    private static final VarHandle UNORDERED =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    private static final VarHandle UNORDERED_WORDS =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

    private Words() {}

    /** Eight bytes in whatever order is quickest, only to be stored again. */
    public static long loadUnordered(byte[] bytes, int address) {
        long spare;
        long another;
        return (long) UNORDERED.get(bytes, address);
    }

    public static void storeUnordered(byte[] bytes, int address, long value) {
        long spare;
        long another;
        UNORDERED.set(bytes, address, value);
    }

    /** The same for four. */
    public static int loadUnorderedWord(byte[] bytes, int address) {
        long spare;
        long another;
        return (int) UNORDERED_WORDS.get(bytes, address);
    }

    public static void storeUnorderedWord(byte[] bytes, int address, int value) {
        long spare;
        long another;
        UNORDERED_WORDS.set(bytes, address, value);
    }

    public static int loadHalfword(byte[] bytes, int address) {
        return bytes[address] << 8 | (bytes[address + 1] & 0xFF);
    }

    public static int loadWord(byte[] bytes, int address) {
        long spare;
        long another;
        return (int) Storage.WORDS.get(bytes, address);
    }

    public static long loadDoubleword(byte[] bytes, int address) {
        long spare;
        long another;
        return (long) Storage.DOUBLEWORDS.get(bytes, address);
    }

    /** The last byte goes first, so that nothing is stored unless all can be. */
    public static void storeHalfword(byte[] bytes, int address, int value) {
        bytes[address + 1] = (byte) value;
        bytes[address] = (byte) (value >> 8);
    }

    public static void storeWord(byte[] bytes, int address, int value) {
        long spare;
        long another;
        Storage.WORDS.set(bytes, address, value);
    }

    public static void storeDoubleword(byte[] bytes, int address, long value) {
        long spare;
        long another;
        Storage.DOUBLEWORDS.set(bytes, address, value);
    }
}
