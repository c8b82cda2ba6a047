package org.zcics.tests.data;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.zcics.cli.Zcics;

/** The bank, run by {@code zcics run} in a process of its own. It may be ended and started again. */
final class RegionProcess implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("zcics ready: tn3270://[0-9.]+:(\\d+).*");

    private final List<String> command = new ArrayList<>();
    private final Collection<String> log = new ConcurrentLinkedQueue<>();
    private Process process;
    private volatile CompletableFuture<Integer> port = new CompletableFuture<>();

    /** {@code scratch} takes the copies of SQLite's library, which a killed process leaves behind. */
    RegionProcess(Path jar, List<String> options, Path scratch) {
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xmx256m"));
        command.addAll(List.of("-Djava.io.tmpdir=" + scratch, "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(Zcics.class.getName(), "run", jar.toString(), "--port", "0"));
        command.addAll(options);
    }

    /** Does not wait. */
    RegionProcess start() throws IOException {
        Process started = new ProcessBuilder(command).redirectErrorStream(true).start();
        CompletableFuture<Integer> announced = new CompletableFuture<>();
        // Also when the test run is broken off.
        Runtime.getRuntime().addShutdownHook(new Thread(started::destroyForcibly));
        process = started;
        port = announced;
        Thread reader = new Thread(() -> {
            try (BufferedReader lines = started.inputReader()) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    log.add(line);
                    Matcher ready = READY.matcher(line);
                    if (ready.matches()) {
                        announced.complete(Integer.valueOf(ready.group(1)));
                    }
                }
            } catch (IOException ended) {
                log.add(ended.toString());
            }
            announced.completeExceptionally(new IOException("the region ended before it was ready:\n" + log()));
        });
        reader.setDaemon(true);
        reader.start();
        return this;
    }

    /** Waits until the region is ready. */
    int port() throws IOException {
        try {
            return port.orTimeout(2, TimeUnit.MINUTES).join();
        } catch (CompletionException failure) {
            throw new IOException(failure.getCause());
        }
    }

    long pid() {
        return process.pid();
    }

    String log() {
        return String.join("\n", log);
    }

    /** SIGTERM. */
    void terminate() {
        process.toHandle().destroy();
    }

    void awaitEnd() {
        process.onExit().orTimeout(1, TimeUnit.MINUTES).join();
    }

    /** SIGKILL. */
    void kill() {
        port = CompletableFuture.failedFuture(new IOException("the region is down"));
        process.toHandle().destroyForcibly();
        awaitEnd();
    }

    @Override
    public void close() {
        kill();
    }
}
