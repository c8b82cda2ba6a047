package org.zcics.services.edf;

import java.util.List;
import org.zcics.runtime.command.ProgramCommands;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.services.region.AbendRecord;
import org.zcics.services.region.Call;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Task;
import org.zcics.services.terminal.Tap;
import org.zcics.services.terminal.Terminal;

/** EDF for one terminal, from CEDF until PF3 or CEDF OFF: decides where its tasks stop. */
final class Session implements Tap {
    private final Terminal watched;
    private final Stage stage;
    private final History history = new History();

    /** False for a task that never stops, such as a supplied transaction. */
    private boolean taskHasStopped;

    Session(Terminal watched, Stage stage) {
        this.watched = watched;
        this.stage = stage;
    }

    /** The terminal that shows the screens. */
    Terminal monitor() {
        return stage.terminal();
    }

    @Override
    public void programStarted(Task task) {
        stop(task, Intercept.at(task, "Program starts", Details.ofStart(task), ""));
    }

    @Override
    public void beforeCommand(Call call) {
        stop(call.task(), Intercept.at(call.task(), "Before the command", Details.ofCommand(call, false), ""));
    }

    @Override
    public void afterCommand(Call call) {
        Task task = call.task();
        boolean returns = call.descriptor().command() == ProgramCommands.RETURN && Details.isNormal(task);
        String event = returns ? "Program ends, at level " + call.level().depth() : "After the command";
        stop(task, Intercept.at(task, event, Details.ofCommand(call, true), Details.response(task)));
    }

    @Override
    public void abended(Task task, AbendRecord abend) {
        stop(task, Intercept.at(task, "Abend " + abend.code(), Details.ofAbend(abend), ""));
    }

    @Override
    public void taskEnded(Task task, Outcome outcome) {
        try {
            if (taskHasStopped) {
                stop(task, Intercept.outsidePrograms(task, "Task ends", List.of(Details.ofOutcome(outcome))));
            }
        } finally {
            taskHasStopped = false;
            if (monitor() != watched) {
                stage.leave("The task at " + watched.id() + " has ended. EDF is still on there.");
            }
        }
    }

    private void stop(Task task, Intercept intercept) {
        if (watched.tap() != this || !monitor().isConnected()) {
            return;
        }
        if (!monitor().hasOperator()) {
            end();
            return;
        }
        taskHasStopped = true;
        history.add(intercept);
        Viewer viewer = new Viewer(history, stage, task.region().codePage());
        if (!task.waits().forEvent("CEDF", viewer::converse)) {
            end();
        }
    }

    private void end() {
        stage.leave("EDF is off at " + watched.id() + ".");
        watched.setTap(null);
    }

    @Override
    public boolean sending(Outbound outbound) {
        return stage.passes(outbound);
    }

    @Override
    public void awaitingInput() {
        stage.leave("The task is waiting for input at " + watched.id() + ".");
    }

    @Override
    public void received(Inbound input) {
        stage.received(input);
    }
}
