package org.zcics.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.zcics.services.access.Access;
import org.zcics.services.access.Tls;
import org.zcics.services.region.Region;
import org.zcics.services.terminal.TerminalControl;
import org.zcics.services.terminal.tn3270.Tn3270Server;
import org.zcics.services.web.WebServer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say where and how a region listens, and the listening itself. */
final class ListenOptions {
    private static final String DEFAULT_ADDRESS = "127.0.0.1";
    private static final int DEFAULT_PORT = 3270;
    private static final int DEFAULT_HTTP_PORT = 8080;
    private static final int HIGHEST_PORT = 65_535;

    /** The options, checked as far as they can be without a region. */
    record Plan(InetAddress host, @Nullable Tls tls) {}

    private interface Listener<T> {
        T listen(InetSocketAddress address) throws IOException;
    }

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private CommandSpec command;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description = "Where to listen (default: 127.0.0.1). Beyond loopback, it needs users and TLS.")
    private @Nullable String bind;

    @Option(names = "--port", paramLabel = "PORT", description = "For TN3270 (default: 3270); 0 picks a free one.")
    private @Nullable Integer port;

    @Option(
            names = "--http-port",
            paramLabel = "PORT",
            description = "For HTTP and the browser terminal (default: 8080, or 0 with --port 0).")
    private @Nullable Integer httpPort;

    @Option(
            names = "--http-host",
            paramLabel = "NAME",
            description = "A host name that HTTP answers to, beside localhost and IP addresses. It may be repeated.")
    private List<String> httpHosts = new ArrayList<>();

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "Serve TLS, with this PEM certificate chain.")
    private @Nullable Path certificates;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its PEM key (default: in the same file).")
    private @Nullable Path key;

    @Option(names = "--tls-keystore", paramLabel = "FILE", description = "Serve TLS, with this PKCS #12 file.")
    private @Nullable Path keyStore;

    @Option(names = "--tls-password-file", paramLabel = "FILE", description = "Its password is this file's first line.")
    private @Nullable Path passwordFile;

    @Option(names = "--insecure", description = "Listen beyond loopback even without users or TLS.")
    private boolean insecure;

    boolean areGiven() {
        return insecure
                || !httpHosts.isEmpty()
                || Stream.of(bind, port, httpPort, certificates, key, keyStore, passwordFile)
                        .anyMatch(Objects::nonNull);
    }

    Plan plan() throws IOException {
        requirePort("--port", port);
        requirePort("--http-port", httpPort);
        if (terminalPort() != 0 && terminalPort() == webPort()) {
            throw usage("--port and --http-port are both " + webPort() + "; they must differ");
        }
        for (String name : httpHosts) {
            if (!name.matches("[A-Za-z0-9._-]+")) {
                throw usage("--http-host takes a name alone, such as cics.example.com, and not " + name);
            }
        }
        InetAddress host = host();
        Tls tls = tls();
        if (tls == null) {
            allowWithout(host, "TLS", "give --tls-cert and --tls-key");
        }
        return new Plan(host, tls);
    }

    /** Returns when the region has been asked to shut down, and has closed. */
    void serve(Region region, Plan plan) throws IOException, InterruptedException {
        if (!plan.host().isLoopbackAddress() && !Access.of(region).hasUsers()) {
            allowWithout(plan.host(), "sign-on", "add a user with 'zcics user add'");
        }
        try (Tn3270Server terminals = listen(
                        plan,
                        "--port",
                        terminalPort(),
                        address -> Tn3270Server.listen(address, TerminalControl.of(region), plan.tls()));
                WebServer web = listen(
                        plan,
                        "--http-port",
                        webPort(),
                        address ->
                                WebServer.listen(address, region, plan.tls(), webNames(), WebServer.Limits.STANDARD))) {
            command.commandLine().getOut().println("zcics ready: " + terminals.url() + " " + web.url());
            command.commandLine().getOut().flush();
            region.awaitShutdownRequest();
            // Before the servers, so that tasks that are ending can still reach their terminals.
            region.close();
        }
    }

    private int terminalPort() {
        return Objects.requireNonNullElse(port, DEFAULT_PORT);
    }

    /** Whoever asks for any free port wants a region that cannot collide with another. */
    private int webPort() {
        return Objects.requireNonNullElse(httpPort, terminalPort() == 0 ? 0 : DEFAULT_HTTP_PORT);
    }

    private List<String> webNames() {
        List<String> names = new ArrayList<>(httpHosts);
        if (bind != null) {
            names.add(bind);
        }
        return names;
    }

    private void requirePort(String option, @Nullable Integer value) {
        if (value != null && (value < 0 || value > HIGHEST_PORT)) {
            throw usage(option + " must be from 0 to " + HIGHEST_PORT);
        }
    }

    private InetAddress host() {
        try {
            return InetAddress.getAllByName(Objects.requireNonNullElse(bind, DEFAULT_ADDRESS))[0];
        } catch (UnknownHostException e) {
            throw usage("--bind " + bind + " is not a known address");
        }
    }

    private @Nullable Tls tls() throws IOException {
        if (certificates != null && keyStore != null) {
            throw usage("--tls-cert and --tls-keystore exclude each other");
        }
        if (key != null && certificates == null) {
            throw usage("--tls-key needs --tls-cert");
        }
        if (passwordFile != null && keyStore == null) {
            throw usage("--tls-password-file needs --tls-keystore");
        }
        if (keyStore != null) {
            return Tls.fromKeyStore(keyStore, passwordFile == null ? "" : firstLine(passwordFile));
        }
        return certificates == null ? null : Tls.fromPem(certificates, Objects.requireNonNullElse(key, certificates));
    }

    private static String firstLine(Path file) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            return FirstLine.of(input, file.toString());
        }
    }

    private void allowWithout(InetAddress host, String protection, String remedy) {
        if (host.isLoopbackAddress()) {
            return;
        }
        if (!insecure) {
            throw usage("--bind " + bind + " would open the region to other machines without " + protection + "; "
                    + remedy + ", or accept that with --insecure");
        }
        LoggerFactory.getLogger(ListenOptions.class)
                .warn("The region is open to other machines without {}", protection);
    }

    /** Java tells the causes of a failed bind apart only by the system's words. */
    private static <T> T listen(Plan plan, String option, int number, Listener<T> listener) throws IOException {
        try {
            return listener.listen(new InetSocketAddress(plan.host(), number));
        } catch (IOException e) {
            boolean portIsAtFault = e.getCause() instanceof BindException
                    && !String.valueOf(e.getMessage()).contains("assign");
            String remedy = portIsAtFault
                    ? "choose another with " + option + ", or " + option + " 0 for any"
                    : "give --bind an address of this machine";
            throw new InputException(e.getMessage() + "; " + remedy, e);
        }
    }

    private ParameterException usage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
