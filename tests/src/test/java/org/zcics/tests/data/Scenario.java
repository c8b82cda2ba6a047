package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.zcics.services.Regions;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;
import org.zcics.services.store.Store;
import org.zcics.tests.data.Probe.Field;
import org.zcics.tests.fixture.Sources;

/** Runs a file of commands and the results that they must have; {@code data/scenarios/README.md} has the notation. */
final class Scenario implements AutoCloseable {
    private static final Pattern LINE =
            Pattern.compile("(?:(ibm|zcics): )?(?:([A-C]): )?(UNTIL )?(.*?)(?: +<- (.*?))?(?: +-> (\\S+)(.*))?");
    private static final Pattern SETTING = Pattern.compile("(\\w+)=(X?'[^']*'|-?\\d+)");
    private static final Set<String> DIRECTIONS = Set.of("END", "RESUMES", "RESTART", "PURGE");

    private record Step(
            String line,
            String task,
            boolean repeats,
            String command,
            String settings,
            String result,
            String expected) {}

    private final Probe probe;
    private final Supplier<Store> stores;
    private final Path folder;
    private final List<Region> regions = new ArrayList<>();
    private final Map<String, ProbeTask> tasks = new HashMap<>();
    private final int regionCount;
    private Clock clock = Clock.systemUTC();

    /** With two regions, task B runs in the second. */
    Scenario(Probe probe, Supplier<Store> stores, Path folder, int regionCount) {
        this.probe = probe;
        this.stores = stores;
        this.folder = folder;
        this.regionCount = regionCount;
        open();
    }

    private void open() {
        while (regions.size() < regionCount) {
            regions.add(Regions.builder(probe.application())
                    .store(stores.get())
                    .dataFolder(folder)
                    .clock(clock)
                    .build());
        }
    }

    static List<String> commands(String name, String dialect) {
        return steps(name, dialect).stream()
                .map(Step::command)
                .filter(command -> !DIRECTIONS.contains(command))
                .toList();
    }

    private static List<Step> steps(String name, String dialect) {
        List<Step> steps = new ArrayList<>();
        try {
            List<String> lines = Files.readAllLines(Sources.resource("data/scenarios/" + name + ".steps"));
            for (int at = 0; at < lines.size(); at++) {
                Matcher parts = LINE.matcher(lines.get(at));
                if (parts.matches()
                        && !lines.get(at).isBlank()
                        && !lines.get(at).startsWith("*")
                        && dialect.equals(Objects.toString(parts.group(1), dialect))) {
                    steps.add(new Step(
                            name + ":" + (at + 1) + ": " + lines.get(at),
                            Objects.toString(parts.group(2), "A"),
                            parts.group(3) != null,
                            parts.group(4),
                            Objects.toString(parts.group(5), ""),
                            Objects.toString(parts.group(6), "NORMAL"),
                            Objects.toString(parts.group(7), "")));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return steps;
    }

    void run(String name, String dialect) throws InterruptedException {
        for (Step step : steps(name, dialect)) {
            if (step.command().equals("RESTART")) {
                close();
                clock = Clock.offset(clock, Duration.ofHours(2));
                open();
                continue;
            }
            ProbeTask task = tasks.get(step.task());
            if (task == null || (task.hasEnded() && !step.command().equals("RESUMES"))) {
                task = new ProbeTask(regions.get(step.task().equals("B") ? regionCount - 1 : 0), probe);
                tasks.put(step.task(), task);
            }
            String result = perform(step, task);
            for (int tries = 0; step.repeats() && !result.equals(step.result()) && tries < 1000; tries++) {
                Thread.sleep(20);
                result = perform(step, task);
            }
            assertThat(result).as(step.line()).isEqualTo(step.result());
            check(step, task);
        }
    }

    private static String perform(Step step, ProbeTask task) throws InterruptedException {
        if (step.command().equals("PURGE")) {
            task.task().purge();
        }
        if (DIRECTIONS.contains(step.command())) {
            return step.command().equals("END") ? task.end() : task.result();
        }
        task.set(Field.AREA, "").set(Field.LEN, Field.AREA.length());
        for (Matcher setting = SETTING.matcher(step.settings()); setting.find(); ) {
            Field field = Field.valueOf(setting.group(1));
            String value = setting.group(2);
            if (value.startsWith("X")) {
                task.set(field, HexFormat.of().parseHex(unquoted(value)));
            } else if (value.startsWith("'")) {
                task.set(field, unquoted(value));
            } else {
                task.set(field, Long.parseLong(value));
            }
        }
        task.begin(step.command());
        return step.result().equals("WAITS") && task.waits() ? "WAITS" : task.result();
    }

    private static void check(Step step, ProbeTask task) {
        for (Matcher wanted = SETTING.matcher(step.expected()); wanted.find(); ) {
            String value = wanted.group(2);
            String actual;
            if (wanted.group(1).equals("SENT")) {
                actual = String.valueOf(task.sent());
            } else if (value.startsWith("X")) {
                actual = "X'"
                        + HexFormat.of()
                                .withUpperCase()
                                .formatHex(
                                        task.bytes(Field.valueOf(wanted.group(1))),
                                        0,
                                        unquoted(value).length() / 2)
                        + "'";
            } else {
                Field field = Field.valueOf(wanted.group(1));
                actual = field.isText() ? "'" + task.text(field) + "'" : String.valueOf(task.number(field));
            }
            assertThat(actual).as(wanted.group(1) + " in " + step.line()).isEqualTo(value);
        }
    }

    private static String unquoted(String value) {
        return StringUtils.substringBetween(value, "'");
    }

    /** Tasks that are still running are purged, and so backed out. */
    @Override
    public void close() {
        regions.forEach(region -> region.tasks().forEach(Task::purge));
        regions.forEach(Region::close);
        regions.clear();
        tasks.clear();
    }
}
