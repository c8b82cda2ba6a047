package org.zcics.services.terminal;

import org.zcics.runtime.datastream.Inbound;

/** Serves one terminal between tasks. It is called by the thread that has the terminal's turn. */
public interface Attendant {
    void greet();

    /** Answers input that no task was waiting for. */
    void attend(Inbound input);
}
