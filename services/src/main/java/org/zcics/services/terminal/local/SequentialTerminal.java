package org.zcics.services.terminal.local;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.WriteCommand;
import org.zcics.services.terminal.Terminals;

/** zCICS's sequential terminal: input from SEQI0001.TXT, SEQI0002.TXT and so on, and every write to SEQO0001.TXT. */
public final class SequentialTerminal {
    private static final String OUTPUT = "SEQO0001.TXT";
    private static final String END_OF_FILE = "\u001A";
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    private final Path folder;
    private final List<Inbound> input;
    private volatile @Nullable IOException writeFailure;

    private SequentialTerminal(Path folder, List<Inbound> input) {
        this.folder = folder;
        this.input = input;
    }

    public static SequentialTerminal read(Path folder) throws IOException {
        Map<String, Path> files = new HashMap<>();
        try (Stream<Path> listing = Files.list(folder)) {
            listing.sorted().forEach(file -> files.putIfAbsent(upper(file.getFileName()), file));
        }
        if (!files.containsKey(inputName(1))) {
            throw new NoSuchFileException(folder.resolve(inputName(1)).toString());
        }
        List<Inbound> input = new ArrayList<>();
        for (int number = 1; files.containsKey(inputName(number)); number++) {
            String bytes =
                    Strings.CS.removeEnd(Files.readString(files.get(inputName(number)), ISO_8859_1), END_OF_FILE);
            for (String record : bytes.split(bytes.contains("\r\n") ? "\r\n" : "\n", -1)) {
                if (!record.isEmpty()) {
                    input.add(new Inbound(record.getBytes(ISO_8859_1)));
                }
            }
        }
        return new SequentialTerminal(folder, input);
    }

    private static String upper(Path name) {
        return name.toString().toUpperCase(Locale.ROOT);
    }

    private static String inputName(int number) {
        return String.format(Locale.ROOT, "SEQI%04d.TXT", number);
    }

    /** Gives each record when the region asks for input. Returns when it asks for one more, or closes the terminal. */
    public void run(Terminals terminals) throws IOException, InterruptedException {
        try (OutputStream output = Files.newOutputStream(folder.resolve(OUTPUT))) {
            LocalTerminal local = new LocalTerminal(terminals, "sequential", outbound -> record(outbound, output));
            try {
                local.terminal().open();
                for (Inbound record : input) {
                    local.await(local::isUnlocked, FOREVER);
                    local.input(record);
                }
                local.await(local::isUnlocked, FOREVER);
            } finally {
                local.terminal().disconnect();
            }
        }
        IOException failure = writeFailure;
        if (failure != null) {
            throw new IOException(folder.resolve(OUTPUT) + ": " + failure.getMessage(), failure);
        }
    }

    /** Unbuffered, so that a long run can be watched, and one that is stopped leaves what it wrote. */
    private void record(Outbound outbound, OutputStream output) {
        byte[] body = outbound.body();
        try {
            if (outbound.command() != WriteCommand.WRITE || body.length == 0 || body[0] == WriteCommand.ESCAPE) {
                output.write(new byte[] {
                    WriteCommand.ESCAPE, (byte) outbound.command().code()
                });
            }
            output.write(body);
            output.write(new byte[] {'\r', '\n'});
        } catch (IOException e) {
            writeFailure = e;
        }
    }
}
