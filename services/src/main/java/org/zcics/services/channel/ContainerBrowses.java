package org.zcics.services.channel;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.TctteField;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskKey;
import org.zcics.services.region.TaskState;

/** A task's browses of containers, by token. */
final class ContainerBrowses implements TaskState {
    static final TaskKey<ContainerBrowses> KEY = new TaskKey<>(ContainerBrowses.class, ContainerBrowses::new);

    private static final int MOST_BROWSES = 1000;

    private final Task task;
    private final Map<Integer, Supplier<@Nullable String>> open = new HashMap<>();
    private int lastToken;

    private ContainerBrowses(Task task) {
        this.task = task;
    }

    /** IBM's CICS gives the names that the channel has now. */
    static Supplier<@Nullable String> ofNames(ChannelBlock channel) {
        Iterator<ContainerBlock> rest = channel.containers().iterator();
        return () -> rest.hasNext() ? rest.next().name : null;
    }

    /** zCICS goes on from the last name that it gave, and ends if that container is gone. */
    static final class FromLastName implements Supplier<@Nullable String> {
        private final ChannelBlock channel;
        private @Nullable String last;

        FromLastName(ChannelBlock channel) {
            this.channel = channel;
        }

        @Override
        public @Nullable String get() {
            ContainerBlock previous = last == null ? null : channel.find(last);
            ContainerBlock next = last == null ? channel.firstContainer() : previous == null ? null : previous.next;
            if (next == null) {
                return null;
            }
            last = next.name;
            return last;
        }
    }

    int start(Supplier<@Nullable String> names) {
        if (open.size() == MOST_BROWSES) {
            throw new ConditionException(Condition.NOSTG, 2);
        }
        open.put(++lastToken, names);
        showCount();
        return lastToken;
    }

    String next(int token) {
        String name = require(open.get(token)).get();
        if (name == null) {
            throw new ConditionException(Condition.END, 2);
        }
        return name;
    }

    void end(int token) {
        require(open.remove(token));
        showCount();
    }

    private static Supplier<@Nullable String> require(@Nullable Supplier<@Nullable String> browse) {
        if (browse == null) {
            throw new ConditionException(Condition.TOKENERR, 3);
        }
        return browse;
    }

    private void showCount() {
        task.storage().tctte().set(TctteField.TCTTECHW, open.size());
    }
}
