package org.zcics.bench.machine;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The hot instruction loop. The {@code instructions} line of the result is the time for one instruction. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgsAppend = Kernel.LAUNCHER_OPTION)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class KernelBenchmark {
    @Param({"CALLS", "CRC", "LEDGER", "PARSE", "PATCH", "SIEVE", "SORT", "CHAINS", "MATRIX", "ORBIT"})
    public String name;

    @Param({"translated", "interpreted"})
    public String engine;

    private Kernel kernel;
    private int rounds;

    @State(Scope.Thread)
    @AuxCounters
    public static class Executed {
        public long instructions;
    }

    @Setup
    public void load() {
        kernel = Kernel.named(name, engine.equals("translated"));
        rounds = kernel.ownRounds() / 80;
    }

    @Benchmark
    public int run(Executed executed) {
        int checksum = kernel.run(rounds);
        executed.instructions += kernel.instructions();
        return checksum;
    }
}
