package org.zcics.cobol.model;

import java.util.Arrays;
import java.util.HexFormat;

/** Bytes as a value. */
public final class Bytes {
    private final byte[] content;

    public Bytes(byte[] content) {
        this.content = content.clone();
    }

    public static Bytes of(int onlyByte) {
        return new Bytes(new byte[] {(byte) onlyByte});
    }

    public int length() {
        return content.length;
    }

    /** From 0 to 255. */
    public int at(int index) {
        return content[index] & 0xFF;
    }

    public byte[] toArray() {
        return content.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Bytes bytes && Arrays.equals(content, bytes.content);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(content);
    }

    /** In hexadecimal. */
    @Override
    public String toString() {
        return HexFormat.of().withUpperCase().formatHex(content);
    }
}
