package org.zcics.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.datastream.Aid;
import org.zcics.services.region.Region;
import org.zcics.services.terminal.local.Operator;
import org.zcics.tests.fixture.Sources;
import org.zcics.tests.fixture.TestRegion;

/**
 * The programs under {@code services/}, in one dialect and on a clock that stands still. They check themselves: each
 * shows PASSED, or abends at the line of the check that failed.
 */
final class ServicesRegion implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final SettableClock clock = new SettableClock(ZonedDateTime.parse("2024-02-29T23:58:57.123+01:00"));
    private final TestRegion running;

    ServicesRegion(Dialect dialect) {
        String own = Sources.resource("services/" + dialect).toString();
        running = new TestRegion(
                Sources.application("services/both", own, "--dialect", dialect.toString()),
                settings -> settings.clock(clock));
    }

    Region region() {
        return running.region();
    }

    /** Types a transaction at a new terminal. */
    Operator enter(String command) {
        return running.operator().press(Aid.CLEAR).type(command).press(Aid.ENTER);
    }

    void passes(String transaction) {
        assertThat(row(enter(transaction), 1)).isEqualTo(" PASSED");
    }

    void advance(Duration step) {
        clock.advance(step);
    }

    /** Returns once a task is waiting for {@code reason}. */
    void awaitWaiting(String reason) {
        await(
                reason,
                () -> region().tasks().stream()
                        .anyMatch(task -> reason.equals(task.waits().reason())));
    }

    void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("time to wait for " + what)
                    .isPositive();
            LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
        }
    }

    static String row(Operator operator, int number) {
        return operator.rows().get(number - 1).stripTrailing();
    }

    static List<String> rows(Operator operator, int first, int last) {
        return operator.rows().subList(first - 1, last).stream()
                .map(String::stripTrailing)
                .toList();
    }

    @Override
    public void close() {
        running.close();
    }
}
