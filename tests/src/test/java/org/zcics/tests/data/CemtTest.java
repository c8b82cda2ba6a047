package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.datastream.Aid;
import org.zcics.services.region.Outcome;
import org.zcics.services.terminal.Terminal;
import org.zcics.services.terminal.TerminalControl;
import org.zcics.services.terminal.local.Operator;
import org.zcics.tests.data.Probe.Field;
import org.zcics.tests.fixture.Sources;
import org.zcics.tests.fixture.TestRegion;

class CemtTest {
    private static final String ENQ = "ENQ RESOURCE(KEY) LENGTH(8)";
    private static final Probe PROBE = new Probe(List.of(ENQ), "ibm");

    private final TestRegion region = new TestRegion(PROBE.application());
    private final Operator operator = region.operator().press(Aid.CLEAR);

    @AfterEach
    void close() {
        region.close();
    }

    /** The screen, with single blanks between its words. */
    private String screen() {
        return operator.rows().stream().map(StringUtils::normalizeSpace).collect(Collectors.joining("\n"));
    }

    private String start(String command) {
        operator.type(command).press(Aid.ENTER);
        return screen();
    }

    private String command(String command) {
        operator.fill("CEMT", command).press(Aid.ENTER);
        return screen();
    }

    @Test
    void selectsFilesByNameAndState() {
        assertThat(start("cemt i fi(+O*,SHUT)"))
                .contains(
                        "JOURNAL ESDS Closed Enabled Read Update Add Browse Delete",
                        "SHUT KSDS Closed Unenabled Read Noupdate",
                        "1 to 6 of 6");
        assertThat(command("i fi op fx")).contains("PEOPLE", "1 to 1 of 1");
        assertThat(command("i fi op cl di")).contains("OFF", "1 to 1 of 1");
        assertThat(command("i fi(none)")).contains("Not found");
    }

    @Test
    void setsFilesByCommandAndByOvertyping() {
        assertThat(start("CEMT S FI(PEOPLE) NOU")).contains("PEOPLE must be closed");
        assertThat(command("S FI(PEOPLE) CL NOU"))
                .contains("PEOPLE KSDS Closed Unenabled Read Noupdate", "INQUIRE FILE(PEOPLE)");
        operator.moveTo(4, 17).type("o").press(Aid.ENTER);
        assertThat(screen()).contains("PEOPLE KSDS Open Enabled");
        operator.moveTo(4, 17).type("x").press(Aid.ENTER);
        assertThat(screen()).contains("Open can be OPEN or CLOSED");
        operator.moveTo(4, 2).press(Aid.ENTER);
        assertThat(screen()).contains("Data set T.PEOPLE", "Key length 4");
        operator.press(Aid.PF3);
        assertThat(screen()).contains("1 to 1 of 1");
        assertThat(command("S FI(NODATA) OP")).contains("NODATA cannot be opened");
        assertThat(command("S FI OP")).contains("Syntax error");
    }

    @Test
    void theMenuAnswersASyntaxErrorAndLeadsOn() {
        assertThat(start("CEMT NONSENSE")).contains("Syntax error", "Inquire SYstem");
        operator.moveTo(7, 40).press(Aid.ENTER);
        assertThat(screen()).contains("APPLID ZCICS");
        operator.press(Aid.PF3);
        assertThat(screen()).contains("CEMT has ended");
        assertThat(start("CEMT I TER")).contains(operator.terminalId() + " CEMT");
    }

    @Test
    void disablesTransactionsAndPrograms() {
        assertThat(start("CEMT S TRA(TRIG) DIS")).contains("TRIG TRIGGER Disabled");
        assertThat(region.run("TRIG")).isEqualTo(Outcome.Refused.DISABLED);
        assertThat(command("S TRA(CEMT) DIS")).contains("CEMT cannot be disabled");
        assertThat(command("S PROG(STARTED) DIS")).contains("STARTED Disabled");
        assertThat(region.run("STRT")).isEqualTo(new Outcome.Abended("APCT", "STARTED"));
    }

    @Test
    void showsWhoWaitsForAnEnqAndPurgesItsOwner() throws InterruptedException {
        ProbeTask owner = new ProbeTask(region.region(), PROBE).set(Field.KEY, "PAYROLL");
        assertThat(owner.run(ENQ)).isEqualTo("NORMAL");
        ProbeTask waiter = new ProbeTask(region.region(), PROBE).set(Field.KEY, "PAYROLL");
        waiter.begin(ENQ);
        assertThat(waiter.waits()).isTrue();

        assertThat(start("CEMT I ENQ")).contains("PAYROLL 1 TEST TST1 Owner 1\nPAYROLL 2 TEST TST1 Waiting 0");
        assertThat(command("I TA SU")).contains("2 TEST TST1 TD CICSUSER Suspended ENQ", "1 to 2 of 2");
        command("S TA(0001) PU");

        assertThat(owner.result()).isEqualTo("ABEND/AEXY");
        assertThat(waiter.result()).isEqualTo("NORMAL");
    }

    @Test
    void takesATerminalOutOfServiceAndShutsDown() {
        String other = region.operator().terminalId();
        start("CEMT S TER(" + other + ") OUT");
        assertThat(TerminalControl.of(region.region()).find(other).filter(Terminal::isConnected))
                .isEmpty();

        assertThat(command("P SHU")).contains("The region is shutting down");
        assertThat(region.region().isShutdownRequested()).isTrue();
    }

    @Test
    void newcopyTakesTheProgramFromTheApplicationAsItIsNow(@TempDir Path folder) throws IOException {
        List<Application> versions = new ArrayList<>();
        for (String text : List.of("OLD", "NEW")) {
            Path source = Files.createDirectory(folder.resolve(text)).resolve("SAY.asm");
            Files.writeString(
                    source, "SAY CSECT\n L 2,DFHEICAP\n MVC 0(3,2),=C'" + text + "'\n EXEC CICS RETURN\n END\n");
            versions.add(Sources.application(source));
        }
        try (TestRegion changing =
                new TestRegion(versions.get(0), settings -> settings.newCopies(() -> versions.get(1)))) {
            assertThat(changing.link("SAY", "...").commarea()).isEqualTo("OLD");
            changing.operator()
                    .press(Aid.CLEAR)
                    .type("CEMT S PROG(SAY) NEW")
                    .press(Aid.ENTER)
                    .await("Normal");
            assertThat(changing.link("SAY", "...").commarea()).isEqualTo("NEW");
        }
    }
}
