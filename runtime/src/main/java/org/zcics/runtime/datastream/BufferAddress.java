package org.zcics.runtime.datastream;

import java.util.HexFormat;

/** A screen position, counted along the rows from 0, and the two bytes that stand for it in a data stream. */
public final class BufferAddress {
    private static final byte[] GRAPHICS = HexFormat.of()
            .parseHex("40C1C2C3C4C5C6C7C8C94A4B4C4D4E4F50D1D2D3D4D5D6D7D8D95A5B5C5D5E5F"
                    + "6061E2E3E4E5E6E7E8E96A6B6C6D6E6FF0F1F2F3F4F5F6F7F8F97A7B7C7D7E7F");
    private static final int TWELVE_BIT_LIMIT = 1 << 12;

    private BufferAddress() {}

    /** Rows and columns count from 1. */
    public static int of(int row, int column) {
        return (row - 1) * Screen.COLUMNS + column - 1;
    }

    /** The two bytes, high one first. */
    public static int encode(int position) {
        return position < TWELVE_BIT_LIMIT ? graphic(position >> 6) << 8 | graphic(position) : position & 0x3FFF;
    }

    /** Reads either the 12-bit or the 14-bit form. */
    public static int decode(byte[] data, int offset) {
        int high = data[offset];
        int low = data[offset + 1];
        return (high & 0x40) != 0 ? (high & 0x3F) << 6 | (low & 0x3F) : (high & 0x3F) << 8 | (low & 0xFF);
    }

    /** The printable byte whose low six bits are those of {@code bits}, as addresses, attributes and WCCs travel. */
    public static int graphic(int bits) {
        return GRAPHICS[bits & 0x3F] & 0xFF;
    }
}
