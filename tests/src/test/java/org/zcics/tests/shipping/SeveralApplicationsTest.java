package org.zcics.tests.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;
import static org.zcics.tests.fixture.Invocation.zcicsc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.tests.fixture.Sources;

class SeveralApplicationsTest {
    private static final Path FORM = Sources.resource("shipping/api");

    @TempDir
    static Path folder;

    private static Path bank;

    @BeforeAll
    static void compile() {
        bank = folder.resolve("bank.jar");
        zcicsc("compile", "../examples/bank", "-o", bank).succeeds();
    }

    @Test
    void jarsAndSourcesShareARegionOrAJar() throws IOException {
        Path script = Files.writeString(folder.resolve("both.script"), """
                type "FORM"
                press enter
                expect "Total:"
                press clear
                type "BANK"
                press enter pf5
                expect "Anchor Rope Works"
                """);
        Path form = folder.resolve("form.jar");
        Path both = folder.resolve("both.jar");
        zcicsc("compile", FORM, "-o", form).succeeds();
        zcicsc("compile", form, bank, "-o", both).succeeds();
        zcics("run", form, bank, "--script", script).succeeds();
        zcics("run", FORM, bank, "--script", script).succeeds();
        assertThat(zcics("run", both, "--script", script, "--stats").err()).contains("100.0");
    }

    @Test
    void eachNameThatIsDefinedTwiceIsReportedWithBothOrigins() throws IOException {
        Path queues = Files.writeString(folder.resolve("queues.csd"), """
                DEFINE TDQUEUE(LOGS) GROUP(Q) TYPE(INTRA)
                DEFINE TSMODEL(KEPT) GROUP(Q) PREFIX(K)
                """);
        Path other = folder.resolve("other.jar");
        zcicsc("compile", bank, queues, "-o", other).succeeds();
        String[] ofBank = Stream.of(
                        "program BANKINQ",
                        "mapset BANKSET",
                        "transaction BANK",
                        "file ACCOUNTS",
                        "data set BANK.ACCOUNTS")
                .map(name -> name + " is defined twice: in " + bank + " and in " + other)
                .toArray(String[]::new);
        zcics("run", bank, other, "--port", 0).fails(1, ofBank);
        String origins = " is defined twice: in " + other + " and in " + queues;
        zcics("run", other, queues, "--port", 0).fails(1, "TD queue LOGS" + origins, "TS model KEPT" + origins);
    }

    @Test
    void codePagesMustAgree() {
        zcics("run", bank, FORM, "--codepage", "cp037", "--port", 0)
                .fails(1, bank + " has the code page IBM1047, and " + FORM + " has IBM037");
    }
}
