package org.zcics.services.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.services.region.Abend;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskKey;
import org.zcics.services.region.TaskState;
import org.zcics.services.store.LockWaitException;
import org.zcics.services.store.StoreException;
import org.zcics.services.store.UnitOfWork;

/** A task's way to the store. What the task sends while it has uncommitted changes is held back until they are on disk. */
public final class TaskWork implements TaskState {
    private static final Logger LOG = LoggerFactory.getLogger(TaskWork.class);
    private static final TaskKey<TaskWork> KEY = new TaskKey<>(TaskWork.class, TaskWork::new);
    private static final String BACKED_OUT = "ASPF";
    private static final String IN_DOUBT = "ASPI";

    private final Task task;
    private final UnitOfWork unit;
    private final List<Runnable> syncpointListeners = new ArrayList<>();
    private @Nullable Runnable beforeBackout;
    private boolean metFault;

    private TaskWork(Task task) {
        this.task = task;
        unit = new UnitOfWork(task.region().store());
    }

    public static TaskWork of(Task task) {
        return task.state(KEY);
    }

    /** For what does not reach the store; everything else goes through {@link #perform}. */
    public UnitOfWork unit() {
        return unit;
    }

    /** Runs {@code listener} after every commit and rollback of this task. */
    public void afterEachSyncpoint(Runnable listener) {
        syncpointListeners.add(listener);
    }

    /** Runs {@code action} if the task abends, while it still has its locks. */
    public void beforeBackout(Runnable action) {
        beforeBackout = action;
    }

    /** Whether the store has failed this task, or made it a deadlock's victim. */
    public boolean hasMetFault() {
        return metFault;
    }

    /**
     * Uses the store, and turns its faults into the conditions and abends of {@code request}. The task counts as waiting
     * and has let go of the CWA meanwhile, so {@code action} must not touch the program's storage.
     */
    public <T> T perform(Request request, Function<UnitOfWork, T> action) {
        try {
            return waiting(request.name(), action);
        } catch (LockWaitException deadlock) {
            throw request.deadlock(deadlock);
        } catch (StoreException fault) {
            LOG.error("{}: {}", task, fault.getMessage());
            throw request.fault(fault);
        } finally {
            if (unit.hasChanges()) {
                task.holdOutput();
            }
        }
    }

    /** As {@link #perform}, without a result. */
    public void run(Request request, Consumer<UnitOfWork> action) {
        perform(request, work -> {
            action.accept(work);
            return true;
        });
    }

    private <T> T waiting(String reason, Function<UnitOfWork, T> action) {
        return task.waits().forTask(reason, () -> {
            try {
                return action.apply(unit);
            } catch (StoreException fault) {
                metFault = true;
                throw fault;
            } catch (LockWaitException ended) {
                if (ended.isDeadlock()) {
                    metFault = true;
                    throw ended;
                }
                throw new InterruptedException();
            }
        });
    }

    /** If this fails the task abends, past every HANDLE ABEND, so that nothing that it sent is ever shown. */
    @Override
    public void commit() {
        try {
            waiting("SYNCPOINT", work -> {
                work.commit();
                return true;
            });
        } catch (StoreException fault) {
            throw failure(fault);
        }
        completed();
    }

    void rollback() {
        unit.rollback();
        completed();
    }

    private void completed() {
        syncpointListeners.forEach(Runnable::run);
        task.releaseOutput();
    }

    static Abend failure(StoreException fault) {
        Abend abend = fault.kind() == StoreException.Kind.IN_DOUBT
                ? new Abend(IN_DOUBT, "its changes were either all made or all backed out: " + fault.getMessage())
                : new Abend(BACKED_OUT, "its changes were backed out: " + fault.getMessage());
        return abend.cancelling().dumping(Abend.Dump.NEVER);
    }

    @Override
    public void ended(boolean abended) {
        if (abended && beforeBackout != null) {
            beforeBackout.run();
        }
        unit.keepNothing();
        unit.rollback();
    }
}
