package org.zcics.bench;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Work that uses none of zcics, as the guard's baseline for benchmarks that have no twin in plain Java. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class YardstickBenchmark {
    private static final int ENTRIES = 16;

    /** Allocates, compares and follows references, as a region's services do. */
    @Benchmark
    public Map<String, byte[]> fillMap() {
        Map<String, byte[]> map = new TreeMap<>();
        for (int entry = 0; entry < ENTRIES; entry++) {
            map.put(Integer.toString(entry * 7919), new byte[entry]);
        }
        return map;
    }
}
