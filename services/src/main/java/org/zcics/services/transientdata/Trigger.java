package org.zcics.services.transientdata;

import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.resource.TdQueueDefinition.Intrapartition;
import org.zcics.services.region.Attach;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Region;
import org.zcics.services.store.StoreException;
import org.zcics.services.terminal.Terminal;
import org.zcics.services.terminal.TerminalControl;

/** Starts a queue's transaction when the queue is at its trigger level, and no second one while that is running. */
final class Trigger {
    private static final Logger LOG = LoggerFactory.getLogger(Trigger.class);

    private final Region region;
    private final Intrapartition queue;
    private final LongSupplier count;

    // Both are guarded by this. A write that comes while the trigger is busy is looked at when it is done.
    private boolean busy;
    private boolean written;

    Trigger(Region region, Intrapartition queue, LongSupplier count) {
        this.region = region;
        this.queue = queue;
        this.count = count;
    }

    /** Called after items were added. Does not wait. */
    synchronized void check() {
        if (queue.triggerLevel() == 0 || queue.transaction().isEmpty() || region.isShutdownRequested()) {
            return;
        }
        written = busy;
        if (!busy) {
            busy = true;
            region.executor().execute(this::fire);
        }
    }

    private synchronized void done() {
        busy = false;
        if (written) {
            check();
        }
    }

    private void fire() {
        if (!queue.terminal().isEmpty()) {
            fireAtTerminal();
            return;
        }
        try {
            Attach attach = attachIfDue();
            if (attach != null
                    && region.run(attach) instanceof Outcome.Refused cause
                    && cause != Outcome.Refused.SHUTTING_DOWN) {
                LOG.warn("The queue {} cannot trigger {}: {}", queue.name(), queue.transaction(), cause);
            }
        } finally {
            done();
        }
    }

    /** The terminal runs one task at a time, so the trigger is free again as soon as its turn has come. */
    private void fireAtTerminal() {
        Optional<Terminal> terminal = TerminalControl.of(region).find(queue.terminal());
        if (terminal.isEmpty()) {
            done();
            return;
        }
        terminal.get()
                .start(
                        () -> {
                            done();
                            return attachIfDue();
                        },
                        this::done);
    }

    private @Nullable Attach attachIfDue() {
        try {
            return count.getAsLong() < queue.triggerLevel()
                    ? null
                    : new Attach(queue.transaction()).triggeredBy(queue.name());
        } catch (StoreException fault) {
            LOG.error("The queue {} cannot trigger {}: {}", queue.name(), queue.transaction(), fault.getMessage());
            return null;
        }
    }
}
