package org.zcics.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.zcics.runtime.application.Application;
import org.zcics.services.region.Region;
import org.zcics.services.region.Swap;

/** {@code run --watch}: compiles again when files have changed and then stayed still, and swaps the result in. */
final class Watch implements AutoCloseable {
    private static final long SHORTEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(150);

    /** Keeps the scanning of a large tree to a tenth of a processor. */
    private static final int PAUSE_PER_SCAN = 10;

    interface Opener {
        Application open(PrintWriter messages) throws IOException;
    }

    private final WatchedFiles files;
    private final Opener opener;
    private final PrintWriter err;
    private final CountDownLatch closed = new CountDownLatch(1);

    /** The files as they were just before the last compilation. */
    private Map<Path, WatchedFiles.Stamp> compiled;

    private String lastReport = "";

    Watch(WatchedFiles files, Opener opener, PrintWriter err) {
        this.files = files;
        this.opener = opener;
        this.err = err;
        compiled = files.stamps();
    }

    /** In memory, since a watched jar may be overwritten in place. */
    Application openFirst() throws IOException {
        try (Application first = opener.open(err)) {
            return first.inMemory();
        }
    }

    void start(Region region) {
        Thread thread = new Thread(() -> poll(region), "zcics-watch");
        thread.setDaemon(true);
        thread.start();
    }

    private void poll(Region region) {
        Map<Path, WatchedFiles.Stamp> previous = compiled;
        long pause = SHORTEST_PAUSE;
        try {
            while (!closed.await(pause, TimeUnit.NANOSECONDS)) {
                long start = System.nanoTime();
                Map<Path, WatchedFiles.Stamp> now = files.stamps();
                pause = Math.max(SHORTEST_PAUSE, PAUSE_PER_SCAN * (System.nanoTime() - start));
                if (now.equals(previous) && !now.equals(compiled)) {
                    compileAndSwap(region, now);
                }
                previous = now;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void compileAndSwap(Region region, Map<Path, WatchedFiles.Stamp> now) {
        StringWriter text = new StringWriter();
        PrintWriter report = new PrintWriter(text);
        try (Application next = opener.open(report)) {
            // Otherwise it may have read some files from before a save and some from after.
            if (!files.stamps().equals(now)) {
                return;
            }
            Swap swap = Swap.into(region, next);
            if (swap.made().isEmpty()) {
                report.println("zcics: compiled; programs, mapsets and transactions are unchanged");
            } else {
                report.println("zcics: swapped " + String.join(", ", swap.made()));
                lastReport = "";
            }
            if (!swap.waiting().isEmpty()) {
                report.println("zcics: needs a restart: " + String.join(", ", swap.waiting()));
            }
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            report.println("zcics: " + Launcher.describe(failure));
            report.println("zcics: the region keeps its old programs");
        }
        compiled = now;
        // A log that lies among the sources would otherwise be fed without end.
        if (!text.toString().equals(lastReport)) {
            lastReport = text.toString();
            err.print(lastReport);
            err.flush();
        }
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
