package org.zcics.services.terminal.tn3270;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.ssl.NotSslRecordException;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import io.netty.handler.ssl.SslHandshakeTimeoutException;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import javax.net.ssl.SSLException;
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
    private static final String NEEDS_TLS = "this port needs TLS 1.2 or later; connect as in c3270 L:HOST:PORT";

    private final Channel channel;
    private final TelnetDecoder decoder;
    private final Refusals refusals;
    private final Terminals terminals;
    private final Duration patience;
    private final Negotiation negotiation = new Negotiation(this);
    private final Display display;

    /** For the negotiation, and after that for a message that has begun. */
    private @Nullable Future<?> deadline;

    private @Nullable Terminal terminal;

    Connection(Channel channel, TelnetDecoder decoder, Terminals terminals, Duration patience, Refusals refusals) {
        this.channel = channel;
        this.decoder = decoder;
        this.terminals = terminals;
        this.patience = patience;
        this.refusals = refusals;
        this.display = new Display(channel, patience, refusals);
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        setDeadline("no 3270 display was negotiated");
        if (channel.pipeline().get(SslHandler.class) == null) {
            negotiation.start();
        }
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof SslHandshakeCompletionEvent handshake) {
            if (handshake.isSuccess()) {
                negotiation.start();
            } else if (handshake.cause() instanceof SslHandshakeTimeoutException
                    || handshake.cause() instanceof NotSslRecordException) {
                refusals.log(channel, NEEDS_TLS);
                // Written past the TLS handler, for a client that does not speak TLS.
                channel.pipeline().context(SslHandler.class).writeAndFlush(Refusals.text(NEEDS_TLS));
            } else if (handshake.cause() instanceof SSLException) {
                // The exception's message may quote what the client sent.
                refusals.log(
                        channel,
                        "the TLS handshake failed; the client needs TLS 1.2 or later, and must trust the certificate");
            }
        }
    }

    private void setDeadline(String otherwise) {
        deadline = channel.eventLoop()
                .schedule(
                        () -> refuse(otherwise + " in " + patience.toSeconds() + " seconds"),
                        patience.toMillis(),
                        MILLISECONDS);
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        if (!channel.isActive()) {
            return;
        }
        if (!negotiation.isAgreed()) {
            if (decoder.isInRecord()) {
                refuse(Negotiation.NOT_A_DISPLAY);
            }
        } else if (!decoder.isInMessage()) {
            cancelDeadline();
        } else if (deadline == null) {
            setDeadline("a record was not finished");
        }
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
        cancelDeadline();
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
            Inbound input = new Inbound(data);
            if (input.isCutOff()) {
                throw new ProtocolException("a record ends in the middle of an address");
            }
            terminal.input(input);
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
        if (cause instanceof IOException || cause.getCause() instanceof SSLException) {
            channel.close();
        } else if (cause instanceof ProtocolException) {
            refuse(String.valueOf(cause.getMessage()));
        } else {
            LOG.debug("Connection failed", cause);
            refuse("internal error: " + cause.getClass().getName());
        }
    }

    private void refuse(String reason) {
        refusals.log(channel, reason);
        if (!negotiation.isAgreed()) {
            channel.writeAndFlush(Refusals.text(reason));
        }
        channel.close();
    }
}
