package org.zcics.runtime.machine;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.Objects;
import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.Semantics;

/** Interprets an instruction by calling its routine. */
final class RoutineStep extends Step {
    private static final int MOST_INPUTS = 6;
    private static final MethodType COMMON_TYPE = MethodType.methodType(long.class, Cpu.class, Storage.class)
            .appendParameterTypes(Collections.nCopies(MOST_INPUTS, long.class));

    private final Place[] inputs;
    /** Of {@link #COMMON_TYPE}. */
    private final MethodHandle routine;

    RoutineStep(Instruction instruction) {
        super(instruction);
        Semantics semantics = instruction.semantics();
        inputs = new Place[semantics.inputs().size()];
        for (int index = 0; index < inputs.length; index++) {
            inputs[index] = input(semantics, index);
        }
        try {
            routine = adapt(MethodHandles.lookup()
                    .unreflect(Objects.requireNonNull(semantics.routine()).method()));
        } catch (IllegalAccessException hidden) {
            throw new IllegalStateException(hidden);
        }
    }

    private MethodHandle adapt(MethodHandle method) {
        MethodType type = method.type();
        int[] sources = new int[type.parameterCount()];
        Class<?>[] parameters = new Class<?>[sources.length];
        int nextInput = 2;
        for (int index = 0; index < sources.length; index++) {
            Class<?> parameter = type.parameterType(index);
            sources[index] = parameter.isPrimitive() ? nextInput++ : parameter == Cpu.class ? 0 : 1;
            parameters[index] = COMMON_TYPE.parameterType(sources[index]);
        }
        if (nextInput - 2 != inputs.length) {
            throw new IllegalStateException(method + " does not take the inputs of its row");
        }
        MethodHandle widened =
                MethodHandles.explicitCastArguments(method, MethodType.methodType(long.class, parameters));
        return MethodHandles.permuteArguments(widened, COMMON_TYPE, sources);
    }

    @Override
    void execute(Cpu cpu, long bits, int address) {
        long value;
        try {
            value = (long) routine.invokeExact(
                    cpu,
                    cpu.storage(),
                    read(0, cpu, bits, address),
                    read(1, cpu, bits, address),
                    read(2, cpu, bits, address),
                    read(3, cpu, bits, address),
                    read(4, cpu, bits, address),
                    read(5, cpu, bits, address));
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new IllegalStateException(checked);
        }
        if (setsConditionCode) {
            cpu.setConditionCode((int) value);
        } else {
            result.write(cpu, bits, address, value);
        }
    }

    private long read(int index, Cpu cpu, long bits, int address) {
        return index < inputs.length ? inputs[index].read(cpu, bits, address) : 0;
    }
}
