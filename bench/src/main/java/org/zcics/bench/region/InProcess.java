package org.zcics.bench.region;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.zcics.bench.Comparison;
import org.zcics.services.region.Region;

/** How inquiries without a network scale, with programs and with cores. */
final class InProcess {
    private static final Duration TURN = Duration.ofMillis(500);
    private static final int WARM_UP_TURNS = 25;
    private static final int INQUIRIES_PER_LOOK_AT_THE_CLOCK = 100;

    private InProcess() {}

    static void programs() throws Exception {
        try (LocalRegion many = new LocalRegion(1000);
                LocalRegion few = new LocalRegion(10)) {
            new Comparison("nanoseconds a task")
                    .figure("1,000 programs", () -> 1e9 / tasksPerSecond(many.region(), 1))
                    .figure("10 programs", () -> 1e9 / tasksPerSecond(few.region(), 1))
                    .print(WARM_UP_TURNS);
        }
    }

    static void cores() throws Exception {
        try (LocalRegion local = new LocalRegion(Inquiry.PROGRAMS)) {
            new Comparison("tasks/s")
                    .figure("two threads", () -> tasksPerSecond(local.region(), 2))
                    .figure("one thread", () -> tasksPerSecond(local.region(), 1))
                    .print(WARM_UP_TURNS);
        }
    }

    private static double tasksPerSecond(Region region, int threads) throws Exception {
        List<Callable<Double>> clerks = IntStream.range(0, threads)
                .<Callable<Double>>mapToObj(number -> () -> work(new Clerk(region, "T" + number)))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            double total = 0;
            for (Future<Double> rate : pool.invokeAll(clerks)) {
                total += rate.get();
            }
            return total;
        } finally {
            pool.shutdown();
        }
    }

    private static double work(Clerk clerk) {
        long start = System.nanoTime();
        int count = 0;
        while (count % INQUIRIES_PER_LOOK_AT_THE_CLOCK != 0 || System.nanoTime() - start < TURN.toNanos()) {
            clerk.inquire();
            count++;
        }
        return count * 1e9 / (double) (System.nanoTime() - start);
    }
}
