package org.zcics.services.terminal.tn3270;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.nio.channels.spi.SelectorProvider;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.zcics.services.access.Tls;
import org.zcics.services.terminal.Terminals;

/** Listens for 3270 emulators. A few threads serve them all, and run no task. */
public final class Tn3270Server implements AutoCloseable {
    /** Three times what a 24 by 80 screen can send. */
    static final int MAXIMUM_RECORD = 16 * 1024;

    /** {@code patience} is how long a client may take to negotiate, to finish a record, or to read what is waiting for it. */
    record Limits(int connections, Duration patience) {
        static final Limits STANDARD = new Limits(20_000, Duration.ofSeconds(30));
    }

    private final EventLoopGroup threads;
    private final Channel listener;
    private final boolean secure;

    private Tn3270Server(EventLoopGroup threads, Channel listener, boolean secure) {
        this.threads = threads;
        this.listener = listener;
        this.secure = secure;
    }

    /** With {@code tls}, every connection starts with a handshake. */
    public static Tn3270Server listen(InetSocketAddress address, Terminals terminals, @Nullable Tls tls)
            throws IOException {
        return listen(address, terminals, tls, Limits.STANDARD);
    }

    static Tn3270Server listen(InetSocketAddress address, Terminals terminals, @Nullable Tls tls, Limits limits)
            throws IOException {
        EventLoopGroup threads = new MultiThreadIoEventLoopGroup(
                Math.max(1, Runtime.getRuntime().availableProcessors() / 2),
                new DefaultThreadFactory("tn3270", true),
                NioIoHandler.newFactory());
        SocketProtocolFamily family =
                address.getAddress() instanceof Inet4Address ? SocketProtocolFamily.INET : SocketProtocolFamily.INET6;
        ChannelFuture bound = new ServerBootstrap()
                .group(threads)
                .channelFactory(() -> new NioServerSocketChannel(SelectorProvider.provider(), family))
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                .childHandler(new Admission(terminals, tls, limits))
                .bind(address)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            stop(threads);
            throw new IOException(
                    "cannot listen on " + NetUtil.toSocketAddressString(address) + ": "
                            + bound.cause().getMessage(),
                    bound.cause());
        }
        return new Tn3270Server(threads, bound.channel(), tls != null);
    }

    public InetSocketAddress address() {
        return (InetSocketAddress) listener.localAddress();
    }

    /** As {@code tn3270://HOST:PORT}, or {@code tn3270s:} with TLS. */
    public String url() {
        return (secure ? "tn3270s://" : "tn3270://")
                + NetUtil.toSocketAddressString(
                        address().getAddress().getHostAddress(), address().getPort());
    }

    /** Stops listening, and drops every connection. */
    @Override
    public void close() {
        stop(threads);
    }

    private static void stop(EventLoopGroup threads) {
        threads.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
    }
}
