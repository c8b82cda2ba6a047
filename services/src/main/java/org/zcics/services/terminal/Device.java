package org.zcics.services.terminal;

import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Outbound;

/**
 * The display behind a {@link Terminal}, to which it reports with {@link Terminal#input} and {@link
 * Terminal#disconnect}. Only one thread at a time writes or invites.
 */
public interface Device {
    /** Shows this soon, and at the latest with the next {@link #invite}. It may wait for a display that is slow. */
    void write(Outbound outbound);

    /** The region waits for input: the display must show all that was written, with its keyboard unlocked. */
    void invite();

    /** The region begins to answer a key, which locked the keyboard whatever was written before it. */
    default void inputTaken() {}

    /** Shows what was written, and ends the connection. It may be called again, and from any thread. */
    void close();

    /** Whether it takes SFE, SA and MF, and so colours and highlighting. */
    boolean hasExtendedAttributes();

    /** Where its passwords come from; null if it is in this process. */
    default @Nullable InetAddress peer() {
        return null;
    }

    /** What and where it is, for the log and for CEMT. */
    String description();
}
