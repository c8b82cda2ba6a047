package org.zcics.services.bms;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskKey;
import org.zcics.services.region.TaskState;

/**
 * Chooses the input for RECEIVE MAP under zCICS's rules. zCICS never waits, but maps what has already come, even after
 * RECEIVE or SEND. We wait only where that would be of no use: after SEND MAP, and for the same map a second time.
 */
final class MappedInput implements TaskState {
    private static final TaskKey<MappedInput> KEY = new TaskKey<>(MappedInput.class, task -> new MappedInput());

    private @Nullable Inbound answered;
    private @Nullable Inbound mapped;
    private String mappedBy = "";

    static void mapSent(Task task) {
        task.state(KEY).answered = task.latestInput();
    }

    static Inbound next(Task task, String map) {
        MappedInput state = task.state(KEY);
        Inbound input = task.latestInput();
        if (input == null || input == state.answered || (input == state.mapped && map.equals(state.mappedBy))) {
            input = task.receive();
        }
        state.mapped = input;
        state.mappedBy = map;
        return input;
    }
}
