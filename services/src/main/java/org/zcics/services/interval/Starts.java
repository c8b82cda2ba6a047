package org.zcics.services.interval;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.command.Condition;
import org.zcics.services.queue.TemporaryStorage;
import org.zcics.services.region.Attach;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskKey;
import org.zcics.services.region.TaskState;
import org.zcics.services.terminal.Terminal;
import org.zcics.services.terminal.TerminalControl;

/** Takes each START from the command, through its time, to the task that serves it. Nothing waits under its lock. */
final class Starts {
    static final int MAXIMUM_WAITING = 100_000;

    private static final Logger LOG = LoggerFactory.getLogger(Starts.class);

    /** STARTs that a program issues one after another for the same interval expire together, and so share a task. */
    private static final Duration SAME_TIME = Duration.ofMillis(500);

    private static final TaskKey<Served> SERVED = new TaskKey<>(Served.class, task -> {
        throw new IllegalStateException("only a START gives a task this state");
    });

    private static final Comparator<Entry> BY_TIME = Comparator.<Entry, Instant>comparing(entry -> entry.request.due())
            .thenComparingLong(entry -> entry.sequence);

    /** The STARTs that one task at a terminal may serve together. */
    private record Batch(String transaction, Terminal terminal, String name) {}

    /** A request on its way. It has an alarm until it expires. */
    private static final class Entry {
        final StartRequest request;
        final long sequence;
        final Runnable finished;
        final @Nullable Batch batch;
        HeldData.@Nullable Hold hold;
        Alarms.@Nullable Alarm alarm;

        Entry(StartRequest request, long sequence, @Nullable Batch batch, Runnable finished) {
            this.finished = finished;
            this.request = request;
            this.sequence = sequence;
            this.batch = batch;
        }
    }

    private final Region region;
    private final Alarms alarms;
    private final TemporaryStorage storage;
    private final HeldData heldData;

    /** By REQID, what CANCEL can still reach. No set is empty. */
    private final Map<String, Set<Entry>> unexpired = new HashMap<>();

    /** The entries for terminals that no task has taken yet. No set is empty. */
    private final Map<Batch, NavigableSet<Entry>> batches = new HashMap<>();

    /** The running task of each batch that has one. */
    private final Map<Batch, Served> serving = new HashMap<>();

    /** The expired entries without a terminal that are in need of a thread. */
    private final Queue<Entry> background = new ArrayDeque<>();

    private int backgroundThreads;
    private int waiting;
    private long sequence;
    private boolean closed;

    Starts(Region region, Alarms alarms, TemporaryStorage storage) {
        this.region = region;
        this.alarms = alarms;
        this.storage = storage;
        this.heldData = new HeldData(storage, region.codePage());
    }

    /**
     * Raises IOERR if its data cannot be kept, and TERMIDERR if its terminal is not connected. {@code finished} is run under
     * this object's lock, once the request is no longer waiting for a task.
     */
    synchronized void schedule(StartRequest request, Runnable finished) {
        Terminal terminal = TerminalControl.of(region).find(request.terminal()).orElse(null);
        Batch batch = terminal == null ? null : new Batch(request.transaction(), terminal, request.batch());
        Entry entry = admit(request, batch, finished);
        if (batch != null) {
            batches.computeIfAbsent(batch, key -> new TreeSet<>(BY_TIME)).add(entry);
        } else if (!request.terminal().isEmpty()) {
            finish(entry);
            throw new ConditionException(Condition.TERMIDERR, 0);
        }
        if (request.due().isAfter(region.clock().instant())) {
            unexpired
                    .computeIfAbsent(request.requestId(), key -> new HashSet<>())
                    .add(entry);
            entry.alarm = alarms.set(request.due(), () -> expire(entry));
        } else {
            dispatch(entry);
        }
    }

    private Entry admit(StartRequest request, @Nullable Batch batch, Runnable finished) {
        if (waiting == MAXIMUM_WAITING) {
            throw new ConditionException(Condition.IOERR, 0);
        }
        Entry entry = new Entry(request, sequence++, batch, finished);
        long reserved = 0;
        try {
            storage.reserve(request.channelSize());
            reserved = request.channelSize();
            entry.hold = request.hasData() ? heldData.hold(request) : null;
        } catch (ConditionException refused) {
            storage.release(reserved);
            throw new ConditionException(Condition.IOERR, 0);
        }
        waiting++;
        return entry;
    }

    /** Called once for each entry that was admitted. */
    private void finish(Entry entry) {
        waiting--;
        entry.finished.run();
        storage.release(entry.request.channelSize());
        if (entry.hold != null) {
            entry.hold.release();
        }
    }

    /** Cancels those of the STARTs with this REQID that are {@code meant} and still to expire. False if there is none. */
    synchronized boolean cancel(String requestId, Predicate<StartRequest> meant) {
        List<Entry> entries = unexpired.getOrDefault(requestId, Set.of()).stream()
                .filter(entry -> meant.test(entry.request))
                .toList();
        for (Entry entry : entries) {
            disarm(entry);
            leaveBatch(entry);
            finish(entry);
        }
        return !entries.isEmpty();
    }

    synchronized void close() {
        closed = true;
    }

    /** False if it has expired or been cancelled already. */
    private boolean disarm(Entry entry) {
        if (entry.alarm == null) {
            return false;
        }
        alarms.cancel(entry.alarm);
        entry.alarm = null;
        remove(unexpired, entry.request.requestId(), entry);
        return true;
    }

