package org.zcics.services.cemt;

import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.terminal.OperatorsOnly;

/** Supplies the transaction CEMT. */
public final class MasterTerminal implements Domain {
    @Override
    public void install(Installation installation) {
        installation.transaction("CEMT", new OperatorsOnly(task -> new Conversation(task).run()));
    }
}
