package org.zcics.services.cobol;

import org.zcics.runtime.cobol.Routine;
import org.zcics.runtime.machine.Storage;

/** SEARCH and SEARCH ALL, where a key is to equal a value byte for byte. */
final class TableSearch {
    private final Storage storage;
    private final int value;
    private final int length;
    private final int headLength;
    private final long valueHead;

    /** Turns the order of signed binary numbers into that of their bytes. */
    private final long signBit;

    private TableSearch(Storage storage, Field key, Field wanted) {
        this.storage = storage;
        value = wanted.address();
        length = key.length();
        headLength = Math.min(length, Long.BYTES);
        valueHead = storage.load(value, headLength);
        signBit = key.type().isBinary() && key.type().isSigned() ? 1L << (Byte.SIZE * headLength - 1) : 0;
    }

    static int serve(SupportCall call) {
        TableSearch search = new TableSearch(call.cpu().storage(), call.field(0), call.field(1));
        Field index = call.field(2);
        int count = call.count() > 3 ? (int) call.field(3).integer() : call.scriptWord(1);
        int stride = call.scriptWord(0);
        int origin = call.field(0).address() - stride;
        int found = call.variant() == Routine.SERIAL
                ? search.serial(origin, stride, (int) index.integer(), count)
                : search.binary(origin, stride, count, call.variant() == Routine.ASCENDING);
        index.setInteger(found);
        return found <= count ? 1 : 0;
    }

    /** Gives an occurrence beyond {@code count} if there is none. */
    private int serial(int origin, int stride, int first, int count) {
        int occurrence = skip(origin, stride, first, count);
        while (occurrence <= count && !isValue(origin + occurrence * stride)) {
            occurrence = skip(origin, stride, occurrence + 1, count);
        }
        return occurrence;
    }

    /** Passes over keys, four at a time, that differ in their last byte. HotSpot does not unroll such a loop itself. */
    private int skip(int origin, int stride, int first, int count) {
        byte[] bytes = storage.bytes();
        byte wanted = (byte) storage.loadByte(value + length - 1);
        int last = origin + length - 1;
        int occurrence = first;
        if (last + (long) first * stride >= 0 && last + (long) count * stride < bytes.length) {
            int at = last + first * stride;
            while (occurrence <= count - 4
                    && bytes[at] != wanted
                    && bytes[at + stride] != wanted
                    && bytes[at + 2 * stride] != wanted
                    && bytes[at + 3 * stride] != wanted) {
                occurrence += 4;
                at += 4 * stride;
            }
            for (; occurrence <= count && bytes[at] != wanted; at += stride) {
                occurrence++;
            }
        }
        return occurrence;
    }

    private boolean isValue(int key) {
        return storage.load(key, headLength) == valueHead && compareTail(key) == 0;
    }

    private int binary(int origin, int stride, int count, boolean ascending) {
        int low = 1;
        int high = count;
        byte[] bytes = storage.bytes();
        int unused = Long.SIZE - Byte.SIZE * headLength;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int key = origin + middle * stride;
            long head = key >= 0 && key <= bytes.length - Long.BYTES
                    ? (long) Storage.DOUBLEWORDS.get(bytes, key) >>> unused
                    : storage.load(key, headLength);
            int order =
                    head == valueHead ? compareTail(key) : Long.compareUnsigned(head ^ signBit, valueHead ^ signBit);
            if (order == 0) {
                return middle;
            }
            if ((order < 0) == ascending) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return count + 1;
    }

    private int compareTail(int key) {
        int order = 0;
        for (int at = headLength; at < length && order == 0; at += Long.BYTES) {
            int piece = Math.min(length - at, Long.BYTES);
            order = Long.compareUnsigned(storage.load(key + at, piece), storage.load(value + at, piece));
        }
        return order;
    }
}
