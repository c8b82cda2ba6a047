package org.zcics.services.file;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.resource.DataSetDefinition.AlternateIndex;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.KeyField;
import org.zcics.runtime.resource.FileDefinition;
import org.zcics.runtime.resource.FileDefinition.Service;
import org.zcics.runtime.resource.FileDefinition.Status;
import org.zcics.runtime.resource.Resources;
import org.zcics.services.file.StoredCluster.Index;
import org.zcics.services.recovery.Request;
import org.zcics.services.recovery.TaskWork;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Task;

/** A file of a running region. Its state belongs to that region alone, and starts from its definition. */
public final class CicsFile {
    private static final Logger LOG = LoggerFactory.getLogger(CicsFile.class);

    // SET FILE's RESP2 values.
    private static final int NOT_CLOSED = 2;
    private static final int NOT_DISABLED = 3;

    public record State(boolean open, Status status, Set<Service> services) {}

    /** What SET FILE asks for; what is null or left out stays as it is. */
    public record Change(@Nullable Boolean open, @Nullable Boolean enabled, Map<Service, Boolean> services) {}

    private final FileDefinition definition;
    private final Catalog catalog;
    private final @Nullable Cluster cluster;
    private final @Nullable AlternateIndex index;
    private final boolean recoverable;

    // Changed only under this file's monitor.
    private volatile State state;
    private volatile int closings;

    /** Null until the first request after an opening, so that a file that is open from the start costs nothing. */
    private volatile @Nullable View view;

    CicsFile(FileDefinition definition, Resources resources, Catalog catalog) {
        this.definition = definition;
        this.catalog = catalog;
        cluster = Catalog.cluster(resources, definition.dataSet()).orElse(null);
        index = Catalog.index(resources, definition.dataSet()).orElse(null);
        // Changes to one record must not be partly inside a unit of work and partly outside.
        recoverable = resources.files().values().stream()
                .anyMatch(file -> file.recoverable()
                        && Objects.equals(
                                Catalog.cluster(resources, file.dataSet()).orElse(null), cluster));
        boolean open = definition.openAtStart() && cluster != null && definition.status() != Status.UNENABLED;
        state = new State(open, definition.status(), definition.services());
    }

    public FileDefinition definition() {
        return definition;
    }

    public State state() {
        return state;
    }

    /** Empty if the file's data set is not defined. */
    public Optional<Cluster> cluster() {
        return Optional.ofNullable(cluster);
    }

    public boolean isPath() {
        return index != null;
    }

    /** The key by which this file finds records. */
    public KeyField key() {
        return index != null ? index.key() : cluster().map(Cluster::key).orElse(KeyField.NONE);
    }

    public boolean isRecoverable() {
        return recoverable;
    }

    /** Changes whenever the file is closed. */
    int closings() {
        return closings;
    }

    /** Opens the file if it is enabled and closed. */
    View use(TaskWork work) {
        State seen = state;
        if (seen.status() != Status.ENABLED) {
            throw (seen.status() == Status.DISABLED ? FileCondition.DISABLED : FileCondition.NOT_OPEN).raise();
        }
        View current = view;
        if (current != null) {
            return current;
        }
        try {
            current = attach(work);
        } catch (DataSetException cannotOpen) {
            close(false);
            setStatus(Status.UNENABLED);
            throw FileCondition.NOT_OPEN.raise();
        }
        opened(current, false);
        return current;
    }

    private View attach(TaskWork work) {
        Cluster wanted = cluster;
        try {
            if (wanted == null) {
                throw new DataSetException("no cluster or path " + definition.dataSet() + " is defined");
            }
            StoredCluster stored = work.perform(Request.FILE, unit -> catalog.open(unit, wanted));
            Index order = stored.indexes().stream()
                    .filter(built -> built.definition().equals(index))
                    .findAny()
                    .orElse(null);
            return new View(stored, order, recoverable);
        } catch (DataSetException cannotOpen) {
            LOG.warn("The file {} cannot be opened: {}", definition.name(), cannotOpen.getMessage());
            throw cannotOpen;
        }
    }

    /** Only a {@code deliberate} opening undoes a closing that came meanwhile. */
    private synchronized void opened(View current, boolean deliberate) {
        if (deliberate || state.status() == Status.ENABLED) {
            view = current;
            state = new State(
                    true, state.status() == Status.UNENABLED ? Status.ENABLED : state.status(), state.services());
        }
    }

    /**
     * Closes, disables, changes the services, opens and enables, in that order, and stops at the first condition. With
     * {@code unenablesAlways}, as in zCICS, closing makes even a disabled file UNENABLED.
     */
    public void set(Task task, Change change, boolean unenablesAlways) {
        if (Boolean.FALSE.equals(change.open())) {
            close(unenablesAlways);
        }
        if (Boolean.FALSE.equals(change.enabled())) {
            setStatus(Status.DISABLED);
        }
        if (!change.services().isEmpty()) {
            allow(change.services());
        }
        if (Boolean.TRUE.equals(change.open())) {
            try {
                opened(attach(TaskWork.of(task)), true);
            } catch (DataSetException | ConditionException cannotOpen) {
                throw new ConditionException(Condition.IOERR, 0);
            }
        }
        if (Boolean.TRUE.equals(change.enabled())) {
            setStatus(Status.ENABLED);
        }
    }

    private synchronized void close(boolean unenablesAlways) {
        if (state.open()) {
            boolean unenables = unenablesAlways || state.status() == Status.ENABLED;
            state = new State(false, unenables ? Status.UNENABLED : state.status(), state.services());
            view = null;
            closings++;
        }
    }

    private synchronized void setStatus(Status status) {
        state = new State(state.open(), status, state.services());
    }

    private synchronized void allow(Map<Service, Boolean> changes) {
        if (state.open() || state.status() == Status.ENABLED) {
            throw new ConditionException(Condition.INVREQ, state.open() ? NOT_CLOSED : NOT_DISABLED);
        }
        Set<Service> services = Stream.of(Service.values())
                .filter(service ->
                        changes.getOrDefault(service, state.services().contains(service)))
                .collect(Collectors.toUnmodifiableSet());
        state = new State(false, state.status(), services);
    }
}
