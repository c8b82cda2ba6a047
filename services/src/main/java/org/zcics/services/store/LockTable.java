package org.zcics.services.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Exclusive locks within one process. Waiters are served in order, and the one whose wait would close a cycle is refused. */
final class LockTable {
    /** Guards the table, and every {@link Lock} and {@link Owner}. */
    private final ReentrantLock guard = new ReentrantLock();

    private final Map<Key, Lock> locks = new HashMap<>();

    private static final class Lock {
        private final Deque<Owner> waiters = new ArrayDeque<>(0);
        private Owner holder;

        Lock(Owner holder) {
            this.holder = holder;
        }
    }

    /** A holder of locks. It waits for at most one, so who waits for whom is a chain. */
    final class Owner {
        private final Condition granted = guard.newCondition();
        private final Set<Key> held = new HashSet<>();
        private @Nullable Lock awaited;

        boolean lock(Key key, boolean wait) {
            guard.lock();
            try {
                Lock lock = locks.get(key);
                if (lock == null) {
                    locks.put(key, new Lock(this));
                } else if (lock.holder != this) {
                    if (!wait) {
                        return false;
                    }
                    await(lock);
                }
                held.add(key);
                return true;
            } finally {
                guard.unlock();
            }
        }

        private void await(Lock lock) {
            for (Lock next = lock; next != null; next = next.holder.awaited) {
                if (next.holder == this) {
                    throw LockWaitException.deadlock();
                }
            }
            awaited = lock;
            lock.waiters.add(this);
            try {
                while (lock.holder != this) {
                    granted.await();
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                if (lock.holder != this) {
                    lock.waiters.remove(this);
                    awaited = null;
                    throw LockWaitException.interrupted();
                }
            }
        }

        void unlock(Key key) {
            guard.lock();
            try {
                if (held.remove(key)) {
                    handOver(key);
                }
            } finally {
                guard.unlock();
            }
        }

        void unlockAllBut(Set<Key> kept) {
            // Most tasks take no lock, and should not meet at the guard. Only the owner's thread changes the set.
            if (held.isEmpty()) {
                return;
            }
            guard.lock();
            try {
                for (Key key : held) {
                    if (!kept.contains(key)) {
                        handOver(key);
                    }
                }
                held.retainAll(kept);
            } finally {
                guard.unlock();
            }
        }

        private void handOver(Key key) {
            Lock lock = Objects.requireNonNull(locks.get(key));
            Owner next = lock.waiters.poll();
            if (next == null) {
                locks.remove(key);
            } else {
                lock.holder = next;
                next.awaited = null;
                next.granted.signal();
            }
        }
    }
}
