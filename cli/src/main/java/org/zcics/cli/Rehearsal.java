package org.zcics.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;

/**
 * Does once what users do most: compiles, runs a batch program, runs a script, and greets a TN3270 client. The launcher
 * archives the classes that this loads, and so later runs need not parse and verify them.
 */
final class Rehearsal {
    private static final String BATCH_PROGRAM = """
            HELLO    CSECT
                     USING HELLO,15
                     WTO   'HELLO'
                     SR    15,15
                     BR    14
                     END
            """;

    /** All that a client says: no TN3270E, a terminal type of IBM-3279, and binary records both ways. */
    private static final String NEGOTIATION = "fffc28 fffb18 fffa180049424d2d33323739fff0 fffb19fffd19 fffb00fffd00";

    private static final int END_OF_RECORD = 0xFFEF;
    private static final int PATIENCE_MILLISECONDS = 60_000;

    private Rehearsal() {}

    /** Takes the folder of the bank example, and an empty one to work in. */
    public static void main(String[] arguments) {
        try {
            rehearse(Path.of(arguments[0]), Path.of(arguments[1]));
        } catch (IOException | RuntimeException e) {
            System.err.println("the rehearsal failed: " + e);
            System.exit(Launcher.BAD_INPUT);
        }
        // This closes the region as a signal would.
        System.exit(Launcher.GOOD);
    }

    private static void rehearse(Path bank, Path folder) throws IOException {
        PrintWriter out = Launcher.writer(System.out);
        String jar = folder.resolve("bank.jar").toString();
        String data = folder.resolve("data").toString();
        String script = bank.resolve("tour.script").toString();
        Path batch = Files.writeString(folder.resolve("HELLO.asm"), BATCH_PROGRAM, UTF_8);
        require(Zcicsc.run(out, out, "compile", bank.toString(), "-o", jar));
        require(Zcics.run(out, out, "exec", batch.toString()));
        require(Zcics.run(out, out, "run", jar, "--data", data, "--script", script));

        PipedReader printed = new PipedReader();
        PrintWriter printer = new PrintWriter(new PipedWriter(printed), true);
        Thread region = new Thread(() -> {
            try (printer) {
                Zcics.run(printer, out, "run", jar, "--data", data, "--port", "0");
            }
        });
        region.start();
        String ready = Objects.requireNonNull(new BufferedReader(printed).readLine(), "the region did not start");
        awaitGreeting(Integer.parseInt(
                StringUtils.substringBefore(StringUtils.substringAfter(ready, "tn3270://127.0.0.1:"), ' ')));
    }

    private static void require(int status) throws IOException {
        if (status != Launcher.GOOD) {
            throw new IOException("a command ended with status " + status);
        }
    }

    private static void awaitGreeting(int port) throws IOException {
        try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port)) {
            socket.setSoTimeout(PATIENCE_MILLISECONDS);
            socket.getOutputStream().write(HexFormat.of().parseHex(StringUtils.deleteWhitespace(NEGOTIATION)));
            InputStream input = socket.getInputStream();
            for (int lastTwo = 0; lastTwo != END_OF_RECORD; ) {
                int next = input.read();
                if (next < 0) {
                    throw new EOFException("the region sent no greeting");
                }
                lastTwo = (lastTwo & 0xFF) << Byte.SIZE | next;
            }
        }
    }
}
