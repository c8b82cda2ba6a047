package org.zcics.services.store;

/** A wait for a lock ended without it: it would have been a deadlock, or the thread was interrupted. */
public final class LockWaitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean deadlock;

    private LockWaitException(boolean deadlock, String message) {
        super(message, null, false, false);
        this.deadlock = deadlock;
    }

    static LockWaitException deadlock() {
        return new LockWaitException(true, "deadlock: the lock's holder is waiting for this task");
    }

    static LockWaitException interrupted() {
        return new LockWaitException(false, "interrupted while waiting for a lock");
    }

    public boolean isDeadlock() {
        return deadlock;
    }
}
