package org.zcics.services.terminal;

import java.net.InetAddress;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.access.User;
import org.zcics.services.region.Abend;
import org.zcics.services.region.Attach;
import org.zcics.services.region.TaskTerminal;
import org.zcics.services.region.TerminalMemory;

/**
 * A 3270 display of the region. Threads take turns at it: input or queued work takes a thread from the region's
 * executor, which keeps the turn until nothing more waits. Only that thread may {@link #send} and {@link #receive}.
 */
public final class Terminal implements TaskTerminal {
    public static final int ID_LENGTH = 4;

    private static final Logger LOG = LoggerFactory.getLogger(Terminal.class);
    private static final String TERMINAL_LOST = "ATNI";

    /** What the region itself has put on the screen. */
    enum Showing {
        PROMPT,
        SIGN_ON,
        OTHER
    }

    private final String id;
    private final Device device;
    private final Terminals terminals;
    private final Attendant attendant;
    private final Turns turns = new Turns();
    private final TerminalMemory memory = new TerminalMemory();
    private final DarkFields darkFields = new DarkFields();
    private volatile @Nullable Tap tap;
    private volatile @Nullable User user;
    private Showing showing = Showing.OTHER;
    private boolean greets;

    /** Until then the device has the turn, so that nothing is written to one that is still negotiating. */
    private volatile boolean opened;

    /** Whether the device has been asked for input since it was last written to or read. */
    private boolean invited;

    Terminal(String id, Device device, Terminals terminals) {
        this.id = id;
        this.device = device;
        this.terminals = terminals;
        this.attendant = terminals.attendantFor(this);
    }

    @Override
    public String id() {
        return id;
    }

    CodePage codePage() {
        return terminals.codePage();
    }

    @Override
    public boolean hasExtendedAttributes() {
        return device.hasExtendedAttributes();
    }

    @Override
    public TerminalMemory memory() {
        return memory;
    }

    /** What and where the display is. */
    public String description() {
        return device.description();
    }

    /** Null if it is in this process. */
    public @Nullable InetAddress peer() {
        return device.peer();
    }

    /** Who signed on here; null if nobody has. */
    public @Nullable User user() {
        return user;
    }

    /** For a device that has checked its user already, before {@link #greet}, and for the thread that has the turn. */
    public void signOn(User newUser) {
        user = newUser;
        LOG.info("{} signed on at {} ({})", newUser, id, description());
    }

    void signOff() {
        User last = user;
        user = null;
        if (last != null) {
            LOG.info("{} signed off at {}", last, id);
        }
    }

    /** Signs off, and leaves nothing of the user's work for the next one. */
    void forgetUser() {
        signOff();
        memory.clear();
        attendant.forgetUser();
    }

    /** Whether the region needs no sign-on, or has one here that is still good. */
    boolean isAdmitted() {
        return attendant.admitsTasks();
    }

    /** Whether what needs an operator may be shown here now. */
    public boolean hasOperator() {
        return attendant.hasOperator();
    }

    public boolean isConnected() {
        return !turns.hasEnded();
    }

    /** The transaction that the next input will start, during a pseudo-conversation. */
    public Optional<String> nextTransaction() {
        return attendant.nextTransaction();
    }

    public @Nullable Tap tap() {
        return tap;
    }

    /** It monitors tasks from the next one on. */
    public void setTap(@Nullable Tap newTap) {
        tap = newTap;
    }

    @Override
    public void send(Outbound outbound) {
        if (turns.hasEnded()) {
            throw lost();
        }
        invited = false;
        showing = Showing.OTHER;
        Tap current = tap;
        if (current == null || current.sending(outbound)) {
            darkFields.written(outbound);
            device.write(outbound);
        }
    }

    /** Shows {@code panel} below a line for the next transaction, which then starts as if the screen were clear. */
    public void prompt(Panel panel) {
        panel.input("transaction", 1, 2, Screen.COLUMNS - 2, "")
                .text(2, 2, "Type a transaction on the line above, and press Enter.", Panel.Style.KEYS);
        show(panel, Showing.PROMPT);
    }

