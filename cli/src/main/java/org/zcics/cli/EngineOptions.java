package org.zcics.cli;

import java.io.PrintWriter;
import org.zcics.runtime.machine.InstructionTrace;
import org.zcics.runtime.machine.Statistics;
import org.zcics.runtime.machine.Tracer;
import picocli.CommandLine.Option;

/** The options of {@code run} and {@code exec} that choose and watch the engine. */
final class EngineOptions {
    @Option(names = "--interpret", description = "Run no translated code.")
    private boolean interpret;

    @Option(
            names = "--stats",
            description = "At the end, print the share that ran translated, and why the rest did not.")
    private boolean statistics;

    @Option(names = "--trace", description = "Print each instruction with its source line. Implies --interpret.")
    private boolean trace;

    boolean interpret() {
        return interpret || trace;
    }

    /** The tracer for one task. */
    Tracer tracer(PrintWriter err) {
        return trace ? new InstructionTrace(err::println) : Tracer.NONE;
    }

    void report(Statistics total, PrintWriter err) {
        if (statistics) {
            for (String line : total.report()) {
                err.println(line);
            }
            err.flush();
        }
    }
}
