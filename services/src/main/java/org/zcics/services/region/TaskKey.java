package org.zcics.services.region;

import java.util.function.Function;

/** Names the state that a domain keeps in a task, and makes it when the task first needs it. */
public final class TaskKey<T extends TaskState> {
    private final Class<T> type;
    private final Function<Task, T> factory;

    public TaskKey(Class<T> type, Function<Task, T> factory) {
        this.type = type;
        this.factory = factory;
    }

    T create(Task task) {
        return factory.apply(task);
    }

    T cast(TaskState state) {
        return type.cast(state);
    }
}
