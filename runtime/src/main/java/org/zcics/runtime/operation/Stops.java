package org.zcics.runtime.operation;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.zcics.runtime.machine.Cpu;

/**
 * TRT through a constant table that stops at no more than four characters, which are looked for eight bytes at a time.
 * They are held as the bytes of an {@code int}, with the first repeated if there are fewer.
 */
public final class Stops {
    private static final long ONES = 0x0101_0101_0101_0101L;

    private Stops() {}

    /** Empty if the table has none, or too many. */
    public static OptionalInt of(byte[] table) {
        int[] stops =
                IntStream.range(0, table.length).filter(at -> table[at] != 0).toArray();
        return stops.length == 0 || stops.length > Integer.BYTES
                ? OptionalInt.empty()
                : OptionalInt.of(IntStream.of(stops).reduce(stops[0] * (int) ONES, (all, stop) -> all << 8 | stop));
    }

    /** As {@link Tables#test}, for a table in the task's own array. */
    public static int test(Cpu cpu, int field, int length, int table, int stops) {
        byte[] bytes = cpu.storage().bytes();
        if (field > bytes.length - Long.BYTES - NearTables.LENGTH) {
            return Tables.test(cpu, field, length, table);
        }
        int at = first(bytes, field, length, stops);
        return at < length
                ? Tables.found(cpu, field + at, bytes[table + (bytes[field + at] & 0xFF)] & 0xFF, at + 1 == length)
                : 0;
    }

    /** How many bytes come before the first stop; at least {@code length} if the field has none. */
    private static int first(byte[] bytes, int field, int length, int stops) {
        // A stride that HotSpot cannot foresee keeps it from unrolling a loop that is seldom long.
        int stride = Long.BYTES * Integer.signum(bytes.length);
        int at = 0;
        do {
            long eight = (long) ShortFields.FIRST_BYTE_LOWEST.get(bytes, field + at);
            long hits = matches(eight, stops)
                    | matches(eight, stops >> 8)
                    | matches(eight, stops >> 16)
                    | matches(eight, stops >> 24);
            if (hits != 0) {
                return at + (Long.numberOfTrailingZeros(hits) >> 3);
            }
            at += stride;
        } while (at < length);
        return at;
    }

    /** Its lowest bit is in the lowest byte that equals the character. It is zero if none does. */
    private static long matches(long eight, int character) {
        long differences = eight ^ (character & 0xFF) * ONES;
        return (differences - ONES) & ~differences & ONES << 7;
    }
}
