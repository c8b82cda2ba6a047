package org.zcics.bench.region;

import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.services.region.Attach;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Region;
import org.zcics.services.region.TaskTerminal;
import org.zcics.services.region.TerminalMemory;

/** A terminal without a network, whose inquiries run on the calling thread. */
final class Clerk implements TaskTerminal {
    private final Region region;
    private final String id;
    private final TerminalMemory memory = new TerminalMemory();
    private byte[] commarea;
    private byte[] screen = {};

    Clerk(Region region, String id) {
        this.region = region;
        this.id = id;
        commarea = run(region, new Attach(Inquiry.TRANSACTION).terminal(this)).commarea();
    }

    static Outcome.Ended run(Region region, Attach attach) {
        Outcome outcome = region.run(attach);
        if (outcome instanceof Outcome.Ended ended) {
            return ended;
        }
        throw new IllegalStateException(outcome.toString());
    }

    void inquire() {
        Attach attach = new Attach(Inquiry.TRANSACTION).terminal(this).commarea(commarea);
        commarea = run(region, attach.input(new Inbound(Inquiry.anyRequest()))).commarea();
        Inquiry.requireAccount(screen, screen.length);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public boolean hasExtendedAttributes() {
        return true;
    }

    @Override
    public void send(Outbound record) {
        screen = record.body();
    }

    @Override
    public Inbound receive() {
        throw new IllegalStateException("a pseudo-conversational task has waited for input");
    }

    @Override
    public TerminalMemory memory() {
        return memory;
    }
}
