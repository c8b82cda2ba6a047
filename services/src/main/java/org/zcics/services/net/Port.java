package org.zcics.services.net;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.EventExecutor;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.nio.channels.spi.SelectorProvider;

/** A port that is listened on. A few threads serve all its connections, and must never wait. */
public final class Port implements AutoCloseable {
    private final EventLoopGroup threads;
    private final Channel listener;

    private Port(EventLoopGroup threads, Channel listener) {
        this.threads = threads;
        this.listener = listener;
    }

    /** {@code name} is for the threads. If it fails, the exception's cause is the system's. */
    public static Port listen(String name, InetSocketAddress address, ChannelInitializer<Channel> admission)
            throws IOException {
        EventLoopGroup threads = new MultiThreadIoEventLoopGroup(
                Math.max(1, Runtime.getRuntime().availableProcessors() / 2),
                new DefaultThreadFactory(name, true),
                NioIoHandler.newFactory());
        SocketProtocolFamily family =
                address.getAddress() instanceof Inet4Address ? SocketProtocolFamily.INET : SocketProtocolFamily.INET6;
        ChannelFuture bound = new ServerBootstrap()
                .group(threads)
                .channelFactory(() -> new NioServerSocketChannel(SelectorProvider.provider(), family))
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                .childHandler(admission)
                .bind(address)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            stop(threads);
            throw new IOException(
                    "cannot listen on " + NetUtil.toSocketAddressString(address) + ": "
                            + bound.cause().getMessage(),
                    bound.cause());
        }
        return new Port(threads, bound.channel());
    }

    public InetSocketAddress address() {
        return (InetSocketAddress) listener.localAddress();
    }

    /** As {@code SCHEME://HOST:PORT}. */
    public String url(String scheme) {
        return scheme + "://"
                + NetUtil.toSocketAddressString(
                        address().getAddress().getHostAddress(), address().getPort());
    }

    /** Lets the threads write what they have been handed, then stops listening and drops every connection. */
    @Override
    public void close() {
        for (EventExecutor thread : threads) {
            if (!thread.isShuttingDown()) {
                thread.submit(() -> {}).awaitUninterruptibly(1, SECONDS);
            }
        }
        stop(threads);
    }

    private static void stop(EventLoopGroup threads) {
        threads.shutdownGracefully(0, 1, SECONDS).awaitUninterruptibly();
    }
}
