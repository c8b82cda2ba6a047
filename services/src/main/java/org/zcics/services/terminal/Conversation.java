package org.zcics.services.terminal;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Screen;
import org.zcics.services.access.Access;
import org.zcics.services.access.User;
import org.zcics.services.region.Abend;
import org.zcics.services.region.Attach;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Region;
import org.zcics.services.region.TerminalMemory;

/** A terminal's life in a region: which transaction each input starts, and what the operator hears when one fails. */
final class Conversation implements Attendant {
    private static final String NOT_AUTHORISED = "AEY7";

    private final Terminal terminal;
    private final Region region;
    private final Access access;

    /** What the last RETURN left for the next input. */
    private volatile Outcome.Ended pending = Outcome.FINISHED;

    /** The user of the latest task; null if it needed none. */
    private volatile @Nullable User taskUser;

    Conversation(Terminal terminal, Region region) {
        this.terminal = terminal;
        this.region = region;
        this.access = Access.of(region);
    }

    @Override
    public boolean admitsTasks() {
        return admits(terminal.user());
    }

    private boolean admits(@Nullable User user) {
        return user == null ? !access.requiresSignOn() : access.isCurrent(user);
    }

    @Override
    public boolean hasOperator() {
        User user = terminal.user();
        return admits(user) && (user == null || user.isOperator());
    }

    /** A task keeps its user through a SIGNOFF, and through a SIGNON that changes that user's password. */
    @Override
    public void taskHasInput() {
        User began = taskUser;
        User now = terminal.user();
        if (!admits(began) && !(began != null && now != null && now.name().equals(began.name()) && admits(now))) {
            throw new Abend(NOT_AUTHORISED, "its user must sign on anew")
                    .cancelling()
                    .dumping(Abend.Dump.NEVER);
        }
    }

    @Override
    public void forgetUser() {
        pending = Outcome.FINISHED;
    }

    @Override
    public Optional<String> nextTransaction() {
        return Optional.ofNullable(pending.nextTransaction());
    }

    @Override
    public void greet() {
        if (admitsTasks()) {
            terminal.prompt(Notices.greeting(terminal, region));
        } else {
            new SignOn(terminal, region).ask();
        }
        // zCICS greets with a map, so its programs may ASSIGN MAPLINE before they have sent one.
        terminal.memory().setLastMap(new TerminalMemory.MapPlace(1, 1, Screen.ROWS, Screen.COLUMNS));
    }

    @Override
    public void attend(Inbound input) {
        String next = pending.nextTransaction();
        if (terminal.showing() == Terminal.Showing.SIGN_ON || !admitsTasks()) {
            signOn(input);
        } else if (next != null) {
            run(resume(new Attach(next)).input(input));
        } else if (input.aid() == Aid.CLEAR) {
            terminal.send(Notices.BLANK);
        } else {
            String typed = CommandWords.of(input, region.codePage()).transaction();
            if (!typed.isEmpty()) {
                String id = region.transactions().find(typed) != null ? typed : typed.toUpperCase(Locale.ROOT);
                run(new Attach(id)
                        .input(terminal.showing() == Terminal.Showing.PROMPT ? asFromBlankScreen(input) : input));
            }
        }
    }

    private void signOn(Inbound input) {
        if (!admitsTasks()) {
            terminal.forgetUser();
        }
        try {
            new SignOn(terminal, region).attend(input);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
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
        if (terminal.showing() != Terminal.Showing.OTHER) {
            terminal.send(Notices.ERASE);
        }
        Attach attach = first;
        while (terminal.isConnected()) {
            User user = terminal.user();
            taskUser = user;
            attach.terminal(terminal).monitor(terminal.tap()).user(user == null ? Attach.DEFAULT_USER : user.name());
            Outcome outcome = region.run(attach);
            if (!admitsTasks()) {
                terminal.forgetUser();
            }
            if (!(outcome instanceof Outcome.Ended ended)) {
                pending = Outcome.FINISHED;
                terminal.send(Notices.failure(attach.transaction(), outcome, region));
                return;
            }
            String next = ended.nextTransaction();
            if (next == null || !admitsTasks()) {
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
