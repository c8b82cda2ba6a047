package org.zcics.tests.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.text.CodePage;

/** HTTP and WebSocket byte by byte, after RFC 9112 and RFC 6455, so that it can also send what a library would not. */
final class Client implements AutoCloseable {
    static final String BYTES = "Content-Type: application/octet-stream";
    static final String JSON = "Content-Type: application/json";
    static final String[] UPGRADE = {
        "Upgrade: websocket",
        "Connection: Upgrade",
        "Sec-WebSocket-Version: 13",
        "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ=="
    };
    static final int FINAL = 0x80;
    static final int TEXT = 1;
    static final int CLOSE = 8;
    static final int PING = 9;
    static final int PONG = 10;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Answer(int status, Map<String, String> headers, byte[] body) {
        String text() {
            return new String(body, UTF_8);
        }

        String ebcdic() {
            return CodePage.DEFAULT.decodeName(body);
        }

        void is(int wanted, String... parts) {
            assertThat(status).as(text()).isEqualTo(wanted);
            Arrays.stream(parts).forEach(part -> assertThat(text()).contains(part));
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Frame(int opcode, byte[] payload) {}

    /** Every picture that the terminal has been sent. */
    final List<String> pictures = new ArrayList<>();

    private final Socket socket;
    private final DataInputStream input;

    Client(Socket socket) throws IOException {
        this.socket = socket;
        socket.setSoTimeout(30_000);
        socket.setTcpNoDelay(true);
        input = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    }

    Client write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
        return this;
    }

    Client write(String text) throws IOException {
        return write(text.getBytes(ISO_8859_1));
    }

    Client request(String line, byte[] body, String... headers) throws IOException {
        StringBuilder head = new StringBuilder(line + " HTTP/1.1\r\n");
        Arrays.stream(headers).forEach(header -> head.append(header).append("\r\n"));
        head.append(head.indexOf("Host:") < 0 ? "Host: localhost:80\r\n" : "");
        head.append(body.length > 0 ? "Content-Length: " + body.length + "\r\n" : "");
        return write(head + "\r\n" + new String(body, ISO_8859_1));
    }

    Answer answer() throws IOException {
        int status = Integer.parseInt(line().substring(9, 12));
        Map<String, String> headers = new HashMap<>();
        for (String line = line(); !line.isEmpty(); line = line()) {
            headers.put(
                    StringUtils.substringBefore(line, ":").toLowerCase(Locale.ROOT),
                    StringUtils.substringAfter(line, ": "));
        }
        return new Answer(
                status, headers, input.readNBytes(Integer.parseInt(headers.getOrDefault("content-length", "0"))));
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = input.readUnsignedByte(); next != '\n'; next = input.readUnsignedByte()) {
            line.append((char) next);
        }
        return line.toString().strip();
    }

    boolean hasAnswer() {
        try {
            return input.available() > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isClosed() throws IOException {
        return input.read() < 0;
    }

    /** Becomes a terminal, and waits for its first screen. */
    Client terminal() throws IOException {
        Answer answer = request("GET /terminal", new byte[0], UPGRADE).answer();
        answer.is(101);
        assertThat(answer.headers()).containsEntry("sec-websocket-accept", "s3pPLMBiTxaQ9kYGzzhZRbK+xOo=");
        picture(it -> it.text("locked").equals("false"));
        return this;
    }

    /** With a mask of zeros. */
    Client frame(int first, byte[] payload) throws IOException {
        ByteBuffer frame = ByteBuffer.allocate(8 + payload.length).put((byte) first);
        if (payload.length < 126) {
            frame.put((byte) (0x80 | payload.length));
        } else {
            frame.put((byte) (0x80 | 126)).putShort((short) payload.length);
        }
        return write(Arrays.copyOf(frame.putInt(0).put(payload).array(), frame.position()));
    }

    Client send(String... messages) throws IOException {
        for (String message : messages) {
            frame(FINAL | TEXT, message.getBytes(UTF_8));
        }
        return this;
    }

    Frame next() throws IOException {
        int opcode = input.readUnsignedByte() & 0x0F;
        int length = input.readUnsignedByte();
        return new Frame(opcode, input.readNBytes(length == 126 ? input.readUnsignedShort() : length));
    }

    Tree picture(Predicate<Tree> wanted) throws IOException {
        while (true) {
            Frame frame = next();
            String text = new String(frame.payload(), UTF_8);
            assertThat(frame.opcode()).as(text).isNotEqualTo(CLOSE);
            if (frame.opcode() == PING) {
                frame(FINAL | PONG, frame.payload());
            } else if (frame.opcode() == TEXT) {
                pictures.add(text);
                Tree picture = Tree.parse(text);
                if (wanted.test(picture)) {
                    return picture;
                }
            }
        }
    }

    Tree showing(String text) throws IOException {
        return picture(it -> textOf(it).contains(text));
    }

    static String textOf(Tree picture) {
        return picture.at("rows").items().stream()
                .map(row -> row.items().stream().map(run -> run.text("0")).collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }

    /** The code and the reason. */
    String closure() throws IOException {
        Frame frame = next();
        while (frame.opcode() != CLOSE) {
            frame = next();
        }
        ByteBuffer payload = ByteBuffer.wrap(frame.payload());
        return payload.getShort() + " " + UTF_8.decode(payload);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
