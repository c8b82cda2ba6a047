package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.zcics.jit.flow.Constant;
import org.zcics.runtime.instruction.Routine;
import org.zcics.runtime.instruction.Semantics;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.PendingCondition;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.operation.Stops;

/** Writes the call of an instruction's routine. */
final class Calls {
    private final Context context;
    private final Code code;
    private final Operands operands;
    private final Semantics semantics;
    private final Routine routine;
    private final Method method;

    Calls(Context context, Operands operands) {
        this.context = context;
        this.code = context.code();
        this.operands = operands;
        this.semantics = operands.site().semantics();
        this.routine = Objects.requireNonNull(semantics.routine());
        this.method = routine.method();
    }

    /** {@code next} is the offset at which to leave if the routine has stored into code. */
    void write(int next) {
        Label called = new Label();
        Constant table = operands.site().constant();
        if (table != null && routine.name().equals("Tables.test")) {
            Stops.of(table.bytes()).ifPresent(stops -> tryStops(table, stops, called));
        }
        pushArguments();
        code.call(method).mark(called);
        sharedHalves().forEach(code.registers()::refresh);
        takeResult();
        if (mayStore()) {
            code.registers().save();
            Label changed = context.exits().leaveChanged(next);
            code.storage().call(Storage.class, "hasDroppedCode").jump(IFNE, changed);
        }
    }

    private void tryStops(Constant table, int stops, Label called) {
        Runnable call = () -> {
            pushArguments();
            code.push(stops).call(Stops.class, "test");
        };
        context.constants().tryConstant(table, operands, operands.input(2).operand(), call, called);
    }

    /**
     * Writes the call at {@code label}, and a jump round it for the shortcut that has just been written. A condition code
     * that the shortcut sets must be a {@link PendingCondition#VALUE}, as the routine's is.
     */
    void writeAsFallback(Label label, int next) {
        writeAsFallback(label, () -> {}, next);
    }

    /** The same, with what {@code preface} writes just before the call. */
    void writeAsFallback(Label label, Runnable preface, int next) {
        Label done = new Label();
        code.jump(GOTO, done).mark(label);
        preface.run();
        write(next);
        code.mark(done);
    }

    /** For a routine that takes control, once the Cpu is up to date. */
    void writeWithControl() {
        if (semantics.result() != null) {
            throw new IllegalStateException(routine.name() + " takes control, so it must store its own result");
        }
        if (semantics.setsConditionCode()) {
            code.get(Local.CPU);
        }
        pushArguments();
        code.call(method);
        if (semantics.setsConditionCode()) {
            code.call(Cpu.class, "setConditionCode");
        }
    }

    /** Both halves of each register that the routine reaches through the Cpu. */
    private IntStream sharedHalves() {
        int registers = routine.registers(operands.site().bits());
        return IntStream.range(0, 2 * Cpu.HIGH).filter(half -> (registers >> (half % Cpu.HIGH) & 1) != 0);
    }

    private void pushArguments() {
        int input = 0;
        for (Class<?> parameter : method.getParameterTypes()) {
            if (parameter.isPrimitive()) {
                operands.push(operands.input(input++), parameter == long.class);
            } else if (parameter == Cpu.class) {
                code.get(Local.CPU);
            } else {
                code.storage();
            }
        }
    }

    private void takeResult() {
        Value result = semantics.result();
        if (semantics.setsConditionCode()) {
            context.conditions().setFromOne(PendingCondition.VALUE);
        } else if (result != null) {
            boolean wide = method.getReturnType() == long.class;
            code.set(Local.result(wide));
            operands.store(result, wide);
        } else if (method.getReturnType() != void.class) {
            code.op(method.getReturnType() == long.class ? POP2 : POP);
        }
    }

    private boolean mayStore() {
        return Arrays.stream(method.getParameterTypes()).anyMatch(parameter -> !parameter.isPrimitive())
                && (!routine.uses().isEmpty()
                        || semantics.inputs().stream()
                                .anyMatch(input ->
                                        input.view() == View.ADDRESS || input.view() == View.EFFECTIVE_ADDRESS));
    }
}
