package org.zcics.services.edf;

import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.Screen;
import org.zcics.services.terminal.Terminal;

/** EDF on the watched terminal itself. It keeps a model of the tasks' screen, and puts that back for their input. */
final class SharedScreen implements Stage {
    private final Terminal terminal;
    private final Screen tasksScreen = new Screen();

    /** Whether the display shows one of EDF's screens. */
    private boolean covered;

    /** Whether the terminal's traffic at this moment is EDF's own. */
    private boolean ownTraffic;

    SharedScreen(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    @Override
    public Inbound converse(Outbound screen) throws InterruptedException {
        covered = true;
        ownTraffic = true;
        try {
            terminal.send(screen);
            return terminal.receive();
        } finally {
            ownTraffic = false;
        }
    }

    @Override
    public void leave(String notice) {
        if (covered && !ownTraffic) {
            covered = false;
            terminal.send(tasksScreen.repaint());
        }
    }

    /** Until any key is pressed. */
    void showTasksScreen() throws InterruptedException {
        converse(tasksScreen.repaint());
    }

    @Override
    public boolean passes(Outbound outbound) {
        if (!ownTraffic) {
            tasksScreen.write(outbound);
        }
        return ownTraffic || !covered;
    }

    @Override
    public void received(Inbound input) {
        if (!ownTraffic) {
            tasksScreen.read(input);
        }
    }
}
