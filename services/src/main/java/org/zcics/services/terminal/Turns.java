package org.zcics.services.terminal;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Inbound;

/**
 * What waits for a terminal, and whether a thread has its turn there. At most one has, and an idle terminal has none.
 * The first turn is the device's. The lock is never held while a device or a task is called.
 */
final class Turns {
    static final int MAXIMUM_TYPED_AHEAD = 100;
    static final int MAXIMUM_KILOBYTES_AHEAD = 64;

    record Work(Runnable action, Runnable dropped) {}

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final Queue<Inbound> input = new ArrayDeque<>(1);
    private final Queue<Work> work = new ArrayDeque<>(1);
    private boolean taken = true;
    private volatile boolean ended;

    /** False if too much input waits already. */
    boolean add(Inbound inbound) {
        lock.lock();
        try {
            changed.signalAll();
            int bytes = inbound.record().length;
            for (Inbound earlier : input) {
                bytes += earlier.record().length;
            }
            boolean hasRoom = input.size() < MAXIMUM_TYPED_AHEAD && bytes <= MAXIMUM_KILOBYTES_AHEAD * 1024;
            return (hasRoom || input.isEmpty()) && input.add(inbound);
        } finally {
            lock.unlock();
        }
    }

    /** False if the terminal has ended. */
    boolean add(Work more) {
        lock.lock();
        try {
            return !ended && work.add(more);
        } finally {
            lock.unlock();
        }
    }

    /** Takes the turn if no thread has it. */
    boolean tryTake() {
        lock.lock();
        try {
            boolean free = !taken;
            taken = true;
            return free;
        } finally {
            lock.unlock();
        }
    }

    /** Waits for the turn; false if the terminal ends first. */
    boolean take() throws InterruptedException {
        lock.lock();
        try {
            while (taken && !ended) {
                changed.await();
            }
            return !ended && tryTake();
        } finally {
            lock.unlock();
        }
    }

    /** Gives the turn up, unless something waits or the terminal has ended. */
    boolean tryLeave(boolean workMayRun) {
        lock.lock();
        try {
            taken = ended || !input.isEmpty() || (workMayRun && !work.isEmpty());
            changed.signalAll();
            return !taken;
        } finally {
            lock.unlock();
        }
    }

    @Nullable
    Work pollWork() {
        lock.lock();
        try {
            return work.poll();
        } finally {
            lock.unlock();
        }
    }

    @Nullable
    Inbound pollInput() {
        lock.lock();
        try {
            return input.poll();
        } finally {
            lock.unlock();
        }
    }

    /** Null if the terminal ends first. */
    @Nullable
    Inbound awaitInput() throws InterruptedException {
        lock.lock();
        try {
            while (input.isEmpty() && !ended) {
                changed.await();
            }
            return ended ? null : input.poll();
        } finally {
            lock.unlock();
        }
    }

    boolean hasInput() {
        lock.lock();
        try {
            return !input.isEmpty();
        } finally {
            lock.unlock();
        }
    }

    /** Gives the work that will now never be done. */
    List<Work> end() {
        lock.lock();
        try {
            ended = true;
            input.clear();
            List<Work> dropped = List.copyOf(work);
            work.clear();
            changed.signalAll();
            return dropped;
        } finally {
            lock.unlock();
        }
    }

    boolean hasEnded() {
        return ended;
    }
}
