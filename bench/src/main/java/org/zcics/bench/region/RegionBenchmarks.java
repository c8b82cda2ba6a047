package org.zcics.bench.region;

import java.util.List;
import org.zcics.bench.Scratch;

/** What {@code bench/region} runs, from the project's root. */
public final class RegionBenchmarks {
    private static final List<String> NAMES = List.of("terminals", "start", "idle", "heap", "programs", "cores");

    private RegionBenchmarks() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 0 || !NAMES.containsAll(List.of(arguments))) {
            System.err.println("usage: bench/region " + String.join("|", NAMES) + " ...");
            System.exit(2);
        }
        for (String name : arguments) {
            try (Scratch scratch = new Scratch()) {
                switch (name) {
                    case "terminals" -> new Served(scratch).terminals();
                    case "start" -> new Served(scratch).start();
                    case "idle" -> new Served(scratch).idle();
                    case "heap" -> new Served(scratch).heap();
                    case "programs" -> InProcess.programs();
                    default -> InProcess.cores();
                }
            }
        }
    }
}
