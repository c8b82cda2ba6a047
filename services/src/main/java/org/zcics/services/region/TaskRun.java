package org.zcics.services.region;

import java.util.function.Consumer;

/** A task's life: from its first program, through the commit, to letting go of what it held. */
final class TaskRun {
    private TaskRun() {}

    static Outcome toItsEnd(Task task) {
        Outcome outcome;
        try {
            start(task);
            for (TaskState state : task.states.all()) {
                state.commit();
            }
            task.releaseOutput();
            outcome = task.next();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            AbendRecord record = Abends.note(task, Abends.of(failure), false);
            outcome = new Outcome.Abended(record.code(), record.program());
        }
        end(task, outcome);
        return outcome;
    }

    private static void start(Task task) {
        Attach attach = task.attach;
        Region region = task.region();
        task.eib().initialise(task);
        int commarea = task.storage().initialise(attach.commarea);
        for (Consumer<Task> action : region.atTaskStart) {
            action.accept(task);
        }
        if (task.withdrawn) {
            return;
        }
        InstalledProgram program = attach.program;
        if (program == null) {
            program = region.transactions().suppliedProgram(attach.transaction);
        }
        if (program == null) {
            program = Levels.require(region, task.transaction().program());
        }
        String channel = attach.channel == null ? null : attach.channel.name();
        task.levels().link(new Transfer(program, commarea, attach.commarea.length, channel));
    }

    /** One domain's failure must not keep the others from letting go. */
    private static void end(Task task, Outcome outcome) {
        for (TaskState state : task.states.all()) {
            try {
                state.ended(outcome instanceof Outcome.Abended);
            } catch (RuntimeException e) {
                Region.LOG.error("{} could not be cleaned up", task, e);
            }
        }
        task.storage().releaseCwa();
        task.storage().rememberImages();
        TaskMonitor monitor = task.attach.monitor;
        if (monitor != null) {
            try {
                monitor.taskEnded(task, outcome);
            } catch (Abend tooLate) {
                Region.LOG.info("{} had ended when its monitor did: {}", task, tooLate.getMessage());
            }
        }
    }
}
