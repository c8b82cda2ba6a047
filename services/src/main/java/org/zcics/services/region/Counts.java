package org.zcics.services.region;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;

/**
 * A few numbers that all tasks add to, each thread in cache lines of its own. A {@code LongAdder} parts two threads only
 * when they collide, and until then its line goes to and fro between their cores.
 */
final class Counts {
    /** Two cache lines, since processors fetch them in pairs. */
    private static final int SPACING = 16;

    private static final int STRIPES = 8;

    /** No stripe lies beside the array's length, which every thread reads. */
    private final AtomicLongArray cells = new AtomicLongArray((STRIPES + 1) * SPACING);

    /** {@code index} is below 16. */
    void add(int index, long amount) {
        cells.addAndGet(cell((int) Thread.currentThread().getId() & (STRIPES - 1), index), amount);
    }

    long sum(int index) {
        return IntStream.range(0, STRIPES)
                .mapToLong(stripe -> cells.get(cell(stripe, index)))
                .sum();
    }

    private static int cell(int stripe, int index) {
        return (stripe + 1) * SPACING + Objects.checkIndex(index, SPACING);
    }
}
