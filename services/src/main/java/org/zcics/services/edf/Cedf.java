package org.zcics.services.edf;

import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.Task;
import org.zcics.services.terminal.CommandWords;
import org.zcics.services.terminal.OperatorsOnly;
import org.zcics.services.terminal.Panel;
import org.zcics.services.terminal.Terminal;
import org.zcics.services.terminal.TerminalControl;

/** The transaction that turns EDF on and off: {@code CEDF [terminal][,ON|,OFF]}. */
public final class Cedf implements Domain {
    private static final List<String> MODES = List.of("ON", "OFF");

    @Override
    public void install(Installation installation) {
        installation.transaction("CEDF", new OperatorsOnly(this::run));
    }

    private void run(Task task) {
        Inbound input = task.takeFirstInput();
        if (input == null || !(task.terminal() instanceof Terminal own)) {
            return;
        }
        String arguments = CommandWords.of(input, task.region().codePage()).arguments();
        own.prompt(notice(obey(arguments.toUpperCase(Locale.ROOT), own, task)));
    }

    static Panel notice(String text) {
        return new Panel().text(4, 2, "CEDF", Panel.Style.BRIGHT).text(4, 8, text);
    }

    /** Gives the answer for the operator. Synchronized, so that two terminals cannot begin to watch each other. */
    private synchronized String obey(String arguments, Terminal own, Task task) {
        List<String> words = List.of(StringUtils.split(arguments, ", "));
        String mode =
                !words.isEmpty() && MODES.contains(words.get(words.size() - 1)) ? words.get(words.size() - 1) : "";
        int others = words.size() - (mode.isEmpty() ? 0 : 1);
        if (others > 1) {
            return "Type CEDF, or CEDF and a terminal; add ,OFF to end EDF.";
        }
        String id = others == 0 ? own.id() : words.get(0);
        Terminal watched = TerminalControl.of(task.region()).find(id).orElse(null);
        if (watched == null) {
            return "There is no terminal " + id + ".";
        }
        Session running = sessionAt(watched);
        if (running != null && running.monitor() != own && watched != own) {
            return "EDF is on at " + id + " already, shown at "
                    + running.monitor().id() + ".";
        }
        if (mode.equals("OFF")) {
            watched.setTap(null);
            return "EDF is off at " + id + ".";
        }
        Session here = sessionAt(own);
        if (watched != own && here != null && here.monitor() != own) {
            return "This terminal is being watched from " + here.monitor().id() + ", so it cannot watch another.";
        }
        watched.setTap(new Session(watched, watched == own ? new SharedScreen(own) : new SecondTerminal(own)));
        return watched == own ? "EDF is on at this terminal." : "EDF is on at " + id + ". Its tasks will stop here.";
    }

    private static @Nullable Session sessionAt(Terminal terminal) {
        return terminal.tap() instanceof Session session && session.monitor().isConnected() ? session : null;
    }
}
