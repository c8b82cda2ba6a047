package org.zcics.services.region;

/** A task's life: from its first program, through the commit, to letting go of what it held. */
final class TaskRun {
    private TaskRun() {}

    static Outcome toItsEnd(Task task) {
        Outcome outcome;
        try {
            start(task);
            for (TaskState state : statesOf(task)) {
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
        for (Domain domain : region.domains()) {
            domain.taskStarted(task);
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

    /** A copy, since one domain's end may give the task another's state. */
    private static TaskState[] statesOf(Task task) {
        return task.states.values().toArray(new TaskState[task.states.size()]);
    }

    /** One domain's failure must not keep the others from letting go. */
    private static void end(Task task, Outcome outcome) {
        for (TaskState state : statesOf(task)) {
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
