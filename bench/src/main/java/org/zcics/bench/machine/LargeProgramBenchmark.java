package org.zcics.bench.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A hundred different routines of fifty instructions: called in turn by one program, or each by a small program of its
 * own. Both sides call each routine equally often.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 45, time = 1)
@Measurement(iterations = 15, time = 1)
@Fork(value = 1, jvmArgsAppend = Kernel.LAUNCHER_OPTION)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class LargeProgramBenchmark {
    private static final int ROUTINES = 100;
    private static final int ROUNDS = 2000;
    private static final int STRAIGHT = 19;
    private static final int LOOPED = 8;

    /** {@code #} stands for a work register, and {@code @} for a word of the record. */
    private static final List<String> STATEMENTS = List.of(
            "L     #,@(,13)",
            "ST    #,@(,13)",
            "AL    #,@(,13)",
            "X     #,@(,13)",
            "IC    #,@(,13)",
            "LA    #,7(,#)",
            "ALR   #,#",
            "XR    #,#",
            "SRL   #,3",
            "MHI   #,37",
            "MVC   @(4,13),@(13)",
            "OI    @(13),X'01'");

    private static final String RECORD = "RECORD   DC    64F'1'\n";
    private static final String ADDRESSING = "         LA    13,RECORD\n";

    /** Of each routine's loop. The fewer, the more it counts that a hundred routines outgrow the processor's caches. */
    @Param({"1", "10", "30", "100"})
    public int passes;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Kernel> smallPrograms = new ArrayList<>();
    private Kernel largeProgram;

    @Setup
    public void build() {
        StringBuilder calls = new StringBuilder(ADDRESSING);
        StringBuilder routines = new StringBuilder(RECORD);
        for (int number = 0; number < ROUTINES; number++) {
            String call = "         JAS   9,R" + number + "\n";
            String routine = routine("R" + number);
            calls.append(call);
            routines.append(routine);
            smallPrograms.add(Kernel.around(ADDRESSING + call, RECORD + routine));
        }
        largeProgram = Kernel.around(calls.toString(), routines.toString());
    }

    /** Straight code, a loop, and straight code again. */
    private String routine(String name) {
        return name + " DS 0H\n" + statements(STRAIGHT)
                + "         LHI   8," + passes + "\n" + name + "LOOP DS 0H\n" + statements(LOOPED)
                + "         JCT   8," + name + "LOOP\n" + statements(STRAIGHT + 1)
                + "         BR    9\n";
    }

    private String statements(int count) {
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < count; line++) {
            text.append("         ");
            STATEMENTS.get(random.nextInt(STATEMENTS.size())).chars().forEach(character -> {
                switch (character) {
                    case '#' -> text.append(random.nextInt(2, 8));
                    case '@' -> text.append(4 * random.nextInt(64));
                    default -> text.append((char) character);
                }
            });
            text.append('\n');
        }
        return text.toString();
    }

    /** JMH prints these beside the score. The figure is the one divided by the other. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Milliseconds {
        public double large;
        public double small;

        @Setup(Level.Iteration)
        public void clear() {
            large = 0;
            small = 0;
        }
    }

    /** The two take turns, so that a busy machine slows both alike. */
    @Benchmark
    public int inTurns(Milliseconds spent) {
        long start = System.nanoTime();
        int checksum = largeProgram.run(ROUNDS);
        long between = System.nanoTime();
        for (Kernel program : smallPrograms) {
            checksum += program.run(ROUNDS);
        }
        spent.large += (double) (between - start) / 1e6;
        spent.small += (double) (System.nanoTime() - between) / 1e6;
        return checksum;
    }
}