    void show(Panel panel, Showing kind) {
        send(panel.outbound(this, codePage()));
        showing = kind;
    }

    Showing showing() {
        return showing;
    }

    @Override
    public Inbound receive() throws InterruptedException {
        invite();
        Inbound input = turns.awaitInput();
        if (input == null) {
            throw lost();
        }
        received(input);
        attendant.taskHasInput();
        return input;
    }

    private Inbound received(Inbound input) {
        device.inputTaken();
        invited = false;
        if (showing != Showing.SIGN_ON) {
            darkFields.read(input, codePage(), memory.secrets());
        }
        Tap current = tap;
        if (current != null) {
            current.received(input);
        }
        return input;
    }

    private Abend lost() {
        return new Abend(TERMINAL_LOST, "terminal " + id + " has disconnected")
                .cancelling()
                .dumping(Abend.Dump.NEVER);
    }

    /**
     * Runs a task as soon as none has the terminal and it needs no sign-on, ahead of any input. {@code request} is asked at that moment, and
     * gives null if there is nothing left to start. If the terminal ends first, {@code dropped} is run instead.
     */
    public void start(Supplier<@Nullable Attach> request, Runnable dropped) {
        if (turns.add(new Turns.Work(() -> Optional.ofNullable(request.get()).ifPresent(attendant::start), dropped))) {
            wake();
        } else {
            dropped.run();
        }
    }

    /** Gives the calling thread the turn, once no task has it, until {@link #giveBack}. False if the terminal goes. */
    public boolean borrow() throws InterruptedException {
        return turns.take();
    }

    /** Passes the turn to a thread of the region's. */
    public void giveBack() {
        try {
            terminals.executor().execute(this::serve);
        } catch (RejectedExecutionException regionIsClosed) {
            disconnect();
            terminals.remove(this);
        }
    }

    /** For the device, once it is ready: shows the first screen and asks for input. */
    public void greet() {
        greets = true;
        open();
    }

    /** For the device, once it is ready: asks for input on a blank screen. */
    public void open() {
        opened = true;
        giveBack();
    }

    /** For the device: a key was pressed. */
    public void input(Inbound input) {
        if (turns.hasEnded()) {
            return;
        }
        if (turns.add(input)) {
            wake();
        } else {
            LOG.warn(
                    "Closed terminal {}: it sent over {} inputs or {} KB ahead",
                    id,
                    Turns.MAXIMUM_TYPED_AHEAD,
                    Turns.MAXIMUM_KILOBYTES_AHEAD);
            disconnect();
        }
    }

    /** Whether input has come that nothing has read yet. */
    public boolean hasInput() {
        return turns.hasInput();
    }

    /** Ends the terminal. A task that has it goes on until it next uses it, and the id is free once that has ended. */
    public void disconnect() {
        turns.end().forEach(work -> work.dropped().run());
        device.close();
        if (!opened || turns.tryTake()) {
            terminals.remove(this);
        }
    }

    private void wake() {
        if (turns.tryTake()) {
            giveBack();
        }
    }

    private void serve() {
        do {
            try {
                serveOne();
            } catch (Abend lost) {
                disconnect();
            } catch (RuntimeException | Error e) {
                LOG.error(
                        "Closed terminal {} after an internal error: {}",
                        id,
                        e.getClass().getName());
                LOG.debug("The error", e);
                disconnect();
            }
            if (turns.hasEnded()) {
                terminals.remove(this);
                return;
            }
        } while (!invited || !turns.tryLeave(isAdmitted()));
    }

    private void serveOne() {
        if (greets) {
            greets = false;
            attendant.greet();
        }
        Turns.Work work = isAdmitted() ? turns.pollWork() : null;
        if (work != null) {
            work.action().run();
            return;
        }
        Inbound input = turns.pollInput();
        if (input == null) {
            invite();
        } else {
            attendant.attend(received(input));
        }
    }

    private void invite() {
        if (!invited) {
            Tap current = tap;
            if (current != null) {
                current.awaitingInput();
            }
            invited = true;
            device.invite();
        }
    }

    @Override
    public String toString() {
        return id;
    }
}
