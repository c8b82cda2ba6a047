package org.zcics.services.terminal;

import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.services.region.TaskMonitor;

/** Monitors each task of a terminal, and hears the terminal's traffic, on the thread that has its turn. */
public interface Tap extends TaskMonitor {
    /** Returns false to keep the write from the display. */
    boolean sending(Outbound outbound);

    /** The keyboard is about to be unlocked. */
    void awaitingInput();

    void received(Inbound input);
}
