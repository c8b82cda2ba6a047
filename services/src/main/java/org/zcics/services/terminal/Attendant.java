package org.zcics.services.terminal;

import java.util.Optional;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.services.region.Attach;

/** Serves one terminal between tasks. It is called by the thread that has the terminal's turn. */
interface Attendant {
    void greet();

    /** Answers input that no task was waiting for. */
    void attend(Inbound input);

    /** Runs a task that no input asked for. */
    void start(Attach attach);

    /** Whether tasks may start here. Until they may, the work for the terminal waits. Any thread may ask. */
    default boolean admitsTasks() {
        return true;
    }

    /** Whether what needs an operator may be shown here. Any thread may ask. */
    default boolean hasOperator() {
        return true;
    }

    /** Called when a task has read input. Throws an abend if its user may no longer work. */
    default void taskHasInput() {}

    /** Drops what the last user's tasks left for the next one. */
    default void forgetUser() {}

    /** The transaction that the next input will start. Any thread may ask. */
    Optional<String> nextTransaction();
}
