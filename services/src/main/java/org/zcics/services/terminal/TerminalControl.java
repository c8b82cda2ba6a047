package org.zcics.services.terminal;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.SecurityCommands;
import org.zcics.runtime.command.TerminalCommands;
import org.zcics.services.region.CommandMethod;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.JavaProgram;
import org.zcics.services.region.Region;

/** The domain that has a region's terminals. */
public final class TerminalControl implements Domain {
    /** As many as fit on a row of the greeting. */
    private static final int TRANSACTIONS_LISTED = 15;

    private @Nullable Terminals terminals;

    public static Terminals of(Region region) {
        return region.domain(TerminalControl.class).terminals();
    }

    @Override
    public void install(Installation installation) {
        Region region = installation.region();
        terminals = new Terminals(region.codePage(), region.executor(), terminal -> new Conversation(terminal, region));
        installation.command(TerminalCommands.SEND, TerminalIo::send);
        installation.command(TerminalCommands.RECEIVE, TerminalIo::receive);
        installation.command(TerminalCommands.CONVERSE, TerminalIo::converse);
        installation.command(SecurityCommands.SIGNON, SignOnCommands::signOn);
        installation.command(SecurityCommands.SIGNOFF, SignOnCommands::signOff);
        CommandMethod verify = SignOnCommands::verify;
        installation.command(SecurityCommands.VERIFY_PASSWORD, verify);
        installation.command(SecurityCommands.VERIFY_PHRASE, verify);
        JavaProgram signOn = SignOn::run;
        installation.transaction(SignOn.CESN, signOn);
        installation.transaction(SignOn.CESF, signOn);
    }

    public Terminals terminals() {
        return Objects.requireNonNull(terminals, "the domain is not installed");
    }

    /** The first of the application's transactions. */
    static String transactionList(Region region) {
        Set<String> ids = region.transactions().definedIds();
        return ids.stream()
                .limit(TRANSACTIONS_LISTED)
                .collect(Collectors.joining(" ", "", ids.size() > TRANSACTIONS_LISTED ? " ..." : ""));
    }

    @Override
    public void close() {
        terminals().all().forEach(Terminal::disconnect);
    }
}
