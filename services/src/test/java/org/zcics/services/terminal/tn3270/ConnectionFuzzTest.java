package org.zcics.services.terminal.tn3270;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.services.terminal.tn3270.Client.ascii;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.zcics.services.terminal.EchoAttendant;
import org.zcics.services.terminal.Terminals;

/** The decoder, the negotiation and a terminal, without a socket. */
class ConnectionFuzzTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final String TYPE = "FFFA1800" + ascii("IBM-3279-2") + "FFF0";
    private static final String DEVICE = "FFFA280207" + ascii("IBM-3278-2-E\1DESK") + "FFF0";
    private static final List<String> TN3270 = List.of("FFFC28", "FFFB18", TYPE, "FFFB19FFFD19", "FFFB00FFFD00");
    private static final List<String> TN3270E = List.of("FFFB28", DEVICE, "FFFA280307FFF0");
    private static final Refusals REFUSALS = new Refusals();

    /** Some of a right negotiation, then pieces of the protocol in any order. No piece is a key that makes the echo loop. */
    @Provide
    Arbitrary<byte[]> conversations() {
        Arbitrary<String> piece = Arbitraries.oneOf(
                Arbitraries.of(TN3270),
                Arbitraries.of(TN3270E),
                Arbitraries.of("FF", "FFFF", "FFEF", "FFEF", "FFF0", "FFF1", "FFFA18", "FFFA28", "FFFC00", "FFFE19"),
                Arbitraries.of("0000000000", "7D4040", "6D", "11", "11C2E7", "88", "FFFB", "FFFD", "0207", "0307"),
                Arbitraries.integers().between(0, 0xEF).map(code -> HEX.toHexDigits(code.byteValue())));
        return Arbitraries.of(TN3270, TN3270E)
                .flatMap(steps -> Arbitraries.integers()
                        .between(0, 2 * steps.size())
                        .map(count -> String.join("", steps.subList(0, Math.min(count, steps.size())))))
                .flatMap(start -> piece.list().ofMaxSize(20).map(rest -> HEX.parseHex(start + String.join("", rest))));
    }

    @Property(seed = "2355", tries = 1000)
    void anyBytesAreAnsweredOrRefusedAndLeaveNoTerminalBehind(
            @ForAll("conversations") byte[] bytes, @ForAll @IntRange(min = 1, max = 40) int step) {
        Terminals terminals = EchoAttendant.terminals(Runnable::run);
        List<Throwable> faults = new ArrayList<>();
        EmbeddedChannel channel = new EmbeddedChannel();
        TelnetDecoder decoder = new TelnetDecoder();
        Connection connection = new Connection(channel, decoder, terminals, Duration.ofSeconds(30), REFUSALS);
        // A fault in a handler goes to that handler alone, so this one stands in for the connection's.
        channel.pipeline().addLast(decoder, new ChannelInboundHandlerAdapter() {
            @Override
            public void channelRead(ChannelHandlerContext context, Object message) {
                connection.channelRead0(context, (Telnet) message);
            }

            @Override
            public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
                faults.add(cause);
                connection.exceptionCaught(context, cause);
            }
        });
        connection.channelActive(channel.pipeline().lastContext());
        feed(channel, bytes, step);

        assertThat(faults).hasSizeLessThan(2).allMatch(ProtocolException.class::isInstance);
        assertThat(channel.isOpen()).isEqualTo(faults.isEmpty());
        assertThat(terminals.all()).hasSizeLessThan(2).allMatch(terminal -> terminal.isConnected());
        connection.channelInactive(channel.pipeline().lastContext());
        channel.finishAndReleaseAll();
        assertThat(terminals.all()).isEmpty();
    }

    @Property(seed = "854", tries = 500)
    void aRecordSurvivesEscapingInAnyPieces(@ForAll byte[] record, @ForAll @IntRange(min = 1, max = 9) int step) {
        ByteBuf escaped = Unpooled.buffer();
        Telnet.escape(record, escaped);
        EmbeddedChannel channel = new EmbeddedChannel(new TelnetDecoder());
        feed(channel, ByteBufUtil.getBytes(escaped.writeByte(Telnet.IAC).writeByte(Telnet.EOR)), step);
        assertThat(channel.<Telnet.Data>readInbound().content()).isEqualTo(record);
        assertThat(channel.inboundMessages()).isEmpty();
    }

    private static void feed(EmbeddedChannel channel, byte[] bytes, int step) {
        for (int at = 0; at < bytes.length && channel.isOpen(); at += step) {
            channel.writeInbound(
                    Unpooled.wrappedBuffer(Arrays.copyOfRange(bytes, at, Math.min(at + step, bytes.length))));
        }
    }
}
