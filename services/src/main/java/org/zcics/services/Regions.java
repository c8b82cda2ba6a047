package org.zcics.services;

import org.zcics.runtime.application.Application;
import org.zcics.runtime.resource.Resources;
import org.zcics.services.access.Access;
import org.zcics.services.bms.Bms;
import org.zcics.services.cemt.MasterTerminal;
import org.zcics.services.channel.ChannelControl;
import org.zcics.services.counter.CounterControl;
import org.zcics.services.edf.Cedf;
import org.zcics.services.file.FileControl;
import org.zcics.services.general.GeneralControl;
import org.zcics.services.interval.IntervalControl;
import org.zcics.services.program.ProgramControl;
import org.zcics.services.queue.TemporaryStorageControl;
import org.zcics.services.recovery.RecoveryControl;
import org.zcics.services.region.Region;
import org.zcics.services.region.RegionBuilder;
import org.zcics.services.storage.StorageControl;
import org.zcics.services.terminal.TerminalControl;
import org.zcics.services.transientdata.TransientDataControl;

/** Puts the domains together. */
public final class Regions {
    private Regions() {}

    /** A builder that has every domain which needs no settings of its own. */
    public static RegionBuilder builder(Application application) {
        return Region.builder(application)
                .resources(Resources.of(application))
                .domain(new Access())
                .domain(new TerminalControl())
                .domain(new Cedf())
                .domain(new GeneralControl())
                .domain(new ProgramControl())
                .domain(new StorageControl())
                .domain(new ChannelControl())
                .domain(new TemporaryStorageControl())
                .domain(new IntervalControl())
                .domain(new Bms())
                .domain(new RecoveryControl())
                .domain(new FileControl())
                .domain(new TransientDataControl())
                .domain(new CounterControl())
                .domain(new MasterTerminal());
    }
}
