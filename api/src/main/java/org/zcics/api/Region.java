package org.zcics.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.program.ExternalLink;
import org.zcics.services.region.Channel;
import org.zcics.services.terminal.TerminalControl;
import org.zcics.services.terminal.local.Operator;

/**
 * A CICS region in this process. It opens no port. Several can run at once, and each is safe for many threads.
 *
 * <pre>{@code
 * try (Region region = Region.start(Path.of("examples/bank"))) {
 *     Terminal terminal = region.terminal().type("BANK").press(Key.ENTER);
 *     terminal.fill("Account:", "100040").press(Key.ENTER);
 *     terminal.field("HOLDER").expect("Dale Dairy");
 * }
 * }</pre>
 */
public final class Region implements AutoCloseable {
    private final Application application;
    private final org.zcics.services.region.Region region;
    private final Duration timeout;

    Region(Application application, org.zcics.services.region.Region region, Duration timeout) {
        this.application = application;
        this.region = region;
        this.timeout = timeout;
    }

    /**
     * Starts a region whose files have their first data, and are gone when it is closed.
     *
     * @param applications application jars, and sources and folders to compile, as {@code zcics run} takes them
     * @throws RegionException if one cannot be read or has errors
     */
    public static Region start(Path... applications) {
        return builder(applications).start();
    }

    /** {@return the settings of a region, each with its default, for what {@link #start} takes} */
    public static RegionBuilder builder(Path... applications) {
        return new RegionBuilder(List.of(applications));
    }

    /** {@return a newly connected terminal, ready for the name of a transaction} */
    public Terminal terminal() {
        if (region.isShutdownRequested()) {
            throw closed();
        }
        return new Terminal(
                new Operator(TerminalControl.of(region)).patience(timeout).learningNames());
    }

    /**
     * Links to a program as one unit of work, without a terminal, and returns after the commit.
     *
     * @param commarea up to 32,763 bytes, which are not changed; empty for none
     * @return the COMMAREA as the program left it
     * @throws AbendException if the program abends
     * @throws RegionException if there is no such program, or it is disabled
     */
    public byte[] link(String program, byte[] commarea) {
        return run(program, ExternalLink.withCommarea(program, commarea.clone()))
                .commarea();
    }

    /** Like {@link #link(String, byte[])}, for a COMMAREA that is all text. */
    public String link(String program, String commarea) {
        return decode(link(program, encode(commarea)));
    }

    /**
     * Like {@link #link(String, byte[])}, but passes a channel.
     *
     * @param containers by name, each with DATATYPE(BIT)
     * @return all the containers of the channel as the program left it
     */
    public Map<String, byte[]> link(String program, String channel, Map<String, byte[]> containers) {
        List<Channel.Container> given = containers.entrySet().stream()
                .map(it -> new Channel.Container(it.getKey(), it.getValue().clone(), false))
                .toList();
        Map<String, byte[]> left = new LinkedHashMap<>();
        run(program, ExternalLink.withChannel(program, new Channel(channel, given)))
                .containers()
                .forEach(container -> left.put(container.name(), container.data()));
        return Collections.unmodifiableMap(left);
    }

    private ExternalLink.Returned run(String program, ExternalLink link) {
        ExternalLink.Result result = link.run(region);
        if (result instanceof ExternalLink.Returned returned) {
            return returned;
        } else if (result instanceof ExternalLink.Abended abend) {
            throw new AbendException(abend);
        } else if (result == ExternalLink.Refused.UNKNOWN_PROGRAM) {
            throw new RegionException(application + " has no program " + program, null);
        } else if (result == ExternalLink.Refused.DISABLED) {
            throw new RegionException("program " + program + " is disabled", null);
        }
        throw closed();
    }

    private static RegionException closed() {
        return new RegionException("the region has been shut down", null);
    }

    /**
     * {@return text in the application's EBCDIC code page}
     *
     * @throws IllegalArgumentException if the code page lacks one of its characters
     */
    public byte[] encode(String text) {
        CodePage codePage = region.codePage();
        for (int index = 0; index < text.length(); index++) {
            if (!codePage.canEncode(text.charAt(index))) {
                throw new IllegalArgumentException(
                        String.format("%s has no character U+%04X", codePage, text.codePointAt(index)));
            }
        }
        return codePage.encode(text);
    }

    /** {@return the text of bytes in the application's EBCDIC code page} */
    public String decode(byte[] bytes) {
        return region.codePage().decode(bytes);
    }

    /** Gives running tasks ten seconds to finish, and then ends the region and its terminals. */
    @Override
    public void close() {
        region.close();
        try {
            application.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
