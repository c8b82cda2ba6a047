package org.zcics.tests.machine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zcics.runtime.machine.Cpu;

/** Everything about a {@link Cpu} but its storage. */
final class CpuState {
    private static final List<String> NAMES = Stream.concat(
                    Stream.of("next", "am", "cc", "pm", "fpc"),
                    Stream.of("r", "f", "a")
                            .flatMap(kind -> IntStream.range(0, 16).mapToObj(number -> kind + number)))
            .toList();

    private final long[] values;

    private CpuState(long[] values) {
        this.values = values;
    }

    static CpuState of(Cpu cpu) {
        long[] values = Arrays.copyOf(
                new long[] {
                    cpu.instructionAddress(),
                    cpu.mode().bits(),
                    cpu.conditionCode(),
                    cpu.programMask(),
                    cpu.floatingControl()
                },
                NAMES.size());
        int first = NAMES.indexOf("r0");
        for (int number = 0; number < 16; number++) {
            values[first + number] = cpu.doubleword(number);
            values[first + 16 + number] = cpu.floating(number);
            values[first + 32 + number] = cpu.accessRegister(number);
        }
        return new CpuState(values);
    }

    List<String> differencesFrom(CpuState expected) {
        return IntStream.range(0, values.length)
                .filter(index -> values[index] != expected.values[index])
                .mapToObj(index -> describe(index) + ", not " + Long.toHexString(expected.values[index]))
                .toList();
    }

    private String describe(int index) {
        return NAMES.get(index) + "=" + Long.toHexString(values[index]);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CpuState state && Arrays.equals(values, state.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return IntStream.range(0, values.length).mapToObj(this::describe).collect(Collectors.joining(" "));
    }
}
