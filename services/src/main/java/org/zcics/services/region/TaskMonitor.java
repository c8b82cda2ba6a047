package org.zcics.services.region;

/** Watches one task, on that task's thread, as CEDF does. It may keep the task waiting, or throw an {@link Abend}. */
public interface TaskMonitor {
    /** A program's prolog has run. */
    default void programStarted(Task task) {}

    /** Not called for a command that says NOEDF, nor for a program that is defined with CEDF(NO). */
    default void beforeCommand(Call call) {}

    /** The EIB holds the response, and no handler has been branched to yet. */
    default void afterCommand(Call call) {}

    /** The abending program's storage is still there. */
    default void abended(Task task, AbendRecord abend) {}

    default void taskEnded(Task task, Outcome outcome) {}
}
