package org.zcics.services.edf;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.services.region.Abend;
import org.zcics.services.terminal.Terminal;

/** EDF on another terminal, which the watched task borrows. Losing that one ends EDF, and not the task. */
final class SecondTerminal implements Stage {
    private final Terminal terminal;
    private boolean borrowed;

    SecondTerminal(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    @Override
    public @Nullable Inbound converse(Outbound screen) throws InterruptedException {
        borrowed = borrowed || terminal.borrow();
        if (!terminal.hasOperator()) {
            return null;
        }
        try {
            terminal.send(screen);
            return terminal.receive();
        } catch (Abend lost) {
            return null;
        }
    }

    @Override
    public void leave(String notice) {
        if (!borrowed) {
            return;
        }
        borrowed = false;
        try {
            terminal.prompt(Cedf.notice(notice));
        } catch (Abend lost) {
            // There is no one left to tell.
        } finally {
            terminal.giveBack();
        }
    }
}
