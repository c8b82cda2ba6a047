package org.zcics.services.transientdata;

import org.zcics.runtime.command.Condition;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Task;

/** A transient data queue. What a kind of queue cannot do raises INVREQ. */
interface TdQueue {
    default void write(Task task, byte[] item) {
        throw new ConditionException(Condition.INVREQ, 0);
    }

    /** Takes the oldest item, or raises QZERO. Without {@code wait}, raises QBUSY rather than wait for another task. */
    default byte[] read(Task task, boolean wait) {
        throw new ConditionException(Condition.INVREQ, 0);
    }

    default void delete(Task task) {
        throw new ConditionException(Condition.INVREQ, 0);
    }

    /** The committed items that wait to be read; 0 for a kind of queue that keeps none. */
    default long count() {
        return 0;
    }

    /** Called when tasks can run. */
    default void start() {}

    default void close() {}
}
