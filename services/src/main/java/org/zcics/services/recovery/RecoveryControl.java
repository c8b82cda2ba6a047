package org.zcics.services.recovery;

import java.util.List;
import org.zcics.runtime.command.IntervalCommands;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.command.RecoveryCommands;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;

/** Serves SYNCPOINT, ENQ and DEQ. */
public final class RecoveryControl implements Domain {
    private final Enqueues enqueues = new Enqueues();

    @Override
    public void install(Installation installation) {
        installation.command(RecoveryCommands.SYNCPOINT, call -> {
            TaskWork work = TaskWork.of(call.task());
            if (call.has(Option.ROLLBACK)) {
                work.rollback();
            } else {
                work.commit();
            }
        });
        installation.command(IntervalCommands.ENQ, enqueues::enqueue);
        installation.command(IntervalCommands.DEQ, enqueues::dequeue);
    }

    /** The ENQs that this region's tasks hold or wait for. */
    public List<Enqueue> enqueues() {
        return enqueues.all();
    }
}
