package org.zcics.services.region;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The states that domains have in one task, in the order in which they came. A task has few, so they are searched. */
final class TaskStates {
    private static final int USUAL = 4;

    private TaskKey<?>[] keys = new TaskKey<?>[USUAL];
    private TaskState[] states = new TaskState[USUAL];
    private int count;

    @Nullable
    TaskState get(TaskKey<?> key) {
        int index = indexOf(key);
        return index == count ? null : states[index];
    }

    void put(TaskKey<?> key, TaskState state) {
        int index = indexOf(key);
        if (index == keys.length) {
            keys = Arrays.copyOf(keys, 2 * index);
            states = Arrays.copyOf(states, 2 * index);
        }
        keys[index] = key;
        states[index] = state;
        count = Math.max(count, index + 1);
    }

    /** A copy, since one domain's work may give the task another's state. */
    TaskState[] all() {
        return Arrays.copyOf(states, count);
    }

    private int indexOf(TaskKey<?> key) {
        int index = 0;
        while (index < count && keys[index] != key) {
            index++;
        }
        return index;
    }
}
