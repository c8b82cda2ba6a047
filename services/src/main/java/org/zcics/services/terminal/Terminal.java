package org.zcics.services.terminal;

import java.util.concurrent.RejectedExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.text.CodePage;

/**
 * A 3270 display of the region. Threads take turns at it: input or queued work takes a thread from the region's
 * executor, which keeps the turn until nothing more waits. Only that thread may {@link #send} and {@link #receive}.
 */
public final class Terminal {
    public static final int ID_LENGTH = 4;

    private static final Logger LOG = LoggerFactory.getLogger(Terminal.class);

    private final String id;
    private final Device device;
    private final Terminals terminals;
    private final Attendant attendant;
    private final Turns turns = new Turns();

    /** Whether the device has been asked for input since it was last written to or read. */
    private boolean invited;

    Terminal(String id, Device device, Terminals terminals) {
        this.id = id;
        this.device = device;
        this.terminals = terminals;
        this.attendant = terminals.attendantFor(this);
    }

    /** Up to four characters, without trailing blanks. */
    public String id() {
        return id;
    }

    public CodePage codePage() {
        return terminals.codePage();
    }

    public boolean hasExtendedAttributes() {
        return device.hasExtendedAttributes();
    }

    /** What and where the display is. */
    public String description() {
        return device.description();
    }

    /** Throws {@link TerminalLostException} if the terminal has gone. */
    public void send(Outbound outbound) {
        if (turns.hasEnded()) {
            throw new TerminalLostException(id);
        }
        invited = false;
        device.write(outbound);
    }

    /** Unlocks the keyboard and waits for a key. Throws {@link TerminalLostException} if the terminal goes first. */
    public Inbound receive() {
        invite();
        try {
            Inbound input = turns.awaitInput();
            if (input != null) {
                invited = false;
                return input;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new TerminalLostException(id);
    }

    /** Runs {@code work} as soon as no task has the terminal, ahead of any input. False if the terminal has gone. */
    public boolean queue(Runnable work) {
        boolean accepted = turns.add(work);
        wake();
        return accepted;
    }

    /** For the device: shows the first screen and asks for input. */
    public void greet() {
        queue(attendant::greet);
    }

    /** For the device: asks for input on a blank screen. */
    public void open() {
        wake();
    }

    /** For the device: a key was pressed. */
    public void input(Inbound input) {
        if (turns.hasEnded()) {
            return;
        }
        if (turns.add(input)) {
            wake();
        } else {
            LOG.warn("Closed terminal {}: it sent over {} inputs ahead", id, Turns.MAXIMUM_TYPED_AHEAD);
            disconnect();
        }
    }

    /** Whether input has come that nothing has read yet. */
    public boolean hasInput() {
        return turns.hasInput();
    }

    /** Ends the terminal. A task that has it goes on until it next uses it, and the id is free once that has ended. */
    public void disconnect() {
        turns.end();
        device.close();
        if (turns.tryTake()) {
            terminals.remove(this);
        }
    }

    private void wake() {
        if (turns.tryTake()) {
            try {
                terminals.executor().execute(this::serve);
            } catch (RejectedExecutionException regionIsClosing) {
                disconnect();
                terminals.remove(this);
            }
        }
    }

    private void serve() {
        do {
            try {
                serveOne();
            } catch (TerminalLostException e) {
                disconnect();
            } catch (RuntimeException | Error e) {
                LOG.error("Closed terminal {} after an internal error: {}", id, e.toString());
                LOG.debug("The error", e);
                disconnect();
            }
            if (turns.hasEnded()) {
                terminals.remove(this);
                return;
            }
        } while (!invited || !turns.tryLeave());
    }

    private void serveOne() {
        Runnable work = turns.pollWork();
        if (work != null) {
            work.run();
            return;
        }
        Inbound input = turns.pollInput();
        if (input == null) {
            invite();
        } else {
            invited = false;
            attendant.attend(input);
        }
    }

    private void invite() {
        if (!invited) {
            invited = true;
            device.invite();
        }
    }

    @Override
    public String toString() {
        return id;
    }
}
