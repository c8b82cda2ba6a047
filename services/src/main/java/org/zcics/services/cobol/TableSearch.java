package org.zcics.services.cobol;

import org.zcics.runtime.machine.Storage;

/** A serial SEARCH for a key that equals the {@code length} bytes at {@code value}. */
record TableSearch(Storage storage, int value, int length) {
    static int serve(SupportCall call) {
        Field key = call.field(0);
        Field index = call.field(2);
        int stride = call.scriptWord(0);
        int count = call.count() > 3 ? (int) call.field(3).integer() : call.scriptWord(1);
        TableSearch search = new TableSearch(call.cpu().storage(), call.field(1).address(), key.length());
        int found = search.find(key.address() - stride, stride, (int) index.integer(), count);
        index.setInteger(found);
        return found <= count ? 1 : 0;
    }

    /** Gives an occurrence beyond {@code count} if there is none. */
    private int find(int origin, int stride, int first, int count) {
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
        for (int at = 0; at < length; at += Long.BYTES) {
            int piece = Math.min(length - at, Long.BYTES);
            if (storage.load(key + at, piece) != storage.load(value + at, piece)) {
                return false;
            }
        }
        return true;
    }
}
