package org.zcics.services.terminal.tn3270;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.util.Arrays;

/** Turns bytes into {@link Telnet} messages. Between messages it holds no buffer. */
final class TelnetDecoder extends SimpleChannelInboundHandler<ByteBuf> {
    private static final int MAXIMUM_SUBNEGOTIATION = 512;

    private enum State {
        DATA,
        COMMAND,
        OPTION,
        SUBNEGOTIATION,
        SUBNEGOTIATION_COMMAND
    }

    private final Bytes data = new Bytes(Tn3270Server.MAXIMUM_RECORD, "a record");
    private final Bytes subnegotiation = new Bytes(MAXIMUM_SUBNEGOTIATION, "a Telnet subnegotiation");
    private State state = State.DATA;
    private int verb;

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
        Channel channel = context.channel();
        while (bytes.isReadable() && channel.isOpen()) {
            state = next(context, bytes.readUnsignedByte());
        }
    }

    /** Whether a record has begun and not ended. */
    boolean isInRecord() {
        return data.length > 0;
    }

    /** Whether anything has. */
    boolean isInMessage() {
        return isInRecord() || state != State.DATA;
    }

    private State next(ChannelHandlerContext context, int code) {
        return switch (state) {
            case DATA -> code == Telnet.IAC ? State.COMMAND : add(data, code, State.DATA);
            case COMMAND -> command(context, code);
            case OPTION -> emit(context, new Telnet.Verb(verb, code));
            case SUBNEGOTIATION ->
                code == Telnet.IAC ? State.SUBNEGOTIATION_COMMAND : add(subnegotiation, code, State.SUBNEGOTIATION);
            case SUBNEGOTIATION_COMMAND ->
                code == Telnet.IAC ? add(subnegotiation, code, State.SUBNEGOTIATION) : endSubnegotiation(context, code);
        };
    }

    private State command(ChannelHandlerContext context, int code) {
        return switch (code) {
            case Telnet.IAC -> add(data, code, State.DATA);
            case Telnet.EOR -> emit(context, new Telnet.Data(data.take()));
            case Telnet.SB -> State.SUBNEGOTIATION;
            case Telnet.DO, Telnet.DONT, Telnet.WILL, Telnet.WONT -> {
                verb = code;
                yield State.OPTION;
            }
            default -> {
                if (code <= Telnet.SE) {
                    throw new ProtocolException("Telnet command " + code + " makes no sense here");
                }
                // NOP keeps a connection alive; BREAK and IP are the ATTN key, which CICS ignores too.
                yield State.DATA;
            }
        };
    }

    private State endSubnegotiation(ChannelHandlerContext context, int code) {
        byte[] bytes = subnegotiation.take();
        if (code != Telnet.SE || bytes.length == 0) {
            throw new ProtocolException("a Telnet subnegotiation is malformed");
        }
        return emit(context, new Telnet.Subnegotiation(bytes[0] & 0xFF, Arrays.copyOfRange(bytes, 1, bytes.length)));
    }

    private static State add(Bytes bytes, int code, State next) {
        bytes.add(code);
        return next;
    }

    private static State emit(ChannelHandlerContext context, Telnet message) {
        context.fireChannelRead(message);
        return State.DATA;
    }

    private static final class Bytes {
        private static final byte[] NONE = {};

        private final int limit;
        private final String name;
        private byte[] bytes = NONE;
        private int length;

        Bytes(int limit, String name) {
            this.limit = limit;
            this.name = name;
        }

        void add(int code) {
            if (length == limit) {
                throw new ProtocolException(name + " is longer than " + limit + " bytes");
            }
            if (length == bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.max(64, 2 * length));
            }
            bytes[length++] = (byte) code;
        }

        byte[] take() {
            byte[] taken = Arrays.copyOf(bytes, length);
            bytes = NONE;
            length = 0;
            return taken;
        }
    }
}
