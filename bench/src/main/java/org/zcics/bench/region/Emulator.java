package org.zcics.bench.region;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import org.zcics.runtime.datastream.Wcc;

/** Just enough of a TN3270 client: it agrees to be a 3279, sends records, and knows when its keyboard is unlocked. */
final class Emulator {
    static final byte IAC = (byte) 255;
    static final byte EOR = (byte) 239;

    private static final byte DO = (byte) 253;
    private static final byte WONT = (byte) 252;
    private static final byte WILL = (byte) 251;
    private static final byte SB = (byte) 250;
    private static final byte SE = (byte) 240;
    private static final byte TERMINAL_TYPE = 24;
    private static final byte TN3270E = 40;
    private static final int LONGEST_RECORD = 1024;

    private enum State {
        DATA,
        COMMAND,
        OPTION
    }

    private final SocketChannel channel;

    /** Used only within a call, so that all the emulators of a thread can share it. */
    private final ByteBuffer buffer;

    private final byte[] record = new byte[LONGEST_RECORD];
    private int length;
    private int screenLength;
    private boolean unlocked;
    private State state = State.DATA;
    private byte verb;
    private long pressedAt = System.nanoTime();

    Emulator(SocketChannel channel, ByteBuffer buffer) {
        this.channel = channel;
        this.buffer = buffer;
    }

    /** Sends an inbound record that holds no IAC. */
    void press(byte[] inbound) throws IOException {
        pressedAt = System.nanoTime();
        screenLength = 0;
        write(buffer.clear().put(inbound).put(IAC).put(EOR).flip());
    }

    /** In nanoseconds. */
    long sincePressed() {
        return System.nanoTime() - pressedAt;
    }

    /** Takes what has arrived. True if that unlocked the keyboard. */
    boolean read() throws IOException {
        if (channel.read(buffer.clear()) < 0) {
            throw new EOFException("the server closed a connection");
        }
        unlocked = false;
        for (buffer.flip(); buffer.hasRemaining(); ) {
            byte code = buffer.get();
            state = switch (state) {
                case DATA -> code == IAC ? State.COMMAND : add(code);
                case COMMAND -> command(code);
                case OPTION -> answer(code);
            };
        }
        return unlocked;
    }

    /** The last record that had orders. */
    byte[] screen() {
        return Arrays.copyOf(record, screenLength);
    }

    void requireAccount() {
        Inquiry.requireAccount(record, screenLength);
    }

    private State add(byte code) {
        record[length++] = code;
        return State.DATA;
    }

    private State command(byte code) throws IOException {
        switch (code) {
            case IAC -> add(code);
            case EOR -> {
                unlocked = (record[1] & Wcc.RESTORE_KEYBOARD) != 0;
                // After a slow task the unlocking comes by itself, and overwrites only the screen's command and WCC.
                screenLength = length > 2 ? length : screenLength;
                length = 0;
            }
            case SB -> {}
            case SE -> {
                // The only subnegotiation of TN3270 asks for the terminal's type.
                length = 0;
                write(ByteBuffer.allocate(LONGEST_RECORD)
                        .put(new byte[] {IAC, SB, TERMINAL_TYPE, 0})
                        .put("IBM-3279-2-E".getBytes(US_ASCII))
                        .put(new byte[] {IAC, SE})
                        .flip());
            }
            default -> {
                verb = code;
                return State.OPTION;
            }
        }
        return State.DATA;
    }

    private State answer(byte option) throws IOException {
        write(ByteBuffer.wrap(new byte[] {IAC, verb == WILL ? DO : option == TN3270E ? WONT : WILL, option}));
        return State.DATA;
    }

    private void write(ByteBuffer bytes) throws IOException {
        channel.write(bytes);
        if (bytes.hasRemaining()) {
            throw new IOException("the server does not read what it is sent");
        }
    }
}
