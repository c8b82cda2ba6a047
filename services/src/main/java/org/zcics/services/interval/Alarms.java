package org.zcics.services.interval;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Runs short actions when a clock reaches their times, in order, on a thread that exists only while one is set. */
final class Alarms {
    /** A clock may be set or injected, so no sleep is trusted for longer than this. */
    private static final long LONGEST_SLEEP_MILLISECONDS = 50;

    record Alarm(Instant due, long sequence, Runnable action) {}

    private final Clock clock;
    private final NavigableSet<Alarm> alarms =
            new TreeSet<>(Comparator.comparing(Alarm::due).thenComparingLong(Alarm::sequence));
    private long sequence;
    private boolean running;

    Alarms(Clock clock) {
        this.clock = clock;
    }

    synchronized Alarm set(Instant due, Runnable action) {
        Alarm alarm = new Alarm(due, sequence++, action);
        alarms.add(alarm);
        if (!running) {
            Thread thread = new Thread(this::run, "zcics-alarms");
            thread.setDaemon(true);
            thread.start();
            running = true;
        }
        notifyAll();
        return alarm;
    }

    /** The action may still run, if its time has just come. */
    synchronized void cancel(Alarm alarm) {
        alarms.remove(alarm);
    }

    synchronized void cancelAll() {
        alarms.clear();
    }

    private void run() {
        for (Alarm alarm = awaitNext(); alarm != null; alarm = awaitNext()) {
            alarm.action().run();
        }
    }

    private synchronized @Nullable Alarm awaitNext() {
        try {
            while (!alarms.isEmpty()) {
                Instant now = clock.instant();
                if (!alarms.first().due().isAfter(now)) {
                    return alarms.pollFirst();
                }
                wait(Math.min(Duration.between(now, alarms.first().due()).toMillis() + 1, LONGEST_SLEEP_MILLISECONDS));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        running = false;
        return null;
    }
}
