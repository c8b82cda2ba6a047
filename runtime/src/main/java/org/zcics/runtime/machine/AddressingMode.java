package org.zcics.runtime.machine;

/** How many bits of an address count. */
public enum AddressingMode {
    BITS_24(24),
    BITS_31(31),
    BITS_64(64);

    private final int bits;

    AddressingMode(int bits) {
        this.bits = bits;
    }

    public static AddressingMode of(int bits) {
        return bits == 24 ? BITS_24 : bits == 31 ? BITS_31 : BITS_64;
    }

    public int bits() {
        return bits;
    }

    public long mask() {
        return -1L >>> (Long.SIZE - bits);
    }
}
