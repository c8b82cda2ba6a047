package org.zcics.tests.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.services.region.Outcome;
import org.zcics.tests.fixture.Sources;
import org.zcics.tests.fixture.TestRegion;

class AbendTest {
    @TempDir
    Path dumps;

    private TestRegion region() {
        return new TestRegion(
                Sources.application("core"),
                settings -> settings.runawayTime(Duration.ofMillis(200)).dumpFolder(dumps));
    }

    @ParameterizedTest
    @CsvSource({
        "D,ASRA,data exception",
        "C,AEI0,LOAD raised PGMIDERR",
        "F,ASRA,no storage at 3FFF0000",
        "R,ASRA,no storage at 3FFF0000",
        "S,AICA,200 ms",
        "A,AICA,200 ms",
        "X,STOP,issued ABEND",
        "B,????,issued ABEND",
        "M,0999,ABEND macro",
        "I,ASRA,cannot be ignored",
        "N,APCT,MISSING is not in the application",
        "P,AEIP,POP HANDLE raised INVREQ"
    })
    void endsThatTaskAlone(String way, String code, String cause) {
        try (TestRegion region = region()) {
            TestRegion.Result result = region.link("FAULTS", way);
            assertThat(result.outcome())
                    .isInstanceOfSatisfying(
                            Outcome.Abended.class,
                            abended -> assertThat(abended.code()).isEqualTo(code));
            assertThat(result.abend().cause()).contains(cause);
            assertThat(region.link("BASES", "    ").commarea()).isEqualTo("DONE");
        }
    }

    @Test
    void endlessLinkingIsCutOff() {
        try (TestRegion region = new TestRegion(Sources.application("core"))) {
            assertThat(region.link("FAULTS", "L").outcome()).isEqualTo(new Outcome.Abended("ALNK", "FAULTS"));
            assertThat(region.region().programs().find("FAULTS").userCount()).isZero();
        }
    }

    @Test
    void aProgramCheckIsDumpedWithItsSourceLineRegistersAndStorage() throws IOException {
        try (TestRegion region = region()) {
            region.link("FAULTS", "D");
        }
        assertThat(Files.readString(dumps.resolve("dump001.txt")))
                .containsPattern("ASRA in FAULTS\\+\\w{6} \\(FAULTS.mlc:14\\)")
                .contains("AP    SECRET(2),=P'1'", " 3FFF0000 ", "Working storage of FAULTS", "*WORKING STORAGE *");
    }

    @Test
    void dumpShowsOnlyTheAreasThatItNames() throws IOException {
        try (TestRegion region = region()) {
            assertThat(region.link("FAULTS", "U").outcome()).isEqualTo(Outcome.FINISHED);
        }
        assertThat(Files.readString(dumps.resolve("dump001.txt")))
                .contains("LOOK in FAULTS", "*WORKING*", "C6C9D9E2 E3", "Segment 2, 6 bytes", "*SECOND*")
                .doesNotContain("Working storage");
    }

    @Test
    void aLaterRunKeepsTheDumpsOfAnEarlierOne() {
        for (int run = 0; run < 2; run++) {
            try (TestRegion region = region()) {
                region.link("FAULTS", "U");
            }
        }
        assertThat(dumps.toFile().list()).containsExactlyInAnyOrder("dump001.txt", "dump002.txt");
    }

    @Test
    void nodumpLeavesNone() {
        try (TestRegion region = region()) {
            region.link("FAULTS", "X");
        }
        assertThat(dumps).isEmptyDirectory();
    }

    @Test
    void aTransactionWithoutItsProgramAbendsApct() {
        try (TestRegion region = region()) {
            assertThat(region.run("LOST")).isEqualTo(new Outcome.Abended("APCT", "NOWHERE"));
            assertThat(region.run("NONE")).isEqualTo(Outcome.Refused.UNKNOWN_TRANSACTION);
        }
    }
}
