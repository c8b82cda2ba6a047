package org.zcics.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.zcics.services.region.Region;

/** Closes a region in good order, whether CEMT asks for that, a signal does, or the run is over. */
final class Shutdown implements AutoCloseable {
    private final Region region;
    private final CompletableFuture<Void> closed;
    private final Thread hook = new Thread(this::requestAndWait, "zcics-signal");

    Shutdown(Region region, Consumer<Region> afterwards) {
        this.region = region;
        this.closed = CompletableFuture.runAsync(
                () -> closeWhenAsked(region, afterwards), work -> new Thread(work, "zcics-shutdown").start());
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private static void closeWhenAsked(Region region, Consumer<Region> afterwards) {
        try {
            region.awaitShutdownRequest();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        region.close();
        afterwards.accept(region);
    }

    Region region() {
        return region;
    }

    private void requestAndWait() {
        region.requestShutdown();
        closed.join();
    }

    @Override
    public void close() {
        requestAndWait();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException signalled) {
            // The JVM is going down already, and the hook has nothing left to wait for.
        }
    }
}
