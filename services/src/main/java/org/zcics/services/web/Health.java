package org.zcics.services.web;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.services.region.Region;
import org.zcics.services.store.Key;
import org.zcics.services.store.Store;
import org.zcics.services.store.StoreException;

/** Whether the region can serve: it is not shutting down, and its store answers a read. */
final class Health {
    private static final Logger LOG = LoggerFactory.getLogger(Health.class);
    private static final int PATIENCE_SECONDS = 5;

    private final Region region;

    /** All who ask while a read is under way share it, so a store that hangs costs one thread. */
    private CompletableFuture<Response> probe = CompletableFuture.completedFuture(up());

    private volatile boolean inUse;
    private volatile boolean failing;

    Health(Region region) {
        this.region = region;
    }

    synchronized CompletableFuture<Response> check() {
        if (region.isShutdownRequested()) {
            return CompletableFuture.completedFuture(down("the region is shutting down"));
        }
        if (probe.isDone()) {
            probe = CompletableFuture.supplyAsync(this::readStore, region.executor());
        }
        return probe.copy()
                .completeOnTimeout(
                        down("the store did not answer in " + PATIENCE_SECONDS + " seconds"),
                        PATIENCE_SECONDS,
                        SECONDS);
    }

    /** A scan, since no cache answers that. The cause names the store, so it goes to the log alone. */
    private Response readStore() {
        Store store = region.store();
        try {
            if (!store.isUnused()) {
                inUse = true;
                Key catalog = Key.of(Key.CATALOG);
                store.session().scan(catalog, catalog.end(), true, 1);
            } else if (inUse) {
                throw new StoreException("the store's database has been deleted");
            }
            failing = false;
            return up();
        } catch (StoreException fault) {
            if (!failing) {
                LOG.error("The health check failed: {}", fault.getMessage());
            }
            failing = true;
            return down("the store cannot be read");
        }
    }

    private static Response up() {
        return Response.json(HttpResponseStatus.OK, json -> json.writeStringField("status", "UP"));
    }

    private static Response down(String reason) {
        return Response.json(HttpResponseStatus.SERVICE_UNAVAILABLE, json -> {
            json.writeStringField("status", "DOWN");
            json.writeStringField("error", reason);
        });
    }
}
