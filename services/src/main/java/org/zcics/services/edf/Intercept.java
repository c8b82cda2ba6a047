package org.zcics.services.edf;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.zcics.runtime.module.SourceMap;
import org.zcics.services.region.Level;
import org.zcics.services.region.Task;

/**
 * One stop of a task, as it was at that moment.
 *
 * @param identity the transaction, program, task and terminal
 * @param response empty unless a command has run
 */
record Intercept(
        String identity,
        String event,
        Optional<SourceMap.Line> source,
        List<Detail> details,
        String response,
        WorkingStorage storage) {

    static Intercept at(Task task, String event, List<Detail> details, String response) {
        Level level = task.levels().innermost();
        if (level == null) {
            return outsidePrograms(task, event, details);
        }
        return new Intercept(
                identity(task, level.programName()),
                event,
                task.levels().sourceLine(),
                details,
                response,
                WorkingStorage.of(task, level));
    }

    static Intercept outsidePrograms(Task task, String event, List<Detail> details) {
        return new Intercept(
                identity(task, task.transaction().program()),
                event,
                Optional.empty(),
                details,
                "",
                WorkingStorage.NONE);
    }

    private static String identity(Task task, String program) {
        return String.format(
                "Transaction %-4s  Program %-8s  Task %d  Terminal %s",
                task.transaction().id(),
                program,
                task.number(),
                Objects.requireNonNull(task.terminal()).id());
    }
}
