package org.zcics.services.region;

import static org.zcics.runtime.command.Option.LABEL;
import static org.zcics.runtime.command.Option.PROGRAM;
import static org.zcics.runtime.command.Option.RESET;

import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.GeneralCommands;
import org.zcics.runtime.command.Key;
import org.zcics.runtime.command.Keyword;
import org.zcics.runtime.command.Operand;
import org.zcics.runtime.command.ProgramCommands;

/** HANDLE AID, CONDITION and ABEND, IGNORE CONDITION, and PUSH and POP HANDLE. */
final class HandleCommands {
    private HandleCommands() {}

    static void install(Installation installation) {
        installation.command(GeneralCommands.HANDLE_CONDITION, HandleCommands::handleCondition);
        installation.command(GeneralCommands.IGNORE_CONDITION, HandleCommands::ignoreCondition);
        installation.command(GeneralCommands.HANDLE_AID, HandleCommands::handleAid);
        installation.command(
                GeneralCommands.PUSH_HANDLE,
                call -> call.level().handlers = call.level().handlers.push());
        installation.command(
                GeneralCommands.POP_HANDLE,
                call -> call.level().handlers = call.level().handlers.pop(call.dialect()));
        installation.command(ProgramCommands.HANDLE_ABEND, HandleCommands::handleAbend);
    }

    private static void handleCondition(Call call) {
        Handlers handlers = call.level().handlers;
        for (Operand operand : call.descriptor().operands()) {
            if (operand.parameter().keyword() instanceof Condition condition) {
                // Without a label, zCICS lets ERROR take the condition; IBM does not.
                if (call.isAlone(condition) && call.dialect() == Dialect.ZCICS) {
                    handlers.forget(condition);
                } else {
                    handlers.set(condition, label(call, condition));
                }
            }
        }
    }

    private static void ignoreCondition(Call call) {
        for (Operand operand : call.descriptor().operands()) {
            if (operand.parameter().keyword() instanceof Condition condition) {
                call.level().handlers.set(condition, Handlers.IGNORE);
            }
        }
    }

    private static void handleAid(Call call) {
        Handlers handlers = call.level().handlers;
        // In zCICS, ANYKEY replaces what earlier commands said of each key; in IBM's CICS it only fills the gaps.
        if (call.has(Key.ANYKEY) && call.dialect() == Dialect.ZCICS) {
            handlers.set(Key.ANYKEY, label(call, Key.ANYKEY));
        } else if (call.has(Key.ANYKEY)) {
            handlers.setAnyKey(label(call, Key.ANYKEY));
        }
        for (Operand operand : call.descriptor().operands()) {
            if (operand.parameter().keyword() instanceof Key key && !key.equals(Key.ANYKEY)) {
                handlers.set(key, label(call, key));
            }
        }
    }

    private static int label(Call call, Keyword option) {
        return call.isAlone(option) ? Handlers.DEFAULT : call.address(option);
    }

    private static void handleAbend(Call call) {
        Level level = call.level();
        if (call.has(LABEL)) {
            CpuState state = new CpuState(call.task().cpu);
            level.handlers.setAbendExit(
                    new Handlers.LabelExit(call.address(LABEL), state, level.frames.size(), call.dialect()));
        } else if (call.has(PROGRAM)) {
            String name = call.name(PROGRAM);
            if (call.dialect() == Dialect.IBM && call.region().programs().find(name) == null) {
                throw new ConditionException(Condition.PGMIDERR, 1);
            }
            level.handlers.setAbendExit(new Handlers.ProgramExit(name));
        } else {
            level.handlers.setAbendExitActive(call.has(RESET));
        }
    }
}
