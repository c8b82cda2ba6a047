package org.zcics.services.terminal.tn3270;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketException;
import java.util.HexFormat;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.datastream.WriteCommand;
import org.zcics.runtime.text.CodePage;

/** A client that says and expects exact bytes. The dialogues are those of RFC 1576 and RFC 2355. */
final class Client implements AutoCloseable {
    private static final HexFormat HEX = HexFormat.of();

    private final Socket socket = new Socket();
    private final InputStream in;
    private boolean headers;

    Client(Tn3270Server server) throws IOException {
        socket.setSoTimeout(20_000);
        socket.setTcpNoDelay(true);
        socket.connect(server.address());
        in = socket.getInputStream();
    }

    static String ascii(String text) {
        return HEX.formatHex(text.getBytes(ISO_8859_1));
    }

    Client say(String hex) throws IOException {
        return say(HEX.parseHex(hex.replace(" ", "")));
    }

    Client say(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
        return this;
    }

    Client hear(String hex) throws IOException {
        String wanted = hex.replace(" ", "");
        assertThat(HEX.formatHex(in.readNBytes(wanted.length() / 2))).isEqualToIgnoringCase(wanted);
        return this;
    }

    Client askedForType() throws IOException {
        return hear("FFFD28").say("FFFC28").hear("FFFD18").say("FFFB18").hear("FFFA1801FFF0");
    }

    Client tn3270(String type) throws IOException {
        return askedForType()
                .say("FFFA1800" + ascii(type) + "FFF0")
                .hear("FFFD19 FFFB19 FFFD00 FFFB00")
                .say("FFFB19 FFFD19 FFFB00 FFFD00");
    }

    Client askedForDevice() throws IOException {
        headers = true;
        return hear("FFFD28").say("FFFB28").hear("FFFA280802FFF0");
    }

    Client request(String device) throws IOException {
        return say("FFFA280207" + ascii(device) + "FFF0");
    }

    /** The next write, without its header and with IACs no longer doubled. */
    Outbound write() throws IOException {
        if (headers) {
            hear("0000000000");
        }
        WriteCommand command = WriteCommand.of(next()).orElseThrow();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (int code = next(); code != Telnet.IAC || next() != Telnet.EOR; code = next()) {
            body.write(code);
        }
        return new Outbound(command, body.toByteArray());
    }

    String screen() throws IOException {
        Screen screen = new Screen();
        screen.write(write());
        return CodePage.DEFAULT.decode(screen.visible());
    }

    /** All that comes until the server closes. */
    String rest() throws IOException {
        try {
            return new String(in.readAllBytes(), ISO_8859_1);
        } catch (SocketException reset) {
            return "";
        }
    }

    private int next() throws IOException {
        int code = in.read();
        if (code < 0) {
            throw new EOFException();
        }
        return code;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
