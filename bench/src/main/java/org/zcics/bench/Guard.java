package org.zcics.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What {@code bench/guard} runs: each benchmark of a file of {@link Limit}s, briefly, against its baseline. */
public final class Guard {
    private static final TimeValue ITERATION = TimeValue.milliseconds(250);
    private static final int ITERATIONS = 12;

    /** A row that fails is measured once more, and for this many times as long, before it counts. */
    private static final int SECOND_LOOK = 3;

    /** The nanoseconds that one operation of a benchmark takes, at best, in so many iterations. */
    interface Timer {
        double time(String benchmark, int iterations);
    }

    private Guard() {}

    public static void main(String[] arguments) {
        if (arguments.length < 1
                || arguments.length > 2
                || (arguments.length == 2 && !Limit.isPositive(arguments[1]))) {
            System.err.println("usage: bench/guard [FACTOR by which every limit is multiplied]");
            System.exit(2);
        }
        double factor = arguments.length == 2 ? Double.parseDouble(arguments[1]) : 1;
        try {
            System.exit(holds(Limit.read(Path.of(arguments[0])), factor, Guard::time, System.out) ? 0 : 1);
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("guard: " + e.getMessage());
            System.exit(1);
        }
    }

    static boolean holds(List<Limit> limits, double factor, Timer timer, PrintStream report) {
        Map<String, Double> times = new HashMap<>();
        ToDoubleFunction<String> firstLook = name -> times.computeIfAbsent(name, key -> timer.time(key, ITERATIONS));
        boolean allHold = true;
        for (Limit limit : limits) {
            double most = factor * limit.ratio();
            double ratio = ratio(limit, firstLook);
            if (ratio > most) {
                ratio = ratio(limit, name -> timer.time(name, SECOND_LOOK * ITERATIONS));
            }
            allHold &= ratio <= most;
            report.printf(
                    Locale.ROOT,
                    "%-4s %10.3f  limit %10.3f  %s / %s%n",
                    ratio <= most ? "ok" : "SLOW",
                    ratio,
                    most,
                    limit.benchmark(),
                    limit.baseline());
        }
        return allHold;
    }

    private static double ratio(Limit limit, ToDoubleFunction<String> time) {
        return time.applyAsDouble(limit.benchmark()) / time.applyAsDouble(limit.baseline());
    }

    /** Noise only ever adds time, and so does warming up, so the best iteration is the one that counts. */
    private static double time(String benchmark, int iterations) {
        String[] parts = StringUtils.split(benchmark, ':');
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("\\." + Pattern.quote(parts[0]) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(0)
                .measurementIterations(iterations)
                .measurementTime(ITERATION)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (String parameter : List.of(parts).subList(1, parts.length)) {
            options.param(StringUtils.substringBefore(parameter, '='), StringUtils.substringAfter(parameter, '='));
        }
        try {
            Collection<RunResult> results = new Runner(options.build()).run();
            if (results.size() != 1) {
                throw new IllegalArgumentException(benchmark + " has parameters; give each as :NAME=VALUE");
            }
            return results.iterator().next().getPrimaryResult().getStatistics().getMin();
        } catch (NoBenchmarksException e) {
            throw new IllegalArgumentException("there is no benchmark " + parts[0], e);
        } catch (RunnerException e) {
            throw new IllegalArgumentException(benchmark + " failed (bench/run shows more): " + e.getMessage(), e);
        }
    }
}
