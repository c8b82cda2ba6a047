package org.zcics.bench.region;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.ResourceLeakDetector;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;

/** The baseline: Netty answering each record with one screen, set up as in a region. */
@ChannelHandler.Sharable
@SuppressWarnings("FutureReturnValueIgnored") // The driver notices a write that failed.
final class FixedScreenServer extends SimpleChannelInboundHandler<ByteBuf> {
    private final ByteBuf screen;

    private FixedScreenServer(byte[] record) {
        screen = Unpooled.directBuffer()
                .writeBytes(record)
                .writeByte(Emulator.IAC)
                .writeByte(Emulator.EOR);
    }

    /** Takes the outbound record, in hexadecimal. */
    public static void main(String[] arguments) throws InterruptedException {
        ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.DISABLED);
        int loops = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        Channel listener = new ServerBootstrap()
                .group(new MultiThreadIoEventLoopGroup(loops, NioIoHandler.newFactory()))
                .channel(NioServerSocketChannel.class)
                .childHandler(new FixedScreenServer(HexFormat.of().parseHex(arguments[0])))
                .bind(InetAddress.getLoopbackAddress(), 0)
                .sync()
                .channel();
        System.out.println("ready: tn3270://localhost:" + ((InetSocketAddress) listener.localAddress()).getPort());
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        context.writeAndFlush(screen.retainedDuplicate());
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
        if (bytes.getByte(bytes.writerIndex() - 1) == Emulator.EOR) {
            context.writeAndFlush(screen.retainedDuplicate());
        }
    }
}
