package org.zcics.tests.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.runtime.command.CommandTable;
import org.zcics.services.region.Outcome;
import org.zcics.tests.fixture.Sources;
import org.zcics.tests.fixture.TestRegion;

/** Each program checks its own commands, abends at the first that is wrong, and otherwise answers DONE. */
class CommandProgramsTest {
    private static final Clock LEAP_DAY = Clock.fixed(Instant.parse("2024-02-29T13:45:07Z"), ZoneOffset.UTC);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINKS",
                "LOADS",
                "STORAGE",
                "CHANNELS",
                "HANDLES",
                "GENERAL",
                "SYNTAX",
                "BASES",
                "IBMRULES",
                "PLAIN"
            })
    void reachesItsEndOnBothEngines(String program) {
        for (boolean interpret : List.of(false, true)) {
            try (TestRegion region = new TestRegion(
                    Sources.application("core"),
                    settings -> settings.clock(LEAP_DAY).interpret(interpret))) {
                TestRegion.Result result = region.link(program, "    ");
                assertThat(result.commarea()).as("%s", result.abend()).isEqualTo("DONE");
                assertThat(result.outcome()).isEqualTo(Outcome.FINISHED);
            }
        }
    }

    @Test
    void theRegionServesEveryCommandOfTheTable() {
        try (TestRegion region = new TestRegion(Sources.application("core"))) {
            assertThat(CommandTable.all()).allMatch(region.region()::serves);
        }
    }
}
