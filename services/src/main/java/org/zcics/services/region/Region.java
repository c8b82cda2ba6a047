package org.zcics.services.region;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.LinkageCommands;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.CommandHandler;
import org.zcics.runtime.machine.SharedStorage;
import org.zcics.runtime.machine.Statistics;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.resource.TransactionDefinition;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.store.Store;

/** A running CICS system. Safe for many threads. */
public final class Region implements AutoCloseable {
    static final Logger LOG = LoggerFactory.getLogger(Region.class);

    private static final int TASK_NUMBERS = 9_999_999;
    /** How long running tasks have to finish when the region closes. */
    public static final Duration GRACE = Duration.ofSeconds(10);

    final RegionBuilder settings;
    final Cwa cwa;
    final Dumps dumps;

    /** Filled before the first task, and only read after that. */
    final List<Consumer<Task>> atTaskStart = new ArrayList<>();

    private final CodePage codePage;
    private final List<Domain> domains;
    private final Programs programs;
    private final Transactions transactions;
    private final SharedStorage sharedStorage;
    /** Filled before the first task, and only read after that. */
    private final IdentityHashMap<Command, CommandHandler> handlers = new IdentityHashMap<>();

    private final Activity activity = new Activity();
    /** Several, a power of two, so that tasks which end together seldom meet at one. */
    private final Statistics[] statistics =
            Stream.generate(Statistics::new).limit(16).toArray(Statistics[]::new);

    private final TaskThreads executor = new TaskThreads();
    private final SpacePool spaces;
    private final RunningTasks tasks;
    /** Only its middle counts tasks. The rest keeps other objects out of the one cache line that all tasks write. */
    private final AtomicLongArray attached = new AtomicLongArray(32);

    private final CountDownLatch shutdownRequest = new CountDownLatch(1);
    private volatile boolean closed;

    Region(RegionBuilder settings) {
        this.settings = settings;
        codePage = CodePage.named(settings.application.codePage());
        domains = List.copyOf(settings.domains);
        programs = new Programs(
                settings.application, settings.resources.programs(), settings.interpret, settings.newCopies);
        transactions = new Transactions(settings.resources.transactions());
        sharedStorage = new SharedStorage(settings.sharedStorage);
        spaces = new SpacePool(settings.taskStorage, sharedStorage);

        tasks = new RunningTasks(settings.maximumTasks);
        cwa = new Cwa(settings.cwaSize);
        dumps = new Dumps(settings.dumpFolder);
    }

    /** A builder without domains; {@code Regions.builder} has the standard ones. */
    public static RegionBuilder builder(Application application) {
        return new RegionBuilder(application);
    }

    void install() {
        handlers.put(LinkageCommands.ENTER, Prolog::enter);
        handlers.put(LinkageCommands.LEAVE, Prolog::leave);
        handlers.put(LinkageCommands.LOCATE_EIB, Prolog::locateEib);
        Installation installation = new Installation(this, handlers);
        HandleCommands.install(installation);
        domains.forEach(domain -> domain.install(installation));
        domains.forEach(Domain::start);
    }

    /** Runs a task to its end on the calling thread. */
    public Outcome run(Attach attach) {
        TransactionDefinition definition = attach.program != null
                ? new TransactionDefinition(attach.transaction, attach.program.name())
                : transactions.find(attach.transaction);
        if (definition == null) {
            return Outcome.Refused.UNKNOWN_TRANSACTION;
        }
        if (!definition.enabled()) {
            return Outcome.Refused.DISABLED;
        }
        if (closed) {
            return Outcome.Refused.SHUTTING_DOWN;
        }
        int place = tasks.reserve(settings.taskQueueTime);
        if (place == RunningTasks.NO_PLACE) {
            LOG.error(
                    "{} abended {}: {} tasks are running already",
                    Dumps.printable(definition.id()),
                    Abend.TOO_MANY_TASKS,
                    settings.maximumTasks);
            return new Outcome.Abended(Abend.TOO_MANY_TASKS, definition.program());
        }
        try {
            return closed ? Outcome.Refused.SHUTTING_DOWN : run(attach, definition, place);
        } finally {
            tasks.free(place);
        }
    }

    private Outcome run(Attach attach, TransactionDefinition definition, int place) {
        AddressSpace space = spaces.take();
        Task task = new Task(
                this,
                (int) (attached.getAndIncrement(attached.length() / 2) % TASK_NUMBERS) + 1,
                definition,
                attach,
                space);
        tasks.put(place, task);
        try {
            Outcome outcome = TaskRun.toItsEnd(task);
            activity.ended(task, outcome);
            return outcome;
        } finally {
            tasks.clear(place);
            statistics[(int) Thread.currentThread().getId() * 5 & (statistics.length - 1)].add(task.cpu.statistics());
            spaces.giveBack(space);
        }
    }

    /** Gives each piece of work a thread of its own, on which it can {@link #run} tasks. */
    public Executor executor() {
        return executor;
    }

    public <T extends Domain> T domain(Class<T> type) {
        for (Domain domain : domains) {
            if (type.isInstance(domain)) {
                return type.cast(domain);
            }
        }
        throw new IllegalStateException("the region has no " + type.getSimpleName());
    }

    @Nullable
    CommandHandler handler(Command command) {
        return handlers.get(command);
    }

    public boolean serves(Command command) {
        return handlers.containsKey(command);
    }

    public Application application() {
        return settings.application;
    }

    public Store store() {
        return settings.store;
    }

    public Path dataFolder() {
        return settings.dataFolder;
    }

    public Resources resources() {
        return settings.resources;
    }

    public CodePage codePage() {
        return codePage;
    }

    public Clock clock() {
        return settings.clock;
    }

    public String applid() {
        return settings.applid;
    }

    public String sysid() {
        return settings.sysid;
    }

    public int cwaSize() {
        return settings.cwaSize;
    }

    public int maximumTasks() {
        return settings.maximumTasks;
    }

    public Programs programs() {
        return programs;
    }

    public Transactions transactions() {
        return transactions;
    }

    public SharedStorage sharedStorage() {
        return sharedStorage;
    }

    /** Of the tasks that have ended. */
    public Statistics statistics() {
        Statistics total = new Statistics();
        Stream.of(statistics).forEach(total::add);
        return total;
    }

    public Activity activity() {
        return activity;
    }

    /** The running tasks, by number. */
    public List<Task> tasks() {
        return tasks.byNumber();
    }

    /** Asks whoever built the region to close it. A task may call this. */
    public void requestShutdown() {
        shutdownRequest.countDown();
    }

    public boolean isShutdownRequested() {
        return shutdownRequest.getCount() == 0;
    }

    public void awaitShutdownRequest() throws InterruptedException {
        shutdownRequest.await();
    }

    /** Starts no more tasks, and purges those that wait for a terminal or a distant time, or are not done in ten seconds. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        requestShutdown();
        tasks().forEach(task -> task.waits().refuseLongWaits());
        if (!tasks.awaitNone(GRACE)) {
            tasks().forEach(Task::purge);
            if (!tasks.awaitNone(GRACE)) {
                LOG.warn("{} tasks did not end", tasks().size());
            }
        }
        for (int index = domains.size() - 1; index >= 0; index--) {
            domains.get(index).close();
        }
        executor.shutdown();
        settings.store.close();
    }
}
