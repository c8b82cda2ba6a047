package org.zcics.tests.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.machine.InstructionTrace;
import org.zcics.services.access.Access;
import org.zcics.services.access.QuickUsers;
import org.zcics.services.access.User;
import org.zcics.services.access.UserList;
import org.zcics.services.region.RegionBuilder;
import org.zcics.services.store.Store;
import org.zcics.services.terminal.TerminalControl;
import org.zcics.services.terminal.local.Operator;
import org.zcics.tests.fixture.Sources;
import org.zcics.tests.fixture.TestRegion;

@Timeout(120)
class SignOnTest {
    private static final String ASKS = "type your userid and password";

    private final Store store = Store.temporary();
    private final UserList users = QuickUsers.in(store);
    private final Log log = new Log();
    private TestRegion region;
    private User ada;

    @BeforeEach
    void addUsers() throws IOException {
        ada = users.add("ADA", "Ada1", true);
        users.add("BOB", "Bob1", false);
        users.add("CY", "a phrase, of many Words", false);
    }

    private void start(UnaryOperator<RegionBuilder> settings) {
        region = new TestRegion(Sources.application("access"), builder -> settings.apply(builder.store(store)));
    }

    private void start() {
        start(settings -> settings);
    }

    @AfterEach
    void stop() {
        log.close();
        region.close();
        assertThat(log.text()).doesNotContainIgnoringCase("Ada1", "Bob1", "many Words");
    }

    private static String screen(Operator at) {
        return String.join("\n", at.rows());
    }

    private static String enter(Operator at, String command) {
        return screen(at.press(Aid.CLEAR).type(command).press(Aid.ENTER));
    }

    private static Operator signOn(Operator at, String name, String password) {
        at.fill("Userid", name).fill("Password", password);
        assertThat(screen(at)).doesNotContain(password);
        assertThat(screen(at.press(Aid.ENTER))).contains("Sign-on is complete");
        return at;
    }

    @Test
    void nothingRunsBeforeSignOnOrAfterSignOff() {
        start();
        Operator at = region.operator();
        assertThat(screen(at)).contains(ASKS).doesNotContain("WHO");
        assertThat(screen(at.press(Aid.PF3))).contains(ASKS);
        assertThat(enter(at, "WHO")).contains(ASKS, "DFHAC2002");
        assertThat(screen(at.type("bob").press(Aid.ENTER))).contains("BOB", "Type your password");
        assertThat(screen(at.type("BOB1").press(Aid.ENTER))).contains("userid or password is invalid");
        assertThat(screen(at.type("CESN USERID=cy,PS=a phrase, of many Words").press(Aid.ENTER)))
                .contains("user CY");
        assertThat(enter(at, "WHO")).contains("WHO  CY");
        assertThat(enter(at, "CESN")).contains(ASKS);
        assertThat(screen(at.press(Aid.PF3))).contains("user CY");
        assertThat(enter(at, "cesn userid=BOB,ps=Bob1")).contains("user BOB");
        assertThat(enter(at, "CESF")).contains(ASKS, "Sign-off is complete");
        assertThat(enter(at, "WHO")).contains(ASKS);
        assertThat(enter(at, "CESF LOGOFF")).contains("Sign-off is complete");
        assertThat(TerminalControl.of(region.region()).all()).noneMatch(terminal -> terminal.isConnected());
        assertThat(log.text()).contains("Refused a wrong password for BOB", "CY signed on at DON0");
    }

    @Test
    void aUserChangesTheirPassword() {
        start();
        Operator at = region.operator().type("BOB").fill("Password", "Bob1").fill("New password", "Newer");
        assertThat(screen(at.press(Aid.ENTER))).contains("differ");
        signOn(at.fill("New password", "Newer").fill("Once more", "Newer"), "BOB", "Bob1");
        assertThat(enter(region.operator(), "CESN USERID=BOB,PS=Newer")).contains("user BOB");
    }

    @Test
    void aPseudoConversationEndsAtSignOffAndAStartWaitsForSignOn() throws InterruptedException {
        start();
        Operator first = signOn(region.operator(), "BOB", "Bob1");
        assertThat(enter(first, "OFF")).contains("OFF  BOB");
        Operator second = signOn(region.operator(), "ADA", "Ada1");
        enter(second, "TELL");
        assertThat(screen(first.press(Aid.ENTER))).contains(ASKS);
        first.fill("Userid", "CY").fill("Password", "a phrase, of many Words").press(Aid.ENTER);
        first.await("WHO  CY");
        assertThat(enter(first, "WHO")).doesNotContain("KEEP");

        enter(second, "FORK");
        log.await("BACK ADA      16/10 16/02 00/00");
    }

