package org.zcics.bench.region;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.zcics.services.region.Attach;
import org.zcics.services.region.Outcome;

/** What a command, a LINK and a task cost, without a network. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class TaskBenchmark {
    /** As the programs COMMANDS and LINKS have it. */
    private static final int REPEATS = 1000;

    private LocalRegion local;
    private Clerk clerk;

    @Setup
    public void open() throws IOException {
        local = new LocalRegion(Inquiry.PROGRAMS);
        clerk = new Clerk(local.region(), "T001");
    }

    @TearDown
    public void close() throws IOException {
        local.close();
    }

    @Benchmark
    @OperationsPerInvocation(REPEATS)
    public Outcome command() {
        return Clerk.run(local.region(), new Attach("CMDS"));
    }

    @Benchmark
    @OperationsPerInvocation(REPEATS)
    public Outcome link() {
        return Clerk.run(local.region(), new Attach("LNKS"));
    }

    @Benchmark
    public Outcome emptyTask() {
        return Clerk.run(local.region(), new Attach("EMPT"));
    }

    @Benchmark
    public void inquiry() {
        clerk.inquire();
    }
}
