package org.zcics.services.region;

/** What a domain keeps for one task. Only that task's thread calls it. */
public interface TaskState {
    /** A linked program has returned, or has been unwound by an abend. */
    default void levelEnded(Level level) {}

    /** The task's last program has ended normally. Throwing an {@link Abend} here still makes the task fail. */
    default void commit() {}

    /** The task is over, and its terminal has not heard of that yet. Lets go of whatever it held. */
    default void ended(boolean abended) {}
}
