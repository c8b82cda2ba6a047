package org.zcics.services.region;

import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;

/** A task's terminal. Tasks write and read it through {@link Task}, one task at a time. */
public interface TaskTerminal {
    /** Up to four characters. */
    String id();

    /** Whether it takes colour and highlighting. */
    boolean hasExtendedAttributes();

    /** Throws an {@link Abend} if the terminal is gone. */
    void send(Outbound record);

    /** Unlocks the keyboard and waits for input. Throws an {@link Abend} if the terminal is gone. */
    Inbound receive() throws InterruptedException;

    /** The same one for the terminal's whole life. */
    TerminalMemory memory();
}
