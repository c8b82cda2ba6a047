package org.zcics.services.region;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.machine.Tracer;
import org.zcics.runtime.resource.Resources;
import org.zcics.services.store.Store;

/** A region's settings. Each has a default but the application. */
public final class RegionBuilder {
    private static final int MEGABYTE = 1 << 20;

    final Application application;
    final List<Domain> domains = new ArrayList<>();
    Resources resources = Resources.NONE;
    Clock clock = Clock.system(ZoneId.systemDefault());
    boolean interpret;
    Tracer tracer = Tracer.NONE;

    @Nullable
    Path dumpFolder;

    Store store = Store.temporary();
    Path dataFolder = Path.of(".");

    @Nullable
    Callable<Application> newCopies;

    String applid = "ZCICS";
    String sysid = "ZCIC";
    int cwaSize = 3584;
    int taskStorage = 64 * MEGABYTE;
    int sharedStorage = 64 * MEGABYTE;
    int maximumTasks = 2000;
    Duration taskQueueTime = Duration.ofSeconds(30);
    Duration runawayTime = Duration.ofSeconds(10);

    RegionBuilder(Application application) {
        this.application = application;
    }

    public RegionBuilder domain(Domain domain) {
        domains.add(domain);
        return this;
    }

    public RegionBuilder resources(Resources definitions) {
        resources = definitions;
        return this;
    }

    /** The date and time that programs see. Limits on running and waiting go by real time. */
    public RegionBuilder clock(Clock source) {
        clock = source;
        return this;
    }

    /** Whether to leave translated code unused. */
    public RegionBuilder interpret(boolean always) {
        interpret = always;
        return this;
    }

    public RegionBuilder tracer(Tracer ofEveryTask) {
        tracer = ofEveryTask;
        return this;
    }

    /** Where dumps go. Without it, DUMP writes to the log, and an abend only its report. */
    public RegionBuilder dumpFolder(Path folder) {
        dumpFolder = folder;
        return this;
    }

    /** The region closes it. Without one, what tasks store is gone when the region ends. */
    public RegionBuilder store(Store durable) {
        store = durable;
        return this;
    }

    /** Where the files of extrapartition queues are. */
    public RegionBuilder dataFolder(Path folder) {
        dataFolder = folder;
        return this;
    }

    /** Opens the application as it is now, for a NEWCOPY. The region closes what it gives. */
    public RegionBuilder newCopies(Callable<Application> opener) {
        newCopies = opener;
        return this;
    }

    /** What ASSIGN APPLID and SYSID give. */
    public RegionBuilder names(String applicationId, String systemId) {
        applid = applicationId;
        sysid = systemId;
        return this;
    }

    public RegionBuilder cwaSize(int bytes) {
        cwaSize = bytes;
        return this;
    }

    /** The bytes that one task may hold, and that all may hold as SHARED. */
    public RegionBuilder storage(int forTask, int shared) {
        taskStorage = forTask;
        sharedStorage = shared;
        return this;
    }

    /** A task beyond {@code count} waits for another to end, and abends after {@code queueTime}. */
    public RegionBuilder maximumTasks(int count, Duration queueTime) {
        maximumTasks = count;
        taskQueueTime = queueTime;
        return this;
    }

    /** How long a task may run without waiting for anything before it abends AICA. */
    public RegionBuilder runawayTime(Duration limit) {
        runawayTime = limit;
        return this;
    }

    public Region build() {
        Region region = new Region(this);
        region.install();
        return region;
    }
}
