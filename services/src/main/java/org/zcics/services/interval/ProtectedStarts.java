package org.zcics.services.interval;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.resource.TransactionDefinition;
import org.zcics.services.recovery.Request;
import org.zcics.services.recovery.TaskWork;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;
import org.zcics.services.store.Changes;
import org.zcics.services.store.Key;
import org.zcics.services.store.Row;
import org.zcics.services.store.StoreException;
import org.zcics.services.terminal.TerminalControl;

/**
 * START PROTECT. The issuer's unit of work stores the request, and the started task's deletes it, so the task's changes
 * are made once however often regions crash. A region schedules a request when it commits it, when it starts, and when a
 * regular sweep finds it overdue; of several that do, the first to lock it runs it.
 */
final class ProtectedStarts {
    private static final Logger LOG = LoggerFactory.getLogger(ProtectedStarts.class);
    private static final Duration SWEEP_PERIOD = Duration.ofSeconds(5);
    private static final Key SPACE = Key.of(Key.PROTECTED_STARTS);

    private final Region region;
    private final Alarms alarms;
    private final Starts starts;

    private final Set<Key> scheduled = ConcurrentHashMap.newKeySet();
    private final Set<Key> running = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean sweeping = new AtomicBoolean();

    ProtectedStarts(Region region, Alarms alarms, Starts starts) {
        this.region = region;
        this.alarms = alarms;
        this.starts = starts;
    }

    /** Takes up what earlier runs have left. */
    void recover() {
        if (!region.store().isUnused() && (sweep(Instant.MAX) || region.store().isShared())) {
            keepSweeping();
        }
    }

    void add(Task task, StartRequest request) {
        if (!request.terminal().isEmpty()
                && TerminalControl.of(region).find(request.terminal()).isEmpty()) {
            throw new ConditionException(Condition.TERMIDERR, 0);
        }
        Row row = new Row(
                prefix(request.requestId()).plus(ThreadLocalRandom.current().nextLong()), StartRecord.toBytes(request));
        TaskWork.of(task).run(Request.START, unit -> {
            unit.change(new Changes().put(row.key(), row.value()));
            unit.onCompletion(committed -> {
                keepSweeping();
                // The task may have cancelled it again, which the started task would find.
                if (committed) {
                    schedule(row.key(), StartRecord.parse(row));
                }
            });
        });
    }

    private Key prefix(String requestId) {
        return SPACE.plus(region.codePage().encode(requestId, 8));
    }

    /** Cancels, within the task's unit of work, the requests with this REQID that are still to expire. False if there is none. */
    boolean cancel(Task task, String requestId) {
        TaskWork work = TaskWork.of(task);
        if (region.store().isUnused() && !work.unit().hasChanges()) {
            return false;
        }
        Key prefix = prefix(requestId);
        return work.perform(Request.START, unit -> {
            boolean found = false;
            for (Row row = unit.first(prefix, prefix.end());
                    row != null;
                    row = unit.first(row.key().successor(), prefix.end())) {
                Key key = row.key();
                if (StartRecord.parse(row).due().isAfter(region.clock().instant()) && unit.lockAndGet(key) != null) {
                    unit.change(new Changes().delete(key));
                    unit.onCompletion(committed ->
                            starts.cancel(requestId, request -> committed && key.equals(request.stored())));
                    found = true;
                }
            }
            return found;
        });
    }

    private void keepSweeping() {
        if (sweeping.compareAndSet(false, true)) {
            sweepLater();
        }
    }

    private void sweepLater() {
        alarms.set(region.clock().instant().plus(SWEEP_PERIOD), () -> {
            if (!region.isShutdownRequested()) {
                region.executor().execute(() -> {
                    // On a shared store, the region that issued a request has the first go at it.
                    sweep(region.clock().instant().minus(region.store().isShared() ? SWEEP_PERIOD : Duration.ZERO));
                    sweepLater();
                });
            }
        });
    }

    /** Schedules the requests that are due by {@code limit} and can run here. False only if the store has none at all. */
    private boolean sweep(Instant limit) {
        List<Row> rows = new ArrayList<>();
        try {
            region.store().forEach(SPACE, SPACE.end(), rows::add);
            for (Row row : rows) {
                StartRequest request = StartRecord.parse(row);
                TransactionDefinition transaction = region.transactions().find(request.transaction());
                if (!request.due().isAfter(limit) && transaction != null && transaction.enabled()) {
                    schedule(row.key(), request);
                }
            }
            return !rows.isEmpty();
        } catch (StoreException fault) {
            if (!region.isShutdownRequested()) {
                LOG.error("Protected STARTs cannot be read now: {}", fault.getMessage());
            }
            return true;
        }
    }

    private void schedule(Key key, StartRequest request) {
        if (!running.contains(key) && scheduled.add(key)) {
            try {
                starts.schedule(request, () -> scheduled.remove(key));
            } catch (ConditionException refused) {
                // Its terminal is away, or there is no room; a later sweep tries again.
                scheduled.remove(key);
            }
        }
    }

    /** Makes the request the task's own. False if it has been run or cancelled, or is being so by another task. */
    boolean claim(Task task, Key key) {
        return new Claim(task).take(key);
    }

    /** A started task's hold on its request. */
    private final class Claim {
        private final Task task;
        private final TaskWork work;

        /** Null once the request's deletion is committed, and if it was never this task's. */
        private @Nullable Key key;

        Claim(Task task) {
            this.task = task;
            work = TaskWork.of(task);
        }

        boolean take(Key request) {
            if (!work.perform(Request.START, unit -> unit.lock(request, false) && unit.get(request) != null)) {
                return false;
            }
            key = request;
            running.add(request);
            work.unit().keep(request);
            work.beforeBackout(this::abended);
            deleteAtCommit(request);
            return true;
        }

        private void deleteAtCommit(Key request) {
            work.unit().change(new Changes().delete(request));
            work.unit().onCompletion(committed -> {
                if (committed) {
                    key = null;
                    running.remove(request);
                } else {
                    deleteAtCommit(request);
                }
            });
        }

        /** A program that abends has had its run. One that the store let down, or that a shutdown cut short, is run again. */
        private void abended() {
            Key request = key;
            if (request == null) {
                return;
            }
            try {
                if (!work.hasMetFault() && !region.isShutdownRequested()) {
                    work.unit().writeNow(new Changes().delete(request));
                }
            } catch (StoreException fault) {
                LOG.error("{} will be started again: {}", task, fault.getMessage());
            } finally {
                running.remove(request);
            }
        }
    }
}
