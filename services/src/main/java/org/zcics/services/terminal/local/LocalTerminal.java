package org.zcics.services.terminal.local;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.services.terminal.Device;
import org.zcics.services.terminal.Terminal;
import org.zcics.services.terminal.Terminals;

/** A terminal whose operator is a thread of this process. Its monitor guards whatever {@code display} changes. */
final class LocalTerminal implements Device {
    private final String description;
    private final Consumer<Outbound> display;
    private final Terminal terminal;

    /** Whether the region waits for input, and has written nothing since. */
    private boolean invited;

    private boolean closed;

    LocalTerminal(Terminals terminals, String description, Consumer<Outbound> display) {
        this.description = description;
        this.display = display;
        this.terminal = terminals.connect(this);
    }

    Terminal terminal() {
        return terminal;
    }

    synchronized void input(Inbound inbound) {
        invited = false;
        terminal.input(inbound);
    }

    /** Whether the region wants input, or has closed the terminal and so will write no more. */
    synchronized boolean isUnlocked() {
        return invited || closed;
    }

    /** Tests {@code condition} now and after each change, and returns false if it did not come true in time. */
    synchronized boolean await(BooleanSupplier condition, Duration limit) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            long left = limit.toNanos() - (System.nanoTime() - start);
            if (left <= 0 || closed) {
                return false;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return true;
    }

    synchronized boolean isClosed() {
        return closed;
    }

    @Override
    public synchronized void write(Outbound outbound) {
        invited = false;
        display.accept(outbound);
        notifyAll();
    }

    @Override
    public synchronized void invite() {
        // A started task may end just after a key was pressed; the answer to that key is still to come.
        invited = !terminal.hasInput();
        notifyAll();
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    @Override
    public boolean hasExtendedAttributes() {
        return true;
    }

    @Override
    public String description() {
        return description;
    }
}
