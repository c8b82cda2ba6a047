package org.zcics.services.region;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tasks of a region, each in one of a fixed number of places. A thread tends to use a place of its own, where a
 * semaphore or a concurrent set would make them all meet.
 */
final class RunningTasks {
    static final int NO_PLACE = -1;

    /** More places than a cache line holds. */
    private static final int SPACING = 37;

    private static final Object RESERVED = new Object();

    /** Each is null, {@link #RESERVED} or a task. */
    private final AtomicReferenceArray<Object> places;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition placeFreed = lock.newCondition();
    private final Condition taskEnded = lock.newCondition();

    /** Threads that wait for either. */
    private final AtomicInteger waiting = new AtomicInteger();

    RunningTasks(int most) {
        places = new AtomicReferenceArray<>(most);
    }

    /** Gives a place, which the caller must {@link #free}, or {@link #NO_PLACE} if none came free in time. */
    int reserve(Duration limit) {
        int place = tryReserve();
        return place != NO_PLACE ? place : await(placeFreed, limit, this::tryReserve);
    }

    private int tryReserve() {
        int place = Math.floorMod(Thread.currentThread().getId() * SPACING, places.length());
        for (int tried = 0; tried < places.length(); tried++) {
            if (places.get(place) == null && places.compareAndSet(place, null, RESERVED)) {
                return place;
            }
            place = place + 1 == places.length() ? 0 : place + 1;
        }
        return NO_PLACE;
    }

    void put(int place, Task task) {
        places.setRelease(place, task);
    }

    /** The task has ended, but its place is still reserved. */
    void clear(int place) {
        places.setRelease(place, RESERVED);
    }

    void free(int place) {
        places.set(place, null);
        if (waiting.get() > 0) {
            lock.lock();
            try {
                placeFreed.signal();
                taskEnded.signalAll();
            } finally {
                lock.unlock();
            }
        }
    }

    /** Whether all places came free in time. */
    boolean awaitNone(Duration limit) {
        return await(taskEnded, limit, () -> occupants().findAny().isEmpty() ? 0 : NO_PLACE) != NO_PLACE;
    }

    /** Makes an attempt whenever there is a signal, until one gives a place. */
    private int await(Condition signal, Duration limit, IntSupplier attempt) {
        lock.lock();
        waiting.incrementAndGet();
        try {
            int place = attempt.getAsInt();
            for (long left = TimeUnit.NANOSECONDS.convert(limit);
                    place == NO_PLACE && left > 0;
                    place = attempt.getAsInt()) {
                left = signal.awaitNanos(left);
            }
            return place;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return NO_PLACE;
        } finally {
            waiting.decrementAndGet();
            lock.unlock();
        }
    }

    List<Task> byNumber() {
        return occupants()
                .filter(Task.class::isInstance)
                .map(Task.class::cast)
                .sorted(Comparator.comparingInt(Task::number))
                .toList();
    }

    private Stream<Object> occupants() {
        return IntStream.range(0, places.length()).mapToObj(places::get).filter(Objects::nonNull);
    }
}