    private boolean leaveBatch(Entry entry) {
        return entry.batch != null && remove(batches, entry.batch, entry);
    }

    private static <K> boolean remove(Map<K, ? extends Set<Entry>> index, K key, Entry entry) {
        Set<Entry> entries = index.get(key);
        boolean removed = entries != null && entries.remove(entry);
        if (entries != null && entries.isEmpty()) {
            index.remove(key);
        }
        return removed;
    }

    private synchronized void expire(Entry entry) {
        if (!disarm(entry)) {
            return;
        }
        NavigableSet<Entry> batch = batches.get(entry.batch);
        Instant limit = entry.request.due().plus(SAME_TIME);
        List<Entry> following = batch == null
                ? List.of()
                : batch.tailSet(entry, false).stream()
                        .takeWhile(next -> next.request.due().isBefore(limit))
                        .toList();
        dispatch(entry);
        following.stream().filter(this::disarm).forEach(this::dispatch);
    }

    private void dispatch(Entry entry) {
        if (closed) {
            return;
        }
        if (entry.batch != null) {
            Served running = serving.get(entry.batch);
            if (running != null) {
                running.arrivals.release();
            }
            entry.batch.terminal().start(() -> takeAtTerminal(entry), () -> drop(entry));
            return;
        }
        background.add(entry);
        // Half of the region's tasks are left for terminals, however many STARTs come.
        if (backgroundThreads < Math.max(1, region.maximumTasks() / 2)) {
            backgroundThreads++;
            region.executor().execute(this::runBackground);
        }
    }

    private synchronized void drop(Entry entry) {
        if (leaveBatch(entry)) {
            LOG.warn("a START of {} is dropped: its terminal has gone", entry.request.transaction());
            finish(entry);
        }
    }

    /** Null if an earlier task has served this entry too. The task also stands for expired ones that pass nothing. */
    private synchronized @Nullable Attach takeAtTerminal(Entry entry) {
        if (entry.batch == null || !leaveBatch(entry)) {
            return null;
        }
        for (Entry other : expired(entry.batch).toList()) {
            if (!other.request.hasData() && other.request.channel() == null) {
                leaveBatch(other);
                finish(other);
            }
        }
        Served served = new Served(entry);
        Served earlier = serving.put(entry.batch, served);
        if (earlier != null) {
            // The region refused its task.
            earlier.ended(true);
        }
        return served.attach();
    }

    private Stream<Entry> expired(@Nullable Batch batch) {
        NavigableSet<Entry> entries = batches.get(batch);
        return entries == null ? Stream.empty() : entries.stream().takeWhile(entry -> entry.alarm == null);
    }

    private void runBackground() {
        for (Served served = nextBackground(); served != null; served = nextBackground()) {
            if (region.run(served.attach()) instanceof Outcome.Refused cause) {
                LOG.warn("a START of {} is dropped: {}", served.first.request.transaction(), cause);
            }
            served.ended(true);
        }
    }

    private synchronized @Nullable Served nextBackground() {
        Entry entry = closed ? null : background.poll();
        if (entry == null) {
            backgroundThreads--;
            return null;
        }
        return new Served(entry);
    }

    /** Null if no START began the task. */
    static @Nullable Served servedBy(Task task) {
        return task.stateIfAny(SERVED);
    }

    /** A started task's view of the STARTs that are for it. */
    final class Served implements TaskState {
        private final Entry first;
        private final Semaphore arrivals = new Semaphore(0);
        private boolean firstFinished;

        private Served(Entry first) {
            this.first = first;
        }

        StartRequest request() {
            return first.request;
        }

        private Attach attach() {
            StartRequest request = first.request;
            return new Attach(request.transaction())
                    .startCode(request.hasData() ? Attach.StartCode.SD : Attach.StartCode.S)
                    .requestId(request.requestId())
                    .user(request.user())
                    .channel(request.channel())
                    .with(SERVED, this);
        }

        /** The next data, as {@link StartData} lays it out; null if there is none, and {@code wait} cannot bring any. */
        byte @Nullable [] retrieve(Task task, boolean wait) {
            byte[] data = poll();
            while (data == null && wait && first.batch != null) {
                task.waits().forEvent("RETRIEVE", () -> arrivals.tryAcquire(1, TimeUnit.SECONDS));
                if (!first.batch.terminal().isConnected()) {
                    return null;
                }
                data = poll();
            }
            return data;
        }

        private byte @Nullable [] poll() {
            synchronized (Starts.this) {
                for (Entry entry = take(); entry != null; entry = take()) {
                    boolean intact = entry.hold != null && entry.hold.isIntact();
                    finish(entry);
                    if (intact) {
                        return entry.request.data();
                    }
                }
                return null;
            }
        }

        /** A START with a channel needs a task of its own to pass it to. */
        private @Nullable Entry take() {
            if (!firstFinished) {
                firstFinished = true;
                return first;
            }
            Optional<Entry> next = expired(first.batch)
                    .filter(entry -> entry.request.hasData() && entry.request.channel() == null)
                    .findFirst();
            next.ifPresent(Starts.this::leaveBatch);
            return next.orElse(null);
        }

        /** The task's own data ends with it. That of later STARTs begins another task. */
        @Override
        public void ended(boolean abended) {
            synchronized (Starts.this) {
                serving.remove(first.batch, this);
                if (!firstFinished) {
                    firstFinished = true;
                    finish(first);
                }
            }
        }
    }
}
