package org.zcics.tests.data;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.Wcc;
import org.zcics.runtime.text.CodePage;

/** A TN3270 client that is just enough of one to use the bank's transaction XFER. */
final class Teller implements AutoCloseable {
    static final String MADE = "The transfer is made.";

    private static final int IAC = 0xFF;
    private static final int END_OF_RECORD = 0xEF;
    private static final int SUBNEGOTIATION = 0xFA;
    private static final int SUBNEGOTIATION_END = 0xF0;
    private static final int WILL = 0xFB;
    private static final int WONT = 0xFC;
    private static final int DO = 0xFD;
    private static final int TN3270E = 40;
    private static final int TERMINAL_TYPE = 24;
    private static final int SET_BUFFER_ADDRESS = 0x11;

    private final Socket socket;
    private final DataInputStream input;

    Teller(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(60_000);
        socket.setTcpNoDelay(true);
        input = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        try {
            receive();
            send(Aid.CLEAR.code(), IAC, END_OF_RECORD);
            receive();
        } catch (IOException failure) {
            socket.close();
            throw failure;
        }
    }

    /** Types on a clear screen, and does not wait. */
    void type(String text) throws IOException {
        enter(CodePage.DEFAULT.encode(text));
    }

    Teller startTransfers() throws IOException {
        type("XFER");
        if (!receive().contains("Reference:")) {
            throw new IOException("XFER did not start");
        }
        return this;
    }

    /** Returns the text of the answer. */
    String transfer(String from, String to, long cents, String reference) throws IOException {
        ByteArrayOutputStream fields = new ByteArrayOutputStream();
        int row = 3;
        for (String value : List.of(from, to, String.valueOf(cents), reference)) {
            int address = row++ * 80 + 13;
            // As a 14-bit address; none of these has a byte that Telnet would need doubled.
            fields.writeBytes(new byte[] {SET_BUFFER_ADDRESS, (byte) (address >> 8), (byte) address});
            fields.writeBytes(CodePage.DEFAULT.encode(value));
        }
        enter(fields.toByteArray());
        String answer = receive();
        // A write that only unlocks the keyboard answers nothing.
        while (answer.length() <= 2) {
            answer = receive();
        }
        return answer;
    }

    private void enter(byte[] data) throws IOException {
        socket.getOutputStream()
                .write(ByteBuffer.allocate(data.length + 5)
                        .put((byte) Aid.ENTER.code())
                        .putShort((short) 0)
                        .put(data)
                        .put((byte) IAC)
                        .put((byte) END_OF_RECORD)
                        .array());
    }

    private void send(int... bytes) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        IntStream.of(bytes).forEach(all::write);
        all.writeTo(socket.getOutputStream());
    }

    /** The text of the records up to the one that unlocks the keyboard. */
    String receive() throws IOException {
        StringBuilder text = new StringBuilder();
        byte[] record;
        do {
            record = record();
            text.append(CodePage.DEFAULT.printable(record));
        } while ((record[1] & Wcc.RESTORE_KEYBOARD) == 0);
        return text.toString();
    }

    private byte[] record() throws IOException {
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        while (true) {
            int next = input.readUnsignedByte();
            int command = next == IAC ? input.readUnsignedByte() : IAC;
            if (command == END_OF_RECORD) {
                return record.toByteArray();
            } else if (command == IAC) {
                record.write(next);
            } else {
                negotiate(command, input.readUnsignedByte());
            }
        }
    }

    private void negotiate(int command, int option) throws IOException {
        if (command == DO) {
            send(IAC, option == TN3270E ? WONT : WILL, option);
        } else if (command == WILL) {
            send(IAC, DO, option);
        } else if (command == SUBNEGOTIATION) {
            input.readFully(new byte[3]);
            send(IAC, SUBNEGOTIATION, TERMINAL_TYPE, 0);
            send("IBM-3278-2".chars().toArray());
            send(IAC, SUBNEGOTIATION_END);
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
