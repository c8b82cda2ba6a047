package org.zcics.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.management.ManagementFactory;
import java.util.List;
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
import org.zcics.assembler.Assembler;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.runtime.module.LoadModule;

/** Decodes, assembles and links one source at two sizes, in a small heap, to show that the cost is linear. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+UseSerialGC"})
public class AssemblerBenchmark {
    private static final String MACRO = """
                     MACRO
            &NAME    BUMP  &FIELD,&BY=1
                     AIF   (T'&FIELD EQ 'P').PACKED
            &NAME    ASI   &FIELD,&BY
                     MEXIT
            .PACKED  ANOP
            &NAME    AP    &FIELD,=P'&BY'
                     MEND
            LARGE    CSECT
            """;

    /** Macro calls, lookahead, literals and forward references. {@code #} stands for the routine's number. */
    private static final String ROUTINE = """
            * ROUTINE #
                     USING START#,12
            START#   STM   14,12,12(13)
                     L     3,=A(SIZE#)
            LOOP#    CLC   NAME#,=CL8'SMITH'
                     BNE   NEXT#
                     BUMP  TOTAL#,BY=5
                     BUMP  COUNT#
            NEXT#    MVC   NAME#(4),0(1)
                     BRCT  3,LOOP#
                     L     15,=A(START#)
                     LM    14,12,12(13)
                     BR    14
            SIZE#    EQU   END#-NAME#
            NAME#    DC    CL8'JONES'
            COUNT#   DC    F'0'
            TOTAL#   DC    PL6'0'
            END#     DS    0H
                     LTORG
                     DROP  12
            """;

    @Param({"20000", "200000"})
    public int lines;

    private byte[] source = {};

    /** The thread's own CPU time, which other work on the machine does not inflate. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Processor {
        public long assemblies;
        public double cpuMilliseconds;
    }

    @Setup
    public void writeSource() {
        StringBuilder text = new StringBuilder(MACRO);
        for (long routine = lines / ROUTINE.lines().count(); routine > 0; routine--) {
            text.append(ROUTINE.replace("#", Long.toString(routine)));
        }
        source = text.toString().getBytes(UTF_8);
    }

    @Benchmark
    public LoadModule assemble(Processor processor) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Diagnostics diagnostics = new Diagnostics();
        LoadModule module = new Assembler(new Library(List.of()))
                .assemble(SourceFile.decode("large.mlc", source), diagnostics)
                .module()
                .orElseThrow(() -> new IllegalStateException(diagnostics.render()));
        processor.assemblies++;
        processor.cpuMilliseconds += (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
        return module;
    }
}
