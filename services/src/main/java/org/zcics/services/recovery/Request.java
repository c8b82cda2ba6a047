package org.zcics.services.recovery;

import org.zcics.runtime.command.Condition;
import org.zcics.services.region.Abend;
import org.zcics.services.region.ConditionException;
import org.zcics.services.store.LockWaitException;
import org.zcics.services.store.StoreException;

/** Who is asking the store, which decides how the task hears of a deadlock or of a fault. */
public enum Request {
    FILE("AFCF"),
    QUEUE("AKCS"),
    COUNTER("AKCS"),
    START("AKCS"),
    ENQ("AKCS");

    private static final int FILE_FULL = 100;
    private static final int FILE_ERROR = 120;
    private static final int COUNTER_SERVER_ERROR = 301;

    private final String deadlockAbend;

    Request(String deadlockAbend) {
        this.deadlockAbend = deadlockAbend;
    }

    Abend deadlock(LockWaitException cause) {
        return new Abend(deadlockAbend, String.valueOf(cause.getMessage())).dumping(Abend.Dump.NEVER);
    }

    RuntimeException fault(StoreException cause) {
        boolean full = cause.kind() == StoreException.Kind.FULL;
        return switch (this) {
            case FILE ->
                full
                        ? new ConditionException(Condition.NOSPACE, FILE_FULL)
                        : new ConditionException(Condition.IOERR, FILE_ERROR);
            case QUEUE -> new ConditionException(full ? Condition.NOSPACE : Condition.IOERR, 0);
            case START -> new ConditionException(Condition.IOERR, 0);
            case COUNTER -> new ConditionException(Condition.INVREQ, COUNTER_SERVER_ERROR);
            // ENQ has no condition for this, and a program that went on would run unprotected.
            case ENQ -> TaskWork.failure(cause);
        };
    }
}
