package org.zcics.services.terminal.tn3270;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.services.terminal.Terminal;
import org.zcics.services.terminal.Terminals;

/** One client: negotiates, gives it a terminal, and passes its records on. Any fault ends this connection alone. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel, which channelInactive sees.
final class Connection extends SimpleChannelInboundHandler<Telnet> implements Negotiation.Peer {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);

    private final Channel channel;
    private final Terminals terminals;
    private final Duration patience;
    private final Negotiation negotiation = new Negotiation(this);
    private final Display display;
    private @Nullable Future<?> deadline;
    private @Nullable Terminal terminal;

    Connection(Channel channel, Terminals terminals, Duration patience) {
        this.channel = channel;
        this.terminals = terminals;
        this.patience = patience;
        this.display = new Display(channel, patience);
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        deadline = channel.eventLoop()
                .schedule(
                        () -> refuse("no 3270 display was negotiated in " + patience.toSeconds() + " seconds"),
                        patience.toMillis(),
                        MILLISECONDS);
        negotiation.start();
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, Telnet message) {
        if (message instanceof Telnet.Data data) {
            receive(data.content());
        } else if (message instanceof Telnet.Verb verb) {
            negotiation.receive(verb);
        } else if (message instanceof Telnet.Subnegotiation subnegotiation) {
            negotiation.receive(subnegotiation);
        }
    }

    private void receive(byte[] record) {
        if (terminal == null || !negotiation.isAgreed()) {
            throw new ProtocolException("a record came before negotiation had ended");
        }
        byte[] data = record;
        if (negotiation.isTn3270e()) {
            if (record.length < Display.HEADER_LENGTH) {
                throw new ProtocolException("a record is shorter than the TN3270E header");
            }
            if (record[0] != Display.DATA_3270) {
                return;
            }
            data = Arrays.copyOfRange(record, Display.HEADER_LENGTH, record.length);
        }
        if (data.length > 0) {
            terminal.input(new Inbound(data));
        }
    }

    @Override
    public void reply(ByteBuf bytes) {
        if (!channel.isWritable()) {
            bytes.release();
            throw new ProtocolException("the client does not read what it is sent");
        }
        channel.writeAndFlush(bytes);
    }

    @Override
    public Optional<String> claim(String name) {
        // A client may start over under another name, or leave TN3270E for TN3270.
        if (terminal != null) {
            terminal.disconnect();
        }
        // As CICS does when it installs a terminal by itself.
        String id = StringUtils.right(name, Terminal.ID_LENGTH);
        terminal = id.isEmpty()
                ? terminals.connect(display)
                : terminals.connect(display, id).orElse(null);
        return Optional.ofNullable(terminal).map(Terminal::id);
    }

    @Override
    public void agreed() {
        cancelDeadline();
        display.open(negotiation.deviceType(), negotiation.isTn3270e());
        Objects.requireNonNull(terminal).greet();
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        cancelDeadline();
        if (terminal != null) {
            terminal.disconnect();
        }
    }

    private void cancelDeadline() {
        if (deadline != null) {
            deadline.cancel(false);
            deadline = null;
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (cause instanceof IOException) {
            channel.close();
        } else if (cause instanceof ProtocolException) {
            refuse(String.valueOf(cause.getMessage()));
        } else {
            LOG.debug("Connection failed", cause);
            refuse("internal error: " + cause);
        }
    }

    private void refuse(String reason) {
        LOG.warn("Closed the connection from {}: {}", display.address(), reason);
        if (!negotiation.isAgreed()) {
            channel.writeAndFlush(refusal(reason));
        }
        channel.close();
    }

    /** Plain text, which both an emulator and a bare Telnet client show. */
    static ByteBuf refusal(String reason) {
        return Unpooled.copiedBuffer("zcics: " + reason + "\r\n", US_ASCII);
    }
}
