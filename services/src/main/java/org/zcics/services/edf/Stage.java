package org.zcics.services.edf;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.services.terminal.Terminal;

/** Where EDF shows its screens. It is used by the thread that has the watched terminal's turn. */
sealed interface Stage permits SharedScreen, SecondTerminal {
    Terminal terminal();

    /** Shows a screen and waits for a key; null if there is no longer anywhere to show it. */
    @Nullable
    Inbound converse(Outbound screen) throws InterruptedException;

    /** Stands aside until the next screen. {@code notice} is for a terminal that would otherwise show a stale one. */
    void leave(String notice);

    /** Whether a write to the watched terminal may reach its display now. */
    default boolean passes(Outbound outbound) {
        return true;
    }

    default void received(Inbound input) {}
}
