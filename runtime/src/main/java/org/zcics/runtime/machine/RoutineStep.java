package org.zcics.runtime.machine;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.Objects;
import org.zcics.runtime.instruction.Semantics;

/** Interprets an instruction by calling its routine, which has been adapted to {@link #COMMON_TYPE}. */
record RoutineStep(
        MethodHandle routine,
        Place first,
        Place second,
        Place third,
        Place fourth,
        Place fifth,
        Place sixth,
        Place result)
        implements Step {
    private static final int MOST_INPUTS = 6;
    private static final MethodType COMMON_TYPE = MethodType.methodType(long.class, Cpu.class, Storage.class)
            .appendParameterTypes(Collections.nCopies(MOST_INPUTS, long.class));

    static Step of(Semantics semantics) {
        MethodHandle method;
        try {
            method = MethodHandles.lookup()
                    .unreflect(Objects.requireNonNull(semantics.routine()).method());
        } catch (IllegalAccessException hidden) {
            throw new IllegalStateException(hidden);
        }
        return new RoutineStep(
                adapt(method, semantics.inputs().size()),
                Step.input(semantics, 0),
                Step.input(semantics, 1),
                Step.input(semantics, 2),
                Step.input(semantics, 3),
                Step.input(semantics, 4),
                Step.input(semantics, 5),
                semantics.setsConditionCode() ? new Place.Condition() : Place.of(semantics.result()));
    }

    private static MethodHandle adapt(MethodHandle method, int inputs) {
        MethodType type = method.type();
        int[] sources = new int[type.parameterCount()];
        Class<?>[] parameters = new Class<?>[sources.length];
        int nextInput = 2;
        for (int index = 0; index < sources.length; index++) {
            Class<?> parameter = type.parameterType(index);
            sources[index] = parameter.isPrimitive() ? nextInput++ : parameter == Cpu.class ? 0 : 1;
            parameters[index] = COMMON_TYPE.parameterType(sources[index]);
        }
        if (nextInput - 2 != inputs) {
            throw new IllegalStateException(method + " does not take the inputs of its row");
        }
        MethodHandle widened =
                MethodHandles.explicitCastArguments(method, MethodType.methodType(long.class, parameters));
        return MethodHandles.permuteArguments(widened, COMMON_TYPE, sources);
    }

    @Override
    public void execute(Cpu cpu, long bits, int address) {
        long value;
        try {
            value = (long) routine.invokeExact(
                    cpu,
                    cpu.storage(),
                    first.read(cpu, bits, address),
                    second.read(cpu, bits, address),
                    third.read(cpu, bits, address),
                    fourth.read(cpu, bits, address),
                    fifth.read(cpu, bits, address),
                    sixth.read(cpu, bits, address));
        } catch (Throwable thrown) {
            throw Interpreter.unchecked(thrown);
        }
        result.write(cpu, bits, address, value);
    }
}
