package org.zcics.services.web;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.channel.AdaptiveRecvByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.DuplexChannel;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import io.netty.util.ReferenceCountUtil;
import io.netty.util.concurrent.Future;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.services.access.Access;
import org.zcics.services.access.Verdict;
import org.zcics.services.region.Attach;

/**
 * One client's requests, answered in turn. A request's head is judged, and its user checked, before its body is taken.
 * Nothing more is read while what has been read must wait, so a client cannot pile anything up here.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel, which channelInactive sees.
final class HttpConnection extends ChannelInboundHandlerAdapter {
    private static final Logger LOG = LoggerFactory.getLogger(HttpConnection.class);
    private static final int LONGEST_LINE = 4 * 1024;
    private static final int LONGEST_HEADERS = 32 * 1024;
    private static final int LONGEST_READ = 16 * 1024;
    private static final int MOST_SENT_AHEAD = 128;

    /** A socket that is closed with input unread is reset, and its client may then never see the refusal. */
    private static final Duration LINGER = Duration.ofSeconds(1);

    private enum State {
        AWAITING_HEAD,
        CHECKING_USER,
        AWAITING_BODY,
        ANSWERING,
        CLOSING
    }

    private interface Step {
        void run() throws Refusal;
    }

    /** What is known of the request that is being received. */
    private record Incoming(HttpRequest head, Route route, String user, RequestBody body) {}

    private final Channel channel;
    private final Site site;
    private final boolean admitted;
    private final Queue<HttpObject> waiting = new ArrayDeque<>();
    private State state = State.AWAITING_HEAD;
    private @Nullable Incoming incoming;
    private @Nullable Future<?> deadline;

    private HttpConnection(Channel channel, Site site, boolean admitted) {
        this.channel = channel;
        this.site = site;
        this.admitted = admitted;
    }

    /** A connection that is not {@code admitted} is only told so. */
    static void serve(Channel channel, Site site, boolean admitted) {
        // One small read at each turn, so that a client that floods its thread cannot keep others waiting long.
        channel.config()
                .setRecvByteBufAllocator(
                        new AdaptiveRecvByteBufAllocator(512, 2048, LONGEST_READ).maxMessagesPerRead(1));
        HttpDecoderConfig sizes =
                new HttpDecoderConfig().setMaxInitialLineLength(LONGEST_LINE).setMaxHeaderSize(LONGEST_HEADERS);
        channel.pipeline()
                .addLast(new HttpServerCodec(sizes, MOST_SENT_AHEAD), new HttpConnection(channel, site, admitted));
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        if (admitted) {
            allow(site.limits.patience(), this::refuseAsLate);
        } else {
            refuse(Refusal.unavailable("the region has its " + site.limits.connections() + " HTTP connections"));
        }
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (state != State.CLOSING && message instanceof HttpObject part) {
            waiting.add(part);
            advance();
        } else {
            ReferenceCountUtil.release(message);
        }
    }

    private void advance() {
        while (!waiting.isEmpty() && (state == State.AWAITING_HEAD || state == State.AWAITING_BODY)) {
            HttpObject part = waiting.remove();
            try {
                attempt(() -> take(part));
            } finally {
                ReferenceCountUtil.release(part);
            }
        }
        channel.config().setAutoRead(waiting.isEmpty());
    }

    private void attempt(Step step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            refuse(refusal);
        } catch (RuntimeException fault) {
            refuse(internalError(fault));
        }
    }

    private void take(HttpObject part) throws Refusal {
        if (part.decoderResult().isFailure()) {
            throw malformed(part.decoderResult().cause());
        }
        if (part instanceof HttpRequest head) {
            begin(head);
        } else if (part instanceof HttpContent piece) {
            Incoming request = Objects.requireNonNull(incoming);
            request.body().add(piece.content());
            if (piece instanceof LastHttpContent) {
                answer(request);
            }
        }
    }

    /** Netty's own message may quote a header, and so a password. */
    private static Refusal malformed(Throwable cause) {
        if (cause instanceof TooLongHttpLineException) {
            return new Refusal(
                    HttpResponseStatus.REQUEST_URI_TOO_LONG,
                    "a request line may have " + LONGEST_LINE + " bytes at most");
        }
        if (cause instanceof TooLongHttpHeaderException) {
            return new Refusal(
                    HttpResponseStatus.REQUEST_HEADER_FIELDS_TOO_LARGE,
                    "the headers may have " + LONGEST_HEADERS + " bytes at most");
        }
        return Refusal.badRequest("this is not well-formed HTTP/1.1");
    }

    private void begin(HttpRequest head) throws Refusal {
        if (!head.protocolVersion().equals(HttpVersion.HTTP_1_1)
                && !head.protocolVersion().equals(HttpVersion.HTTP_1_0)) {
            throw new Refusal(HttpResponseStatus.HTTP_VERSION_NOT_SUPPORTED, "the region speaks HTTP/1.1");
        }
        Route route = site.route(head);
        Access access = Access.of(site.region);
        if (route.audience() == Route.Audience.ANYONE || !access.requiresSignOn()) {
            awaitBody(head, route, Attach.DEFAULT_USER);
            return;
        }
        InetAddress peer = ((InetSocketAddress) channel.remoteAddress()).getAddress();
        CompletableFuture<Verdict> check = BasicAuthentication.check(access, head, peer);
        state = State.CHECKING_USER;
        cancelDeadline();
        check.thenAcceptAsync(
                verdict -> {
                    if (state == State.CHECKING_USER) {
                        attempt(() -> awaitBody(head, route, BasicAuthentication.user(verdict, route.audience())));
                        advance();
                    }
                },
                channel.eventLoop());
    }

    private void awaitBody(HttpRequest head, Route route, String user) throws Refusal {
        RequestBody body = new RequestBody(route.longestBody(), site.bodyMemory);
        incoming = new Incoming(head, route, user, body);
        body.requireRoomFor(HttpUtil.getContentLength(head, 0L));
        if (HttpUtil.is100ContinueExpected(head)) {
            channel.writeAndFlush(new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.CONTINUE));
        }
        state = State.AWAITING_BODY;
        allow(site.limits.patience(), this::refuseAsLate);
    }

    private void answer(Incoming request) throws Refusal {
        if (!(request.route() instanceof Route.Exchange exchange)) {
            TerminalSocket.open(channel, request.head(), site.region, site.limits.patience());
            end();
            channel.pipeline().remove(this);
            return;
        }
        CompletableFuture<Response> answer =
                exchange.handler().answer(request.user(), request.body().toArray());
        state = State.ANSWERING;
        cancelDeadline();
        // The body's memory is in use until the answer, which may be as large, has left or has nobody to go to.
        incoming = null;
        answer.whenCompleteAsync(
                (response, fault) -> {
                    if (state == State.ANSWERING) {
                        respond(fault == null ? response : internalError(fault).response(), request);
                    } else {
                        request.body().release();
                    }
                },
                channel.eventLoop());
    }

    private void respond(Response response, Incoming request) {
        boolean keepAlive = HttpUtil.isKeepAlive(request.head());
        send(response, keepAlive).addListener(written -> {
            request.body().release();
            if (!written.isSuccess() || !keepAlive) {
                channel.close();
            } else if (state == State.ANSWERING) {
                state = State.AWAITING_HEAD;
                // A 408 now could be taken for the answer to a request that has just left.
                allow(site.limits.patience(), channel::close);
                advance();
            }
        });
    }

    private ChannelFuture send(Response response, boolean keepAlive) {
        site.count(response);
        allow(site.limits.patience(), channel::close);
        return channel.writeAndFlush(response.toMessage(keepAlive));
    }

    private void refuseAsLate() {
        refuse(new Refusal(
                HttpResponseStatus.REQUEST_TIMEOUT,
                "the request did not arrive within " + site.limits.patience().toSeconds() + " seconds"));
    }

    /** Ends the connection too, since where the next request would start is not known. */
    private void refuse(Refusal refusal) {
        end();
        channel.config().setAutoRead(true);
        send(refusal.response(), false).addListener(written -> {
            if (channel instanceof DuplexChannel socket && channel.isActive()) {
                socket.shutdownOutput();
            }
        });
        allow(LINGER, channel::close);
    }

    private static Refusal internalError(Throwable fault) {
        LOG.error("An HTTP request met an internal error: {}", fault.toString());
        LOG.debug("The error", fault);
        return new Refusal(HttpResponseStatus.INTERNAL_SERVER_ERROR, "a fault in zcics; its log has the cause");
    }

    private void allow(Duration time, Runnable otherwise) {
        cancelDeadline();
        deadline = channel.eventLoop().schedule(otherwise, time.toMillis(), MILLISECONDS);
    }

    private void cancelDeadline() {
        if (deadline != null) {
            deadline.cancel(false);
            deadline = null;
        }
    }

    private void end() {
        state = State.CLOSING;
        cancelDeadline();
        waiting.forEach(ReferenceCountUtil::release);
        waiting.clear();
        if (incoming != null) {
            incoming.body().release();
            incoming = null;
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        end();
    }

    /** A broken socket, a failed TLS handshake, or too many requests sent ahead. */
    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        LOG.debug("Closed an HTTP connection after {}", cause.getClass().getSimpleName());
        end();
        channel.close();
    }
}
