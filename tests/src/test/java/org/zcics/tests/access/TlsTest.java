package org.zcics.tests.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.cli.Zcics;
import org.zcics.services.access.QuickUsers;
import org.zcics.services.store.Store;
import org.zcics.tests.fixture.Invocation;
import org.zcics.tests.fixture.S3270;

@Timeout(120)
class TlsTest {
    @TempDir
    static Path folder;

    private static Path jar;
    private static Certificate good;
    private static Thread region;
    private static int port;

    /** It sends nothing while the other tests run, which hides most of the time that it must wait. */
    private static Socket silent;

    @BeforeAll
    static void serve() throws Exception {
        good = Certificate.make(folder, "good", "EC", "-1d");
        jar = folder.resolve("bank.jar");
        Invocation.zcicsc("compile", "../examples/bank", "-o", jar).succeeds();
        try (Store store = Store.sqlite(folder.resolve("data"))) {
            QuickUsers.in(store).add("ADA", "Right one", true);
        }
        Files.writeString(folder.resolve("password"), Certificate.PASSWORD + "\r\n");
        PipedReader pipe = new PipedReader(1 << 16);
        PrintWriter out = new PrintWriter(new PipedWriter(pipe));
        region = new Thread(() ->
                Zcics.run(out, out, run("--data ./data --tls-keystore ./good.p12 --tls-password-file ./password")));
        region.start();
        String line = new BufferedReader(pipe).readLine();
        Matcher ready =
                Pattern.compile("zcics ready: tn3270s://127\\.0\\.0\\.1:(\\d+)").matcher(line);
        assertThat(ready.lookingAt()).as(line).isTrue();
        port = Integer.parseInt(ready.group(1));
        silent = connect();

        Certificate.make(folder, "old", "Ed25519", "-9d");
        String key = Files.readString(good.key());
        Files.writeString(folder.resolve("both.pem"), key + Files.readString(good.pem()), UTF_16);
        Files.writeString(folder.resolve("locked.key"), key.replace("PRIVATE", "ENCRYPTED PRIVATE"));
        Files.writeString(folder.resolve("cut.key"), key.replaceFirst("\n.{8}", "\n"));
        Files.writeString(
                folder.resolve("cut.pem"), Files.readString(good.pem()).replaceFirst("\n.{8}", "\n"));
    }

    /** A word that starts with ./ is a file of the test's folder. */
    private static String[] run(String options) {
        return Stream.concat(
                        Stream.of("run", jar.toString(), "--port", "0"),
                        Stream.of(options.split(" ", -1))
                                .map(word -> word.startsWith("./")
                                        ? folder.resolve(word.substring(2)).toString()
                                        : word))
                .toArray(String[]::new);
    }

    private static Socket connect() throws IOException {
        return new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        try (Socket waiting = silent) {
            assertThat(new String(waiting.getInputStream().readAllBytes(), ISO_8859_1))
                    .contains("this port needs TLS");
        } finally {
            region.interrupt();
            region.join();
        }
    }

    @Test
    void s3270SignsOnOverTlsAndWorks() throws Exception {
        String output = S3270.run("""
                Connect(L:127.0.0.1:%d=localhost)
                Wait(30,InputField)
                Query(Tls)
                String("ada\\tWrong one\\n")
                Ascii1(24,1,80)
                String("ada\\tRight one\\n")
                Ascii1(24,1,80)
                String("bank\\n100040\\n")
                Ascii1(6,1,3,40)
                PF(3)
                String("cesf\\n")
                Ascii1(24,1,80)
                Quit
                """.formatted(port), "-cafile", good.pem().toString());
        assertThat(output.lines()).doesNotContain("error");
        assertThat(output)
                .containsSubsequence(
                        "secure host-verified",
                        "is invalid",
                        "Sign-on is complete",
                        "Dale Dairy",
                        "Sign-off is complete");
    }

    @Test
    void refusesPlainTextAndTls11WithoutLoggingWhatWasSent() throws IOException, InterruptedException {
        String helloOfTls11 = "160302002d" + "01000029" + "0302" + "00".repeat(32) + "00" + "0002c009" + "0100";
        try (Log log = new Log();
                Socket plain = connect();
                Socket old = connect()) {
            plain.getOutputStream().write("my password\r\n".getBytes(ISO_8859_1));
            assertThat(new String(plain.getInputStream().readAllBytes(), ISO_8859_1))
                    .contains("this port needs TLS");
            old.getOutputStream().write(HexFormat.of().parseHex(helloOfTls11));
            assertThat(HexFormat.of().formatHex(old.getInputStream().readAllBytes()))
                    .as("the fatal alert protocol_version")
                    .matches("15....00020246");
            assertThat(log.await("handshake failed")).doesNotContain("my password", "6d7920", "internal error");
        }
    }

    /** No machine has the documentation address 192.0.2.1, so not even a broken check could listen there. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | --tls-cert ./none.pem                              | none.pem: no such file
            1 | --tls-cert ./data                                  | a folder
            1 | --tls-cert ./good.p12                              | no PEM certificate
            1 | --tls-cert ./cut.pem --tls-key ./good.key          | a certificate in it is damaged
            1 | --tls-cert ./good.pem                              | name the file that has one with --tls-key
            1 | --tls-cert ./good.pem --tls-key ./locked.key       | openssl pkey
            1 | --tls-cert ./good.pem --tls-key ./cut.key          | the key is damaged
            1 | --tls-cert ./good.pem --tls-key ./old.key          | does not belong to the first certificate
            1 | --tls-cert ./old.pem --tls-key ./old.key           | the certificate expired
            1 | --tls-keystore ./good.p12                          | the password does not open it
            1 | --tls-keystore ./good.pem                          | not a PKCS #12 key store
            2 | --tls-key ./good.key                               | --tls-key needs --tls-cert
            2 | --tls-keystore ./good.p12 --tls-cert ./good.pem    | exclude each other
            2 | --tls-password-file ./password                     | needs --tls-keystore
            2 | --bind 192.0.2.1                                   | without TLS; give --tls-cert
            2 | --bind 192.0.2.1 --tls-cert ./both.pem             | without sign-on; add a user
            """)
    void saysInOneLineWhatToMend(int status, String options, String message) {
        Invocation refused = zcics((Object[]) run("--data ./empty " + options));
        refused.fails(status, message);
        assertThat(refused.err()).hasLineCount(1);
    }
}