    @Test
    void theSuppliedTransactionsNeedAnOperatorByAnyRoute() {
        start();
        Operator bob = signOn(region.operator(), "BOB", "Bob1");
        for (String command : List.of("CEMT P SHUT", "CEDF", "CEBR", "JUMP")) {
            assertThat(enter(bob, command)).contains("DFHAC2033", "NEEDS AN OPERATOR");
        }
        assertThat(enter(bob, "ALIA")).contains("ABENDED APCT");
        enter(bob, "SIDE");
        assertThat(screen(bob.await("NEEDS AN OPERATOR"))).contains("27/01 27/01");
        assertThat(region.region().isShutdownRequested()).isFalse();

        Operator operator = signOn(region.operator(), "ADA", "Ada1");
        assertThat(enter(operator, "CEDF DON0")).contains("EDF is on at DON0");
        enter(operator, "CESF");
        assertThat(enter(bob, "WHO")).as("EDF ends with its operator's sign-on").contains("WHO  BOB");
        assertThat(screen(operator)).contains(ASKS);
    }

    @Test
    void removingUsersEndsTheirWorkAndLeavesTheRegionClosed() throws IOException, InterruptedException {
        start();
        Operator bob = signOn(region.operator(), "BOB", "Bob1");
        enter(bob, "KEEP");
        Operator operator = signOn(region.operator(), "ADA", "Ada1");
        assertThat(enter(operator, "CEMT I TA")).contains("ADA");
        users.removeAll();
        while (Access.of(region.region()).isCurrent(ada)) {
            Thread.sleep(5);
        }
        assertThat(screen(operator.press(Aid.ENTER))).contains("ABENDED AEY7");
        assertThat(screen(bob.press(Aid.ENTER))).contains(ASKS);
        assertThat(screen(region.operator())).contains(ASKS);
    }

    @Test
    void theCommandsRaiseTheirConditions() {
        start();
        Operator at = signOn(region.operator(), "BOB", "Bob1");
        assertThat(enter(at, "SWAP"))
                .contains("SWAP BOB      16/09 00/00 00/00 16/01 69/30 70/01 16/32 22/01 70/02 00/00");
        assertThat(enter(at, "WHO")).contains("WHO  CY");
        assertThat(enter(at, "CESN USERID=CY,PS=a phrase")).contains("user CY");
    }

    @Test
    void withoutUsersThereIsNoSecurityToAsk() {
        users.removeAll();
        start();
        Operator at = region.operator();
        assertThat(enter(at, "NONE")).contains("NONE CICSUSER 16/18 16/01 16/18");
        assertThat(enter(at, "CESN")).contains("has no users");
    }

    @Test
    void aDarkFieldReachesNoLogDumpTraceOrDebugger(@TempDir Path dumps) throws IOException {
        users.removeAll();
        StringWriter trace = new StringWriter();
        start(settings -> settings.dumpFolder(dumps).tracer(new InstructionTrace(trace::write)));
        Operator at = region.operator();
        Operator monitor = region.operator();
        enter(monitor, "CEDF DON0");
        at.press(Aid.CLEAR).type("LEAK").press(Aid.ENTER);
        monitor.await("Program starts");
        while (!screen(monitor).contains("waiting for input")) {
            monitor.press(Aid.ENTER);
        }
        at.fill("Plain", "plain").fill("Dark", "Hush9876").press(Aid.ENTER);
        monitor.await("After the command");
        StringBuilder shown = new StringBuilder();
        while (!screen(monitor).contains("has ended")) {
            shown.append(screen(monitor)).append(screen(monitor.press(Aid.PF5)));
            monitor.press(Aid.ENTER).press(Aid.ENTER);
        }
        assertThat(screen(at)).contains("ABENDED LEAK");

        String dump = Files.readString(dumps.resolve("dump001.txt"));
        assertThat(shown).contains("plain", "(not shown)");
        assertThat(log.text().lines().filter(line -> line.matches(".*LEAK at DON0\\): \\..*plain.*\\*{8}.*")))
                .hasSize(2);
        assertThat(trace.toString()).contains("L     7,");
        assertThat(List.of(shown.toString(), dump, log.text(), trace.toString()))
                .allSatisfy(text -> assertThat(text).doesNotContain("Hush", "9876", "C8A4A288", "F9F8F7F6"));
    }
}
