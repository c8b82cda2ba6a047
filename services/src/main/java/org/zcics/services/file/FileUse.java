package org.zcics.services.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.services.file.View.Found;
import org.zcics.services.recovery.TaskWork;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskKey;
import org.zcics.services.region.TaskState;
import org.zcics.services.store.Key;
import org.zcics.services.store.UnitOfWork;

/** What one task has going on with files: its browses, and the records that it has read for update. A syncpoint ends both. */
final class FileUse implements TaskState {
    static final TaskKey<FileUse> KEY = new TaskKey<>(FileUse.class, FileUse::new);

    /** The token of a READ UPDATE that did not ask for one. */
    static final int NO_TOKEN = 0;

    /** A browse by its REQID, or a held record by its token. */
    record Handle(CicsFile file, int number) {}

    /** {@code record} is as the task last left it: null once it has deleted it by other means. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Hold(View view, Key key, byte @Nullable [] record) {}

    final TaskWork work;
    final Map<Handle, Browse> browses = new HashMap<>();

    /** The browses whose STARTBR failed. zCICS lets a program end or reset them all the same. */
    final Set<Handle> failedBrowses = new HashSet<>();

    final Map<Handle, Hold> holds = new HashMap<>();
    private int lastToken;

    private FileUse(Task task) {
        work = TaskWork.of(task);
        work.afterEachSyncpoint(() -> {
            browses.clear();
            failedBrowses.clear();
            holds.clear();
        });
    }

    /** The view of a file that the task is browsing or updating; null if it is doing neither. */
    @Nullable
    View viewInUse(CicsFile file) {
        for (Map.Entry<Handle, Browse> browse : browses.entrySet()) {
            if (browse.getKey().file() == file) {
                return browse.getValue().view();
            }
        }
        for (Map.Entry<Handle, Hold> hold : holds.entrySet()) {
            if (hold.getKey().file() == file) {
                return hold.getValue().view();
            }
        }
        return null;
    }

    /** Returns the token. */
    int hold(CicsFile file, View view, Found found, boolean withToken) {
        int token = withToken ? ++lastToken : NO_TOKEN;
        holds.put(new Handle(file, token), new Hold(view, found.key(), found.record()));
        return token;
    }

    /** Ends a hold. The lock on a recoverable record lasts to the syncpoint. */
    void release(UnitOfWork unit, Handle handle) {
        Hold ended = holds.remove(handle);
        if (ended != null
                && !ended.view().recoverable()
                && holds.values().stream().noneMatch(other -> other.key().equals(ended.key()))) {
            unit.unlock(ended.key());
        }
    }

    Update update(UnitOfWork unit, View view, boolean wait) {
        return new Update(unit, view, wait, this::changed);
    }

    private void changed(Key key, byte @Nullable [] record) {
        holds.replaceAll((handle, hold) -> hold.key().equals(key) ? new Hold(hold.view(), key, record) : hold);
    }
}
