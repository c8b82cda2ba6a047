package org.zcics.services.terminal;

import java.util.Locale;
import java.util.Optional;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Screen;
import org.zcics.services.region.Attach;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Region;
import org.zcics.services.region.TerminalMemory;

/** A terminal's life in a region: which transaction each input starts, and what the operator hears when one fails. */
final class Conversation implements Attendant {
    private final Terminal terminal;
    private final Region region;

    /** What the last RETURN left for the next input. */
    private volatile Outcome.Ended pending = Outcome.FINISHED;

    Conversation(Terminal terminal, Region region) {
        this.terminal = terminal;
        this.region = region;
    }

    @Override
    public Optional<String> nextTransaction() {
        return Optional.ofNullable(pending.nextTransaction());
    }

    @Override
    public void greet() {
        terminal.prompt(Notices.greeting(terminal, region));
        // zCICS greets with a map, so its programs may ASSIGN MAPLINE before they have sent one.
        terminal.memory().setLastMap(new TerminalMemory.MapPlace(1, 1, Screen.ROWS, Screen.COLUMNS));
    }

    @Override
    public void attend(Inbound input) {
        String next = pending.nextTransaction();
        if (next != null) {
            run(resume(new Attach(next)).input(input));
        } else if (input.aid() == Aid.CLEAR) {
            terminal.send(Notices.BLANK);
        } else {
            String typed = CommandWords.of(input, region.codePage()).transaction();
            if (!typed.isEmpty()) {
                String id = region.transactions().find(typed) != null ? typed : typed.toUpperCase(Locale.ROOT);
                run(new Attach(id).input(terminal.showsPrompt() ? asFromBlankScreen(input) : input));
            }
        }
    }

    /** Programs expect {@code TRAN arguments} as a cleared screen sends it, with no SBA in front. */
    private static Inbound asFromBlankScreen(Inbound input) {
        byte[] text = input.bytes(input.fields().get(0));
        return Inbound.unformatted(input.aid(), text);
    }

    /** Between the tasks of a pseudo-conversation, a started task leaves it intact unless it is the awaited one. */
    @Override
    public void start(Attach attach) {
        run(attach.transaction().equals(pending.nextTransaction()) ? resume(attach) : attach);
    }

    private Attach resume(Attach attach) {
        Outcome.Ended left = pending;
        pending = Outcome.FINISHED;
        attach.commarea(left.commarea());
        return left.channel() == null ? attach : attach.channel(left.channel());
    }

    private void run(Attach first) {
        if (terminal.showsPrompt()) {
            terminal.send(Notices.ERASE);
        }
        Attach attach = first;
        while (terminal.isConnected()) {
            Outcome outcome = region.run(attach.terminal(terminal).monitor(terminal.tap()));
            if (!(outcome instanceof Outcome.Ended ended)) {
                pending = Outcome.FINISHED;
                terminal.send(Notices.failure(attach.transaction(), outcome, region));
                return;
            }
            String next = ended.nextTransaction();
            if (next == null) {
                return;
            }
            pending = ended;
            if (!ended.immediate()) {
                return;
            }
            attach = resume(new Attach(next));
        }
    }
}
