package org.zcics.services.terminal;

import org.slf4j.LoggerFactory;
import org.zcics.services.access.Access;
import org.zcics.services.region.JavaProgram;
import org.zcics.services.region.Task;

/** A supplied program that needs an operator. The check is in the program, so it holds however that is reached. */
public record OperatorsOnly(JavaProgram program) implements JavaProgram {
    @Override
    public void run(Task task) {
        if (Access.of(task.region()).mayOperate(task.user())) {
            program.run(task);
            return;
        }
        LoggerFactory.getLogger(OperatorsOnly.class).warn("Refused {}: {} is not an operator", task, task.user());
        if (task.terminal() != null) {
            task.send(Notices.notAuthorised(task));
        }
    }
}
