package org.zcics.services.region;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.cobol.Request;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.command.ProgramCommands;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.machine.CommandHandler;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.StorageExhaustedException;
import org.zcics.runtime.machine.Supervisor;
import org.zcics.services.cobol.CobolSupport;
import org.zcics.services.svc.CommonCalls;
import org.zcics.services.svc.Svc;
import org.zcics.services.svc.SystemAbend;

/** Stands between a task's programs and the commands' methods: sets the response, and acts on conditions and keys. */
final class TaskSupervisor implements Supervisor {

    /** A loop of slow commands runs too few instructions to be polled in time. */
    private static final int COMMANDS_PER_POLL = 256;

    /** The high byte of the function codes of the commands that do I/O, and so count as waiting. */
    private static final int FILE_CONTROL = 0x06;

    record Served(CommandMethod method) implements CommandHandler {
        @Override
        public void execute(Cpu cpu, Descriptor descriptor) {
            ((TaskSupervisor) cpu.supervisor()).serve(method, descriptor);
        }
    }

    private final Task task;
    private int commands;
    private @Nullable CommonCalls common;
    private @Nullable CobolSupport cobol;

    TaskSupervisor(Task task) {
        this.task = task;
    }

    static Task taskOf(Cpu cpu) {
        return ((TaskSupervisor) cpu.supervisor()).task;
    }

    static @Nullable TaskMonitor monitorOf(Task task, Descriptor descriptor) {
        TaskMonitor monitor = task.attach.monitor;
        return monitor != null
                        && descriptor.operand(Option.NOEDF) == null
                        && task.levels().current().running.program().isWatched()
                ? monitor
                : null;
    }

    @Override
    public CommandHandler handler(Command command) {
        CommandHandler handler = task.region().handler(command);
        if (handler == null) {
            throw new Abend(Abend.UNSUPPORTED, "this region does not serve " + command);
        }
        return handler;
    }

    @Override
    public void supervisorCall(Cpu cpu, int number) {
        if (number == Svc.EXIT.number()) {
            cpu.stop();
            return;
        }
        try {
            if (number == Request.SVC) {
                cobol().serve(cpu);
            } else {
                common().serve(cpu, number);
            }
        } catch (SystemAbend abend) {
            String cause = String.valueOf(abend.getMessage());
            if (!abend.isUser()) {
                throw new Abend(Abend.UNSUPPORTED, cause);
            }
            throw new Abend(abend.code().substring(1), cause)
                    .dumping(abend.wantsDump() ? Abend.Dump.ALWAYS : Abend.Dump.NEVER);
        }
    }

    private CommonCalls common() {
        if (common == null) {
            common = new CommonCalls(task.region().codePage(), this::log);
        }
        return common;
    }

    private CobolSupport cobol() {
        if (cobol == null) {
            cobol = new CobolSupport(task.region().codePage(), this::log, new CobolHost(task));
        }
        return cobol;
    }

    private void log(String line) {
        Region.LOG.info("{}: {}", task, Secrets.hide(task, line));
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck") // Virtual threads are not time-sliced: a loop would starve other tasks.
    public void poll(Cpu cpu) {
        task.waits().requireNotPurged();
        task.waits().requireNotRunaway();
        Thread.yield();
    }

    @Override
    public Clock clock() {
        return task.region().clock();
    }

    private void serve(CommandMethod method, Descriptor descriptor) {
        task.waits().requireNotPurged();
        if (++commands % COMMANDS_PER_POLL == 0) {
            task.waits().requireNotRunaway();
        }
        Call call = new Call(task, descriptor);
        call.level().lastKnownAddress = task.cpu.currentAddress();
        task.eib().use(descriptor.dialect());
        TaskMonitor monitor = monitorOf(task, descriptor);
        if (monitor != null) {
            monitor.beforeCommand(call);
        }
        ConditionException raised = null;
        try {
            method.serve(call);
        } catch (ConditionException e) {
            raised = e;
        } catch (StorageExhaustedException e) {
            raised = new ConditionException(Condition.NOSTG, 2);
        }
        if (descriptor.command().function() >> Byte.SIZE == FILE_CONTROL) {
            task.waits().restartRunawayTimer();
        }
        respond(call, raised);
        if (monitor != null) {
            monitor.afterCommand(call);
        }
        if (call.level().leaving) {
            task.cpu.stop();
        } else if ((raised != null || call.aid() != null) && !call.isNoHandle()) {
            handle(call, raised);
        }
    }

    private void respond(Call call, @Nullable ConditionException raised) {
        Command command = call.descriptor().command();
        int resp = raised == null ? 0 : raised.condition().resp();
        int resp2 = raised == null ? 0 : raised.resp2();
        Eib eib = task.eib();
        eib.use(call.dialect());
        eib.set(EibField.EIBFN, command.function(call.dialect()));
        eib.set(EibField.EIBRCODE, raised == null ? 0 : raised.responseCode(command));
        eib.set(EibField.EIBRESP, resp);
        eib.set(EibField.EIBRESP2, resp2);
        call.setNumber(Option.RESP, resp);
        call.setNumber(Option.RESP2, resp2);
    }

    /** A key's label wins over a condition's. */
    private void handle(Call call, @Nullable ConditionException raised) {
        Handlers handlers = call.level().handlers;
        Aid aid = call.aid();
        int label = aid == null ? Handlers.DEFAULT : handlers.labelFor(aid);
        if (label == Handlers.DEFAULT && raised != null) {
            label = handlers.labelFor(raised.condition());
            String code = raised.abendCode();
            String cause = call.descriptor().command() + " raised " + raised.getMessage();
            if (label == Handlers.DEFAULT && code != null) {
                throw new Abend(code, cause).blaming(raised.program());
            }
            if (label == Handlers.IGNORE
                    && call.descriptor().command() == ProgramCommands.RETURN
                    && call.dialect() == Dialect.ZCICS) {
                throw new Abend(Abend.PROGRAM_CHECK, cause + ", which cannot be ignored");
            }
        }
        if (label != Handlers.DEFAULT && label != Handlers.IGNORE) {
            task.cpu.setInstructionAddress(label);
        }
    }
}
