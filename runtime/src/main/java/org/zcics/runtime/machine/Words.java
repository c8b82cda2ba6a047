package org.zcics.runtime.machine;

/**
 * Big-endian loads and stores for translated code. Outside the array they throw {@link IndexOutOfBoundsException}.
 *
 * <p>Their spare locals are there on purpose. HotSpot's first compiler does not inline a method with a frame this
 * large, while its optimising compiler does. A {@link VarHandle} call unfolds to so much code that the first compiler
 * would otherwise give up on a segment, and leave the second without a profile.
 */
@SuppressWarnings("UnusedVariable") // The spare locals.
public final class Words {
    private Words() {}

    public static int loadHalfword(byte[] bytes, int address) {
        long spare;
        long another;
        return (short) Storage.HALFWORDS.get(bytes, address);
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

    public static void storeHalfword(byte[] bytes, int address, int value) {
        long spare;
        long another;
        Storage.HALFWORDS.set(bytes, address, (short) value);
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
