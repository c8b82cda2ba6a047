package org.zcics.services.region;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** What a region's ended tasks add up to. Only defined transactions run, so its size is the application's. */
public final class Activity {
    private static final int ABENDS_KEPT = 50;

    /** In nanoseconds, from 0.1 ms to 10 s. */
    private static final long[] BOUNDS = {
        100_000L,
        300_000L,
        1_000_000L,
        3_000_000L,
        10_000_000L,
        30_000_000L,
        100_000_000L,
        300_000_000L,
        1_000_000_000L,
        3_000_000_000L,
        10_000_000_000L
    };

    /** The terminal's id is empty if the task had none. */
    public record Failure(Instant time, int task, String transaction, String terminal, AbendRecord abend) {}

    /** One transaction's counts. Tasks on different cores add to different words. */
    public static final class Totals {
        // The buckets come before these.
        private static final int MICROSECONDS = BOUNDS.length + 1;
        private static final int ABENDS = MICROSECONDS + 1;

        private final Counts counts = new Counts();

        private Totals() {}

        private void add(long nanoseconds) {
            int bucket = 0;
            while (bucket < BOUNDS.length && nanoseconds > BOUNDS[bucket]) {
                bucket++;
            }
            counts.add(bucket, 1);
            counts.add(MICROSECONDS, (nanoseconds + 500) / 1000);
        }

        /** For each of {@link #bounds}, the tasks that took no longer than it, and longer than the one before. */
        public long[] tasks() {
            return IntStream.rangeClosed(0, BOUNDS.length)
                    .mapToLong(counts::sum)
                    .toArray();
        }

        /** From start to end of each task, with its waits and its commit. */
        public double seconds() {
            return counts.sum(MICROSECONDS) / 1e6;
        }

        public long abends() {
            return counts.sum(ABENDS);
        }
    }

    private final Map<String, Totals> totals = new ConcurrentHashMap<>();
    private final Deque<Failure> failures = new ArrayDeque<>();

    Activity() {}

    /** In seconds, rising. The last is infinite. */
    public static double[] bounds() {
        double[] seconds = new double[BOUNDS.length + 1];
        Arrays.setAll(seconds, bucket -> bucket < BOUNDS.length ? BOUNDS[bucket] / 1e9 : Double.POSITIVE_INFINITY);
        return seconds;
    }

    void ended(Task task, Outcome outcome) {
        String transaction = task.transaction().id();
        Totals its = totals.get(transaction);
        if (its == null) {
            Totals fresh = new Totals();
            Totals raced = totals.putIfAbsent(transaction, fresh);
            its = raced == null ? fresh : raced;
        }
        its.add(task.waits().nanosecondsSinceStart());
        AbendRecord abend = task.lastAbend();
        if (abend != null && outcome instanceof Outcome.Abended) {
            its.counts.add(Totals.ABENDS, 1);
            TaskTerminal terminal = task.terminal();
            keep(new Failure(
                    task.region().clock().instant(),
                    task.number(),
                    transaction,
                    terminal == null ? "" : terminal.id(),
                    abend));
        }
    }

    private synchronized void keep(Failure failure) {
        if (failures.size() == ABENDS_KEPT) {
            failures.removeLast();
        }
        failures.addFirst(failure);
    }

    /** Of the transactions that have run. */
    public SortedMap<String, Totals> byTransaction() {
        return new TreeMap<>(totals);
    }

    /** The latest abends that ended a task, newest first. */
    public synchronized List<Failure> recentAbends() {
        return List.copyOf(failures);
    }
}
