package org.zcics.bench.region;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Locale;
import org.zcics.bench.Comparison;
import org.zcics.bench.Scratch;

/** Measures {@code zcics run} from outside, over TN3270. */
final class Served {
    private static final int BUSY_TERMINALS = 50;
    private static final int IDLE_TERMINALS = 10_000;
    private static final String SMALL_HEAP = "-Xmx256m";
    private static final Duration TURN = Duration.ofSeconds(1);
    private static final int MOST_PER_TURN = 1_000_000;
    private static final int MILLION = 1_000_000;
    private static final int HEAP_SAMPLES = 5;
    private static final Duration LONGEST_SAMPLE = Duration.ofMinutes(2);

    private final Path folder;
    private final Path jar;
    private int stores;

    Served(Scratch scratch) throws IOException {
        folder = scratch.folder();
        jar = Inquiry.compile(scratch, Inquiry.PROGRAMS);
    }

    private Path newStore() {
        return folder.resolve("store" + stores++);
    }

    void terminals() throws Exception {
        try (Child region = Child.region(jar, newStore(), "");
                Child fixed = fixedScreen(region);
                LoadDriver regionDriver = new LoadDriver(region.port());
                LoadDriver fixedDriver = new LoadDriver(fixed.port())) {
            new Comparison("transactions/s", "microseconds at p99", "microseconds of the server's CPU")
                    .side("zcics", load(region, regionDriver))
                    .side("fixed screen", load(fixed, fixedDriver))
                    .turns(31)
                    .print(25);
        }
    }

    /** A baseline whose screen is one of the region's own answers. */
    private static Child fixedScreen(Child region) throws IOException {
        try (LoadDriver driver = new LoadDriver(region.port())) {
            Emulator terminal = driver.connect();
            driver.converse(terminal, Inquiry.START);
            String screen = HexFormat.of().formatHex(driver.converse(terminal, Inquiry.anyRequest()));
            return Child.java(System.getProperty("java.class.path"), FixedScreenServer.class, screen);
        }
    }

    private static Comparison.Side load(Child server, LoadDriver driver) throws IOException {
        driver.startInquiries(BUSY_TERMINALS);
        return () -> {
            Duration before = server.processorTime();
            LoadDriver.Result result = driver.inquire(TURN, MOST_PER_TURN);
            double used = (double) server.processorTime().minus(before).toNanos() / 1e3;
            return new double[] {result.perSecond(), result.p99Microseconds(), used / result.answers()};
        };
    }

    void start() throws Exception {
        Path filled = newStore();
        try (Child region = Child.region(jar, filled, "");
                LoadDriver driver = new LoadDriver(region.port())) {
            driver.startInquiries(1);
            driver.inquire(TURN, 1);
        }
        new Comparison("milliseconds")
                .figure("first screen, new store", () -> firstScreen(newStore()))
                .figure("java printing one line", Served::oneLine)
                .print(10);
        new Comparison("milliseconds")
                .figure("first screen, store with data", () -> firstScreen(filled))
                .figure("java printing one line", Served::oneLine)
                .print(1);
    }

    private double firstScreen(Path store) throws IOException {
        long start = System.nanoTime();
        try (Child region = Child.region(jar, store, "");
                LoadDriver driver = new LoadDriver(region.port())) {
            driver.connect();
            return millisecondsSince(start);
        }
    }

    private static double oneLine() throws IOException {
        long start = System.nanoTime();
        Child java = Child.java("bench/target/classes", OneLine.class);
        double taken = millisecondsSince(start);
        java.close();
        return taken;
    }

    private static double millisecondsSince(long start) {
        return (double) (System.nanoTime() - start) / 1e6;
    }

    /** Each terminal is in the middle of a pseudo-conversation, and has its queue. */
    void idle() throws IOException {
        try (Child region = Child.region(jar, newStore(), SMALL_HEAP);
                LoadDriver driver = new LoadDriver(region.port())) {
            driver.startInquiries(1);
            long one = region.liveBytes();
            driver.startInquiries(IDLE_TERMINALS - 1);
            long all = region.liveBytes();
            System.out.printf(
                    Locale.ROOT,
                    "%,d idle terminals: %.1f MB live, %,d bytes each%n",
                    IDLE_TERMINALS,
                    megabytes(all),
                    (all - one) / (IDLE_TERMINALS - 1));
            System.out.printf(
                    Locale.ROOT,
                    "All pressed a key at once, and %,d were answered.%n",
                    driver.inquire(TURN, 1).answers());
        }
    }

    void heap() throws IOException {
        try (Child region = Child.region(jar, newStore(), SMALL_HEAP);
                LoadDriver driver = new LoadDriver(region.port())) {
            driver.startInquiries(BUSY_TERMINALS);
            int total = 0;
            for (int sample = 0; sample < HEAP_SAMPLES; sample++) {
                total += driver.inquire(LONGEST_SAMPLE, MILLION / HEAP_SAMPLES).answers();
                System.out.printf(
                        Locale.ROOT, "after %,9d transactions: %.2f MB live%n", total, megabytes(region.liveBytes()));
            }
        }
    }

    private static double megabytes(long bytes) {
        return (double) bytes / (1 << 20);
    }
}
