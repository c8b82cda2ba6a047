package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands that use the store, with each of their conditions, in both dialects and on both stores. */
class CommandContractTest {
    private static final List<String> ONE_TASK = List.of("read", "browse", "system", "update", "queues", "counters");
    private static final List<String> SEVERAL_TASKS = List.of("units", "locks", "recoverable");
    private static final Map<String, Probe> PROBES = new HashMap<>();

    @TempDir
    Path folder;

    static Stream<Arguments> runs() {
        return Stream.concat(
                ONE_TASK.stream()
                        .flatMap(name -> Stream.of(
                                Arguments.of(name, "zcics", StoreKind.SQLITE, 1),
                                Arguments.of(name, "ibm", StoreKind.SQLITE, 1),
                                Arguments.of(name, "ibm", StoreKind.POSTGRES, 1))),
                SEVERAL_TASKS.stream()
                        .flatMap(name -> Stream.of(
                                Arguments.of(name, "ibm", StoreKind.SQLITE, 1),
                                Arguments.of(name, "ibm", StoreKind.POSTGRES, 1),
                                Arguments.of(name, "ibm", StoreKind.POSTGRES, 2))));
    }

    @ParameterizedTest(name = "{0}, {1}, {2}, {3} regions")
    @MethodSource("runs")
    void commandsGiveTheirResults(String name, String dialect, StoreKind kind, int regions) throws Exception {
        Files.writeString(folder.resolve("ORDERS.txt"), "first\nsecond\n");
        try (Scenario scenario = new Scenario(probe(dialect), kind.opener(folder), folder, regions)) {
            scenario.run(name, dialect);
        }
        if (name.equals("queues")) {
            assertThat(folder.resolve("REPORT.txt")).hasContent("line one\nline two\nafter");
        }
    }

    private static Probe probe(String dialect) {
        Stream<String> names =
                dialect.equals("ibm") ? Stream.concat(ONE_TASK.stream(), SEVERAL_TASKS.stream()) : ONE_TASK.stream();
        return PROBES.computeIfAbsent(
                dialect,
                unused -> new Probe(
                        names.flatMap(name -> Scenario.commands(name, dialect).stream())
                                .toList(),
                        dialect));
    }
}
