package org.zcics.services.terminal;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.Attach;

/** Stands in for a region: shows a form, and echoes what was typed. PF5 floods the terminal; PF9 never answers. */
public final class EchoAttendant implements Attendant {
    private final Terminal terminal;

    private EchoAttendant(Terminal terminal) {
        this.terminal = terminal;
    }

    public static Terminals terminals(Executor executor) {
        return new Terminals(CodePage.DEFAULT, executor, EchoAttendant::new);
    }

    private Panel form() {
        return new Panel()
                .text(1, 2, "Terminal " + terminal.id())
                .text(3, 2, "Name:")
                .input("name", 3, 8, 10, "")
                .text(4, 2, "Town:")
                .input("town", 4, 8, 10, "Rome");
    }

    @Override
    public void greet() {
        send(form());
    }

    @Override
    public void attend(Inbound input) {
        while (input.aid() == Aid.PF5) {
            send(form().text(10, 2, "x".repeat(70)));
        }
        while (input.aid() == Aid.PF9) {
            send(form().text(10, 2, "Working"));
            LockSupport.parkNanos(50_000_000);
        }
        Panel.Reply reply = form().read(input, terminal.codePage());
        String typed =
                reply.typed("name").orElse("-") + "/" + reply.typed("town").orElse("-");
        send(form().text(6, 2, reply.aid() + " " + typed));
    }

    private void send(Panel panel) {
        terminal.send(panel.outbound(terminal, terminal.codePage()));
    }

    @Override
    public void start(Attach attach) {
        throw new UnsupportedOperationException("there is no region");
    }

    @Override
    public Optional<String> nextTransaction() {
        return Optional.empty();
    }
}
