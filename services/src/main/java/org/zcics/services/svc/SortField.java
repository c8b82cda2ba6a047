package org.zcics.services.svc;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One field of a sort key. */
record SortField(int offset, int length, Type type, boolean ascending) {
    /** In the order of their codes, from 1. */
    enum Type {
        ASCII,
        UNSIGNED,
        CHARACTER,
        SIGNED,
        FLOATING,
        PACKED,
        ZONED
    }

    /** Appends bytes whose unsigned order is the order that this field gives records. */
    void appendKey(byte[] record, ByteArrayOutputStream key) {
        byte[] bytes = Arrays.copyOfRange(record, offset, offset + length);
        boolean negative = takeSign(bytes) && !Arrays.equals(bytes, new byte[length]);
        int flip = ascending ? 0 : -1;
        key.write((negative ? 0 : 1) ^ flip);
        for (byte next : bytes) {
            key.write((negative ? ~next : next) ^ flip);
        }
    }

    /** Leaves the magnitude, and gives whether the sign was minus. Two's complement is only made unsigned. */
    private boolean takeSign(byte[] bytes) {
        int first = bytes[0];
        int last = bytes[length - 1];
        switch (type) {
            case SIGNED -> bytes[0] = (byte) (first ^ 0x80);
            case FLOATING -> {
                bytes[0] = (byte) (first & 0x7F);
                return first < 0;
            }
            case PACKED -> {
                bytes[length - 1] = (byte) (last & 0xF0);
                return isMinus(last & 0xF);
            }
            case ZONED -> {
                for (int at = 0; at < length; at++) {
                    bytes[at] = (byte) (bytes[at] & 0xF);
                }
                return isMinus(last >> 4 & 0xF);
            }
            default -> {}
        }
        return false;
    }

    private static boolean isMinus(int sign) {
        return sign == 0xB || sign == 0xD;
    }
}
