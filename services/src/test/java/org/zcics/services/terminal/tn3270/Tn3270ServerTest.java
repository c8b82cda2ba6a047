package org.zcics.services.terminal.tn3270;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zcics.services.terminal.tn3270.Client.ascii;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.zcics.runtime.datastream.Order;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.WriteCommand;
import org.zcics.services.terminal.EchoAttendant;
import org.zcics.services.terminal.Terminal;
import org.zcics.services.terminal.Terminals;

@Timeout(60)
class Tn3270ServerTest {
    private static final InetSocketAddress LOOPBACK = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    /** ENTER, with "AB" in the field at row 3, column 8. */
    private static final String ENTER_AB = "7DC2E9 11C2E7 C1C2 FFEF";

    private final ThreadPoolExecutor executor = (ThreadPoolExecutor) Executors.newCachedThreadPool();
    private final Terminals terminals = EchoAttendant.terminals(executor);
    private final List<Client> clients = new ArrayList<>();
    private Tn3270Server server;

    @BeforeEach
    void listen() throws IOException {
        server = Tn3270Server.listen(LOOPBACK, terminals, null);
    }

    private void limit(int connections, Duration patience) throws IOException {
        server.close();
        server = Tn3270Server.listen(LOOPBACK, terminals, null, new Tn3270Server.Limits(connections, patience));
    }

    @AfterEach
    void stop() throws IOException {
        for (Client client : clients) {
            client.close();
        }
        server.close();
        executor.shutdownNow();
    }

    private Client connect() throws IOException {
        Client client = new Client(server);
        clients.add(client);
        return client;
    }

