package org.zcics.services.web;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CorruptedWebSocketFrameException;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.Utf8FrameValidator;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketDecoderConfig;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketHandshakeException;
import io.netty.handler.codec.http.websocketx.WebSocketServerHandshaker13;
import io.netty.util.concurrent.Future;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.services.region.Region;
import org.zcics.services.terminal.TerminalControl;

/** One browser's WebSocket, which is a terminal for as long as it is open. Any fault ends this one alone. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel, which channelInactive sees.
final class TerminalSocket extends SimpleChannelInboundHandler<WebSocketFrame> {
    private static final Logger LOG = LoggerFactory.getLogger(TerminalSocket.class);
    private static final int LONGEST_MESSAGE = 16 * 1024;
    private static final String VERSION = "13";

    private final Channel channel;
    private final Region region;
    private final Duration patience;
    private @Nullable BrowserDisplay display;
    private @Nullable Future<?> pings;
    private boolean awaitingPong;
    private boolean closing;

    private TerminalSocket(Channel channel, Region region, Duration patience) {
        this.channel = channel;
        this.region = region;
        this.patience = patience;
    }

    /** Answers the handshake, and takes the channel over. */
    static void open(Channel channel, HttpRequest head, Region region, Duration patience) throws Refusal {
        if (!head.headers().contains(HttpHeaderNames.SEC_WEBSOCKET_VERSION, VERSION, false)) {
            throw new Refusal(
                    HttpResponseStatus.UPGRADE_REQUIRED,
                    "this path takes a WebSocket; the terminal's page is /",
                    Map.of("upgrade", "websocket", "sec-websocket-version", VERSION));
        }
        WebSocketDecoderConfig frames = WebSocketDecoderConfig.newBuilder()
                .maxFramePayloadLength(LONGEST_MESSAGE)
                .closeOnProtocolViolation(false)
                .build();
        FullHttpRequest request = new DefaultFullHttpRequest(head.protocolVersion(), head.method(), head.uri());
        request.headers().set(head.headers());
        try {
            ChannelFuture answered =
                    new WebSocketServerHandshaker13(head.uri(), null, frames).handshake(channel, request);
            TerminalSocket socket = new TerminalSocket(channel, region, patience);
            channel.pipeline()
                    .addLast(new Utf8FrameValidator(false), new WebSocketFrameAggregator(LONGEST_MESSAGE), socket);
            answered.addListener(written -> socket.start());
        } catch (WebSocketHandshakeException malformed) {
            throw Refusal.badRequest("this is not a WebSocket handshake");
        } finally {
            request.release();
        }
    }

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
        pings = channel.eventLoop()
                .scheduleWithFixedDelay(this::ping, patience.toMillis(), patience.toMillis(), MILLISECONDS);
    }

    private void start() {
        if (channel.isActive()) {
            display = new BrowserDisplay(channel, TerminalControl.of(region), this::endedByRegion);
            display.terminal().greet();
        }
    }

    /** It finds a client that has vanished, that does not read, or that never finishes a frame. */
    private void ping() {
        if (awaitingPong) {
            refuse(
                    WebSocketCloseStatus.POLICY_VIOLATION,
                    "it answered no ping in " + patience.toSeconds() + " seconds");
        } else {
            awaitingPong = true;
            channel.writeAndFlush(new PingWebSocketFrame());
        }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, WebSocketFrame frame) {
        if (closing) {
            return;
        }
        if (frame instanceof TextWebSocketFrame message) {
            take(message.text());
        } else if (frame instanceof PongWebSocketFrame) {
            awaitingPong &= !channel.isWritable();
        } else if (frame instanceof PingWebSocketFrame) {
            if (channel.isWritable()) {
                channel.writeAndFlush(new PongWebSocketFrame(frame.content().retain()));
            }
        } else if (frame instanceof CloseWebSocketFrame) {
            close(WebSocketCloseStatus.NORMAL_CLOSURE, "");
        } else {
            refuse(WebSocketCloseStatus.INVALID_MESSAGE_TYPE, "a message was not text");
        }
    }

    private void take(String message) {
        Keystroke keystroke = Keystroke.parse(message);
        if (keystroke == null || display == null) {
            refuse(WebSocketCloseStatus.POLICY_VIOLATION, "a message was not a keystroke");
        } else if (!display.take(keystroke)) {
            refuse(
                    WebSocketCloseStatus.POLICY_VIOLATION,
                    "over " + BrowserDisplay.MOST_TYPED_AHEAD + " keys were typed ahead");
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        show();
    }

    /** Not at once, since a write of the display's own can be the cause. */
    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        channel.eventLoop().execute(this::show);
    }

    private void show() {
        if (display != null) {
            display.show();
        }
    }

    /** The page connects again by itself after the first of these, but not after the second. */
    private void endedByRegion() {
        if (region.isShutdownRequested()) {
            close(WebSocketCloseStatus.ENDPOINT_UNAVAILABLE, "the region has shut down");
        } else {
            close(WebSocketCloseStatus.NORMAL_CLOSURE, "the region ended the session");
        }
    }

    /** Netty's own messages may quote what was sent, and so a password. */
    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        WebSocketCloseStatus status =
                cause instanceof CorruptedWebSocketFrameException corrupt ? corrupt.closeStatus() : null;
        if (cause instanceof TooLongFrameException || WebSocketCloseStatus.MESSAGE_TOO_BIG.equals(status)) {
            refuse(WebSocketCloseStatus.MESSAGE_TOO_BIG, "a message had over " + LONGEST_MESSAGE + " bytes");
        } else if (status != null) {
            refuse(status, "a frame was malformed");
        } else if (cause instanceof IOException || cause instanceof DecoderException) {
            channel.close();
        } else {
            LOG.debug("The error", cause);
            refuse(
                    WebSocketCloseStatus.INTERNAL_SERVER_ERROR,
                    "internal error " + cause.getClass().getSimpleName());
        }
    }

    private void refuse(WebSocketCloseStatus status, String reason) {
        if (!closing && display != null) {
            LOG.warn("Closed terminal {} ({}): {}", display.terminal(), display.description(), reason);
        }
        close(status, reason);
    }

    /** A client that has left no room for the last frame goes without it. */
    private void close(WebSocketCloseStatus status, String reason) {
        if (!closing) {
            closing = true;
            channel.writeAndFlush(new CloseWebSocketFrame(status, reason));
            channel.close();
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        closing = true;
        if (pings != null) {
            pings.cancel(false);
        }
        if (display != null) {
            display.terminal().disconnect();
        }
    }
}
