package org.zcics.bench.machine;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One decimal or storage instruction in a translated loop, with the branch that closes the loop. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = Kernel.LAUNCHER_OPTION)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class InstructionBenchmark {
    private static final int ROUNDS = 100_000;

    private static final String DATA = """
            TOTAL    DC    PL8'0'
            AMOUNT   DC    PL8'1234567'
            ONE      DC    P'1'
            WIDE     DC    PL16'1234567890123456789012'
            WIDER    DC    PL16'0'
            ZONED    DC    ZL15'123456789012345'
            DOUBLE   DC    PL8'1234567'
            TEXT     DC    CL256'TEXT'
            OTHER    DC    CL256'TEXT'
            TABLE    DC    256X'00'
            """;

    @Param({
        "AP TOTAL,AMOUNT", "AP WIDER,WIDE", "CP TOTAL,AMOUNT", "MP AMOUNT,ONE", "PACK TOTAL,ZONED", "UNPK ZONED,AMOUNT",
        "CVB 2,DOUBLE", "CVD 11,DOUBLE", "MVC TEXT(8),OTHER", "MVC TEXT,OTHER", "CLC TEXT,OTHER", "XC TEXT,OTHER",
        "TR TEXT(80),TABLE", "TRT TEXT(80),TABLE"
    })
    public String instruction;

    private Kernel kernel;

    @Setup
    public void assemble() {
        kernel = Kernel.around("         " + instruction + "\n", DATA);
    }

    @Benchmark
    @OperationsPerInvocation(ROUNDS)
    public int run() {
        return kernel.run(ROUNDS);
    }
}
