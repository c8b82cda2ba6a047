package org.zcics.bench.region;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.zcics.bench.Comparison;
import org.zcics.bench.YardstickBenchmark;
import org.zcics.services.region.Region;

/** How inquiries without a network scale, with programs and with cores. */
final class InProcess {
    private static final Duration TURN = Duration.ofMillis(250);
    private static final int TURNS = 51;
    private static final int WARM_UP_TURNS = 40;
    private static final int JOBS_PER_LOOK_AT_THE_CLOCK = 100;

    private InProcess() {}

    static void programs() throws Exception {
        try (LocalRegion many = new LocalRegion(1000);
                LocalRegion few = new LocalRegion(10)) {
            new Comparison("nanoseconds a task")
                    .figure("1,000 programs", () -> 1e9 / tasksPerSecond(many.region(), 1))
                    .figure("10 programs", () -> 1e9 / tasksPerSecond(few.region(), 1))
                    .turns(TURNS)
                    .print(WARM_UP_TURNS);
        }
    }

    static void cores() throws Exception {
        try (LocalRegion local = new LocalRegion(Inquiry.PROGRAMS)) {
            new Comparison("tasks/s")
                    .figure("two threads", () -> tasksPerSecond(local.region(), 2))
                    .figure("one thread", () -> tasksPerSecond(local.region(), 1))
                    .turns(TURNS)
                    .print(WARM_UP_TURNS);
        }
        // What the machine itself gives to two threads that share nothing.
        new Comparison("maps/s")
                .figure("yardstick, two threads", () -> perSecond(2, number -> new YardstickBenchmark()::fillMap))
                .figure("yardstick, one thread", () -> perSecond(1, number -> new YardstickBenchmark()::fillMap))
                .turns(TURNS)
                .print(2);
    }

    private static double tasksPerSecond(Region region, int threads) throws Exception {
        return perSecond(threads, number -> new Clerk(region, "T" + number)::inquire);
    }

    private static double perSecond(int threads, IntFunction<Runnable> jobs) throws Exception {
        List<Callable<Double>> workers = IntStream.range(0, threads)
                .<Callable<Double>>mapToObj(number -> () -> work(jobs.apply(number)))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            double total = 0;
            for (Future<Double> rate : pool.invokeAll(workers)) {
                total += rate.get();
            }
            return total;
        } finally {
            pool.shutdown();
        }
    }

    private static double work(Runnable job) {
        long start = System.nanoTime();
        int count = 0;
        while (count % JOBS_PER_LOOK_AT_THE_CLOCK != 0 || System.nanoTime() - start < TURN.toNanos()) {
            job.run();
            count++;
        }
        return count * 1e9 / (double) (System.nanoTime() - start);
    }
}
