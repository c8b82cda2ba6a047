package org.zcics.services.region;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Whether a task is running or waiting, and for how long. Other threads may look, and may purge the task. */
public final class Waits {
    /** Blocks, and gives what it waited for. */
    @FunctionalInterface
    public interface Wait<T> {
        T await() throws InterruptedException;
    }

    private final Task task;
    private final Thread thread = Thread.currentThread();
    private final long started = System.nanoTime();
    /** When the task last stopped waiting. */
    private long runningSince = started;

    private volatile @Nullable String reason;
    private volatile boolean purged;
    private boolean inLongWait;
    private boolean longWaitsRefused;

    Waits(Task task) {
        this.task = task;
    }

    /** Waits for another task, such as for a lock. Meanwhile the task lets go of the CWA, and can be purged. */
    public <T> T forTask(String what, Wait<T> wait) {
        return withoutCwa(what, false, wait);
    }

    /** As {@link #forTask}, for a person or a time. Closing the region ends such a wait at once. */
    public <T> T forEvent(String what, Wait<T> wait) {
        return withoutCwa(what, true, wait);
    }

    private <T> T withoutCwa(String what, boolean isLong, Wait<T> wait) {
        boolean hadCwa = task.storage().releaseCwa();
        try {
            return block(what, isLong, wait);
        } finally {
            if (hadCwa && !purged) {
                task.storage().cwa();
            }
        }
    }

    <T> T block(String what, boolean isLong, Wait<T> wait) {
        begin(what, isLong);
        try {
            return wait.await();
        } catch (InterruptedException e) {
            purged = true;
            throw purgeAbend();
        } finally {
            end();
        }
    }

    private synchronized void begin(String what, boolean isLong) {
        purged |= isLong && longWaitsRefused;
        requireNotPurged();
        reason = what;
        inLongWait = isLong;
    }

    private synchronized void end() {
        reason = null;
        inLongWait = false;
        if (purged) {
            // The interrupt was meant for the wait; left pending, it would break the backout's I/O.
            Thread.interrupted();
        }
        restartRunawayTimer();
    }

    /** What the task is waiting for; null while it runs. */
    public @Nullable String reason() {
        return reason;
    }

    public long nanosecondsSinceStart() {
        return System.nanoTime() - started;
    }

    synchronized void purge() {
        purged = true;
        if (reason != null) {
            thread.interrupt();
        }
    }

    synchronized void refuseLongWaits() {
        longWaitsRefused = true;
        if (inLongWait) {
            purge();
        }
    }

    /** Says that the task has given up control, as for I/O, and so is not in an endless loop. */
    public void restartRunawayTimer() {
        runningSince = System.nanoTime();
    }

    void requireNotPurged() {
        if (purged) {
            throw purgeAbend();
        }
    }

    void requireNotRunaway() {
        Duration limit = task.region().settings.runawayTime;
        if (System.nanoTime() - runningSince > limit.toNanos()) {
            throw new Abend(Abend.RUNAWAY, "it ran for " + limit.toMillis() + " ms without waiting").cancelling();
        }
    }

    private static Abend purgeAbend() {
        return new Abend(Abend.PURGED, "it was purged").cancelling().dumping(Abend.Dump.NEVER);
    }
}
