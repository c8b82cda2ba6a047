package org.zcics.bench.machine;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Three kernels as zcics translates them, beside the same instructions in {@link ByHand}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgsAppend = Kernel.LAUNCHER_OPTION)
public class HandTranslationBenchmark {
    private static final int CRC_ROUNDS = 100;
    private static final int SORT_ROUNDS = 2;
    private static final int LEDGER_ROUNDS = 20_000;

    private final Kernel crc = Kernel.named("CRC", true);
    private final Kernel crcInterpreted = Kernel.named("CRC", false);
    private final Kernel sort = Kernel.named("SORT", true);
    private final Kernel ledger = Kernel.named("LEDGER", true);
    private final ByHand byHand = new ByHand();

    @Setup
    public void checkChecksums() {
        if (crc() != crcByHand() || sort() != sortByHand() || ledger() != ledgerByHand()) {
            throw new IllegalStateException("a hand translation gives another checksum than its kernel");
        }
    }

    @Benchmark
    public int crc() {
        return crc.run(CRC_ROUNDS);
    }

    @Benchmark
    public int crcByHand() {
        return byHand.crc(CRC_ROUNDS);
    }

    @Benchmark
    public int sort() {
        return sort.run(SORT_ROUNDS);
    }

    @Benchmark
    public int sortByHand() {
        return byHand.sort(SORT_ROUNDS);
    }

    @Benchmark
    public int ledger() {
        return ledger.run(LEDGER_ROUNDS);
    }

    @Benchmark
    public int ledgerByHand() {
        return byHand.ledger(LEDGER_ROUNDS);
    }

    @Benchmark
    public int crcInterpreted() {
        return crcInterpreted.run(CRC_ROUNDS);
    }
}
