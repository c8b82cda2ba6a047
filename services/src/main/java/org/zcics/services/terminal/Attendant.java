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

    /** The transaction that the next input will start. Any thread may ask. */
    Optional<String> nextTransaction();
}
