package org.zcics.services.access;

import java.time.Duration;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Counts failures by key. Past an allowance, each one starts a delay twice as long as the last. A failure is forgiven
 * each minute. One thread at a time may use it.
 */
final class Throttle {
    /** The longest delay is 32 times the first. */
    private static final int MOST_DOUBLINGS = 5;

    private static final int MOST_KEYS = 20_000;
    private static final long FORGIVENESS = Duration.ofMinutes(1).toNanos();

    private static final class Failures {
        int count;
        long countedAt;
        long delayedUntil;
    }

    private final int allowance;
    private final Duration firstDelay;
    private final LongSupplier nanoTime;
    private final Map<String, Failures> byKey = new RecentEntries<>(MOST_KEYS);

    Throttle(int allowance, Duration firstDelay, LongSupplier nanoTime) {
        this.allowance = allowance;
        this.firstDelay = firstDelay;
        this.nanoTime = nanoTime;
    }

    /** The nanoseconds for which the key must still wait. */
    long delay(String key) {
        Failures failures = byKey.get(key);
        return failures == null ? 0 : Math.max(0, failures.delayedUntil - nanoTime.getAsLong());
    }

    void charge(String key) {
        long now = nanoTime.getAsLong();
        Failures failures = byKey.computeIfAbsent(key, absent -> new Failures());
        long forgiven = (now - failures.countedAt) / FORGIVENESS;
        if (failures.count == 0 || forgiven >= failures.count) {
            failures.count = 0;
            failures.countedAt = now;
        } else {
            failures.count -= (int) forgiven;
            failures.countedAt += forgiven * FORGIVENESS;
        }
        failures.count = Math.min(failures.count + 1, allowance + MOST_DOUBLINGS + 1);
        restart(key);
    }

    /** Lets the key's delay run from now. */
    void restart(String key) {
        Failures failures = byKey.get(key);
        if (failures != null) {
            int excess = failures.count - allowance;
            failures.delayedUntil = nanoTime.getAsLong() + (excess > 0 ? firstDelay.toNanos() << (excess - 1) : 0);
        }
    }

    /** Takes back a charge, and its delay. */
    void refund(String key) {
        Failures failures = byKey.get(key);
        if (failures != null) {
            failures.count = Math.max(0, failures.count - 1);
            failures.delayedUntil = nanoTime.getAsLong();
        }
    }

    void forget(String key) {
        byKey.remove(key);
    }
}
