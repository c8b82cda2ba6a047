package org.zcics.services.cemt;

import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;

/** Supplies the transaction CEMT. */
public final class MasterTerminal implements Domain {
    @Override
    public void install(Installation installation) {
        installation.transaction("CEMT", task -> new Conversation(task).run());
    }
}