    private Client greeted() throws IOException {
        Client client = connect().tn3270("IBM-3278-2");
        assertThat(client.screen()).contains("Terminal ");
        return client;
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(5);
        }
    }

    @Test
    void speaksTn3270WithoutColoursToAPlainDisplay() throws IOException {
        Client client = greeted().say(ENTER_AB);
        assertThat(client.screen()).contains("Terminal DON0", "ENTER AB/-");
        assertThat(client.say("6DFFEF").write().body()).doesNotContain(Order.SFE);
    }

    @Test
    void speaksTn3270eAndDeclinesEveryFunction() throws IOException {
        Client client = connect()
                .askedForDevice()
                .request("IBM-3278-2-E")
                .hear("FFFA280204" + ascii("IBM-3278-2-E\1DON0") + "FFF0")
                .say("FFFA280307 000204 FFF0")
                .hear("FFFA280307FFF0")
                .say("FFFA280304FFF0");
        assertThat(client.write().body()).contains(Order.SFE);
        assertThat(client.say("0000000000" + ENTER_AB).screen()).contains("ENTER AB/-");
    }

    @Test
    void rejectsPrintersAndNamesInUseAndFallsBack() throws IOException {
        assertThat(connect().tn3270("ibm-3279-2@netlu042").screen()).contains("Terminal U042");
        connect()
                .askedForDevice()
                .request("IBM-3287-1")
                .hear("FFFA28020605 04 FFF0")
                .request("IBM-3278-2\1U042")
                .hear("FFFA28020605 01 FFF0")
                .request("IBM-3278-2\1NO GOOD")
                .hear("FFFA28020605 03 FFF0")
                .say("FFFC28")
                .hear("FFFE28 FFFD18");
    }

    @Test
    void tellsATelnetClientWhatThePortIsFor() throws IOException {
        String xterm = "FFFA1800" + ascii("XTERM") + "FFF0";
        Client client = connect().askedForType().say(xterm).hear("FFFA1801FFF0").say(xterm);
        assertThat(client.rest()).contains("this port is for 3270 displays");
    }

    @Test
    void takesInputByteByByteAmidKeepAlives() throws IOException {
        Client client = greeted().say("FFFD06").hear("FFFC06");
        for (String hex : "7D C2 E9 FF F1 11 C2 E7 C1 FF FF C2 FF EF".split(" ", -1)) {
            client.say(hex);
        }
        assertThat(client.screen()).contains("ENTER A.B/-");
    }

    @Test
    void doublesIacAndUnlocksAKeyboardThatAWriteLeftLocked() throws IOException, InterruptedException {
        Client client = greeted();
        Terminal terminal = terminals.find("DON0").orElseThrow();
        assertThat(terminal.borrow()).isTrue();
        terminal.send(new Outbound(WriteCommand.WRITE, new byte[] {0x40, -1, -1, 0x4B}));
        terminal.giveBack();
        client.hear("F1 40FFFFFFFF4B FFEF F1C2FFEF");
    }

    @Test
    void unlocksOnceAfterAKeyThatWasPressedWhileATaskRan() throws IOException, InterruptedException {
        Client client = greeted();
        Terminal terminal = terminals.find("DON0").orElseThrow();
        assertThat(terminal.borrow()).isTrue();
        terminal.send(new Outbound(WriteCommand.WRITE, new byte[] {(byte) 0xC3}));
        client.hear("F1C1FFEF F1C2FFEF").say("6CFFEF");
        await(terminal::hasInput);
        terminal.receive();
        terminal.giveBack();
        client.hear("F1C2FFEF");
        assertThat(client.say(ENTER_AB).screen()).as("and no second unlock").contains("ENTER AB/-");
    }

    @Test
    void aSlowTaskThatFreesTheKeyboardTwiceUnlocksItOnlyAtItsEnd() throws IOException, InterruptedException {
        Client client = greeted();
        Terminal terminal = terminals.find("DON0").orElseThrow();
        assertThat(terminal.borrow()).isTrue();
        for (int screen = 0; screen < 2; screen++) {
            terminal.send(new Outbound(WriteCommand.WRITE, new byte[] {(byte) 0xC3}));
            client.hear("F1C1FFEF");
        }
        terminal.giveBack();
        client.hear("F1C2FFEF");
    }

    @Test
    void showsTheWritesOfATaskThatGoesOn() throws IOException {
        assertThat(greeted().say("F94040FFEF").screen()).contains("Working");
    }

    @Test
    void idleTerminalsHoldNoThreadAndIdsAreUsedAgain() throws IOException, InterruptedException {
        for (int count = 0; count < 100; count++) {
            greeted();
        }
        await(() -> executor.getActiveCount() == 0);
        assertThat(terminals.all()).extracting(Terminal::id).hasSize(100).contains("DON9", "T000", "T02H");
        clients.get(3).close();
        await(() -> terminals.find("DON3").isEmpty());
        assertThat(connect().tn3270("IBM-3278-2").screen()).contains("Terminal DON3");
    }

    @Test
    void eachLimitEndsOnlyTheConnectionThatPassesIt() throws IOException, InterruptedException {
        Client good = greeted();
        assertThat(greeted().say(new byte[Tn3270Server.MAXIMUM_RECORD + 1]).rest())
                .isEmpty();
        assertThat(greeted().say("FFFA" + "00".repeat(513)).rest()).isEmpty();
        greeted().say("F94040FFEF" + "6CFFEF".repeat(102)).rest();
        assertThat(connect().say("7DFFEF").rest()).contains("before negotiation had ended");
        assertThat(connect().say(ascii("GET / HTTP/1.1\r\n\r\n")).rest()).contains("this port is for 3270 displays");
        greeted()
                .say("F94040FFEF" + ("7D4040" + "C1".repeat(15_000) + "FFEF").repeat(5))
                .rest();
        for (String malformed : List.of("7D40FFEF", "7D404011C2FFEF", "FF01", "FFFAFFF0", "FFFA18FF01")) {
            assertThat(greeted().say(malformed).rest()).as(malformed).isEmpty();
        }
        assertThat(connect()
                        .askedForDevice()
                        .request("IBM-3278-2")
                        .say("FFFA280307FFF0 00FFEF")
                        .rest())
                .isNotEmpty();
        await(() -> terminals.all().size() == 1);
        assertThat(good.say(ENTER_AB).screen()).contains("ENTER AB/-");
    }

    @Test
    void refusesOneConnectionTooMany() throws IOException {
        limit(1, Duration.ofSeconds(30));
        greeted();
        assertThat(connect().rest()).contains("the region has its 1 terminals");
    }

    @Test
    void dropsClientsThatNeverNegotiateFinishOrRead() throws IOException, InterruptedException {
        limit(10, Duration.ofSeconds(1));
        Client idle = greeted();
        Client silent = connect();
        greeted().say("F54040FFEF");
        greeted().say("7D4040");
        greeted().say("FFFA18");
        assertThat(silent.rest()).contains("no 3270 display was negotiated");
        await(() -> terminals.all().size() == 1);
        assertThat(idle.say(ENTER_AB).screen()).contains("ENTER AB/-");
    }

    @Test
    void survivesGarbledInput() throws IOException, InterruptedException {
        Client good = greeted();
        Random random = new Random(2355);
        int[] codes = {255, 255, 255, 239, 240, 250, 251, 252, 253, 0, 1, 2, 3, 7, 24, 25, 40, 0x11, 0x7D};
        for (int round = 0; round < 100; round++) {
            ByteBuf bytes = Unpooled.buffer();
            random.ints(random.nextInt(60), 0, codes.length).forEach(index -> bytes.writeByte(codes[index]));
            try (Client client = round % 2 == 0 ? greeted() : connect().askedForDevice()) {
                client.say(ByteBufUtil.getBytes(bytes));
            }
        }
        await(() -> terminals.all().size() == 1);
        assertThat(good.say(ENTER_AB).screen()).contains("ENTER AB/-");
    }

    @Test
    void namesAPortThatIsInUse() {
        assertThatThrownBy(() -> Tn3270Server.listen(server.address(), terminals, null))
                .hasMessageStartingWith(
                        "cannot listen on 127.0.0.1:" + server.address().getPort());
    }
}
