package org.zcics.services.program;

import static org.zcics.runtime.command.Option.AT;
import static org.zcics.runtime.command.Option.END;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.NEXT;
import static org.zcics.runtime.command.Option.PROGRAM;
import static org.zcics.runtime.command.Option.PROGTYPE;
import static org.zcics.runtime.command.Option.RESCOUNT;
import static org.zcics.runtime.command.Option.START;
import static org.zcics.runtime.command.Option.STATUS;
import static org.zcics.runtime.command.Option.USECOUNT;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.InstalledProgram;
import org.zcics.services.region.TaskKey;
import org.zcics.services.region.TaskState;

/** INQUIRE PROGRAM, and the task's browse of the programs. */
final class ProgramInquiry implements TaskState {
    private static final TaskKey<ProgramInquiry> KEY =
            new TaskKey<>(ProgramInquiry.class, task -> new ProgramInquiry());

    private @Nullable Iterator<String> browse;

    static void serve(Call call) {
        if (call.has(START) || call.has(NEXT) || call.has(END)) {
            call.task().state(KEY).browse(call);
        } else {
            describe(call, call.name(PROGRAM));
        }
    }

    private void browse(Call call) {
        Iterator<String> rest = browse;
        if ((rest == null) != call.has(START)) {
            throw new ConditionException(Condition.ILLOGIC, 1);
        }
        if (rest == null) {
            CodePage codePage = call.region().codePage();
            Comparator<String> order = Comparator.comparing(codePage::encode, Arrays::compareUnsigned);
            String first = call.has(AT) ? call.name(AT) : "";
            browse = call.region().programs().names().stream()
                    .filter(name -> order.compare(name, first) >= 0)
                    .sorted(order)
                    .iterator();
        } else if (call.has(END)) {
            browse = null;
        } else if (rest.hasNext()) {
            String name = rest.next();
            call.setText(PROGRAM, name);
            describe(call, name);
        } else {
            throw new ConditionException(Condition.END, 2);
        }
    }

    private static void describe(Call call, String name) {
        call.setResource(name);
        InstalledProgram program = call.region().programs().find(name);
        if (program == null) {
            throw new ConditionException(Condition.PGMIDERR, 1);
        }
        call.setCvda(STATUS, program.isEnabled() ? Cvda.ENABLED : Cvda.DISABLED);
        call.setCvda(PROGTYPE, Cvda.PROGRAM);
        call.setNumber(USECOUNT, (int) Math.min(program.useCount(), Integer.MAX_VALUE));
        call.setNumber(RESCOUNT, program.userCount());
        if (call.has(LENGTH)) {
            call.setNumber(
                    LENGTH,
                    call.task().edition().copy(program).program().module().length());
        }
    }
}
