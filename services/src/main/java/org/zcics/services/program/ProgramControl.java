package org.zcics.services.program;

import static org.zcics.runtime.command.Option.ABCODE;
import static org.zcics.runtime.command.Option.CANCEL;
import static org.zcics.runtime.command.Option.CHANNEL;
import static org.zcics.runtime.command.Option.COMMAREA;
import static org.zcics.runtime.command.Option.IMMEDIATE;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.NODUMP;
import static org.zcics.runtime.command.Option.PROGRAM;
import static org.zcics.runtime.command.Option.TRANSID;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.ProgramCommands;
import org.zcics.services.channel.Channels;
import org.zcics.services.region.Abend;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.InstalledProgram;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Task;
import org.zcics.services.region.Transfer;

/** The commands that pass control between programs. */
public final class ProgramControl implements Domain {
    static final int LONGEST_COMMAREA = 32_763;
    /** The code of an ABEND that gives none. */
    private static final String NO_CODE = "????";

    @Override
    public void install(Installation installation) {
        installation.command(ProgramCommands.LINK, ProgramControl::link);
        installation.command(ProgramCommands.XCTL, ProgramControl::xctl);
        installation.command(ProgramCommands.RETURN, ProgramControl::leave);
        installation.command(ProgramCommands.ABEND, ProgramControl::abend);
        installation.command(ProgramCommands.INQUIRE_PROGRAM, ProgramInquiry::serve);
        Loader loader = new Loader();
        installation.command(ProgramCommands.LOAD, loader::load);
        installation.command(ProgramCommands.RELEASE, loader::release);
    }

    private static void link(Call call) {
        int length = commareaLength(call);
        InstalledProgram program = target(call);
        call.task().levels().link(new Transfer(program, commarea(call, length), length, Channels.pass(call)));
        call.setResource(program.name());
    }

    private static void xctl(Call call) {
        int length = commareaLength(call);
        InstalledProgram program = target(call);
        call.task().levels().transfer(new Transfer(program, commarea(call, length), length, Channels.handOver(call)));
    }

    /** zCICS's abend message names the program that could not be entered. */
    private static InstalledProgram target(Call call) {
        try {
            return program(call);
        } catch (ConditionException missing) {
            throw call.dialect() == Dialect.ZCICS ? missing.blaming(call.name(PROGRAM)) : missing;
        }
    }

    /** The program that PROGRAM names, or PGMIDERR. */
    static InstalledProgram program(Call call) {
        String name = call.name(PROGRAM);
        call.setResource(name);
        InstalledProgram program = call.region().programs().find(name);
        if (program == null) {
            throw new ConditionException(Condition.PGMIDERR, call.dialect() == Dialect.ZCICS ? 3 : 1);
        }
        if (!program.isEnabled()) {
            throw new ConditionException(Condition.PGMIDERR, 2);
        }
        return program;
    }

    private static int commareaLength(Call call) {
        int length = call.has(COMMAREA) ? call.length(COMMAREA, LENGTH) : 0;
        if (length < 0 || length > LONGEST_COMMAREA) {
            throw new ConditionException(Condition.LENGERR, 11);
        }
        if (length > 0 && call.address(COMMAREA) == 0) {
            throw new ConditionException(Condition.LENGERR, 26);
        }
        return length;
    }

    private static int commarea(Call call, int length) {
        if (length == 0) {
            return 0;
        }
        call.task().storage().bytes().requireReadable(call.address(COMMAREA), length);
        return call.address(COMMAREA);
    }

    private static void leave(Call call) {
        Task task = call.task();
        if (call.has(TRANSID) && task.terminal() == null) {
            throw new ConditionException(Condition.INVREQ, 1);
        }
        boolean passes = call.has(COMMAREA) || call.has(CHANNEL) || call.has(IMMEDIATE);
        if (passes && call.level().depth() > 1) {
            throw new ConditionException(Condition.INVREQ, 2);
        }
        if (passes || call.has(TRANSID)) {
            int length = commareaLength(call);
            byte[] commarea = length == 0 ? new byte[0] : call.read(COMMAREA, length);
            String next =
                    call.has(TRANSID) ? nextTransaction(call) : task.next().nextTransaction();
            task.setNext(new Outcome.Ended(next, commarea, Channels.copy(call), call.has(IMMEDIATE)));
        }
        task.levels().leave();
    }

    /** Binary zeros take back what a linked program has asked for. */
    private static @Nullable String nextTransaction(Call call) {
        String id = call.name(TRANSID);
        return id.equals("\0\0\0\0") ? null : id;
    }

    private static void abend(Call call) {
        boolean dump = call.has(ABCODE) && !call.has(NODUMP);
        Abend abend = new Abend(call.has(ABCODE) ? call.name(ABCODE) : NO_CODE, "the program issued ABEND")
                .dumping(dump ? Abend.Dump.ALWAYS : Abend.Dump.NEVER);
        throw call.has(CANCEL) ? abend.cancelling() : abend;
    }
}
