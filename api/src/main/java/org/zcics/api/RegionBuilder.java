package org.zcics.api;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.zcics.compiler.Compilation;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.module.FileFailures;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.Applications;
import org.zcics.services.Regions;
import org.zcics.services.store.Store;
import org.zcics.services.store.StoreException;

/** The settings of a {@link Region}, from {@link Region#builder}. Most are options of {@code zcics run}. */
public final class RegionBuilder {
    private final List<Path> paths;
    private final List<Path> includes = new ArrayList<>();
    private @Nullable Dialect dialect;
    private @Nullable CodePage codePage;
    private @Nullable Path data;
    private @Nullable String url;
    private Clock clock = Clock.system(ZoneId.systemDefault());
    private Duration timeout = Duration.ofSeconds(30);

    RegionBuilder(List<Path> paths) {
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("a region needs a jar, a source or a folder");
        }
        this.paths = paths;
    }

    /** Looks in this folder too for the macros, copy books and routines of sources, as {@code -I} does. */
    public RegionBuilder include(Path folder) {
        includes.add(folder);
        return this;
    }

    /** Takes a source that does not show its dialect to be IBM's, as {@code --dialect ibm} does. */
    public RegionBuilder ibmDialect() {
        dialect = Dialect.IBM;
        return this;
    }

    /**
     * Compiles sources for this EBCDIC code page. The default is IBM-1047.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public RegionBuilder codePage(String name) {
        codePage = CodePage.named(name);
        return this;
    }

    /**
     * Keeps the embedded store, dumps and the files of extrapartition queues in this folder, as {@code --data} does.
     * Without it, the store is temporary and those files are in {@code zcics-data}.
     */
    public RegionBuilder data(Path folder) {
        data = folder;
        return this;
    }

    /**
     * Stores files and queues in PostgreSQL, as {@code --store} does.
     *
     * @param jdbcUrl as in {@code jdbc:postgresql://HOST:PORT/DATABASE?user=NAME}
     */
    public RegionBuilder store(String jdbcUrl) {
        url = jdbcUrl;
        return this;
    }

    /** Sets the date and time that programs see, as with {@link Clock#fixed}. */
    public RegionBuilder clock(Clock source) {
        clock = source;
        return this;
    }

    /** Sets how long a {@link Terminal} waits for the keyboard to unlock, or for text. The default is 30 seconds. */
    public RegionBuilder timeout(Duration limit) {
        timeout = limit;
        return this;
    }

    /**
     * Compiles the sources, if there are any, and starts a region. Each call makes another.
     *
     * @throws RegionException if an application cannot be read or has errors, or the store cannot be opened
     */
    public Region start() {
        if ((!includes.isEmpty() || dialect != null || codePage != null)
                && paths.stream().allMatch(Application::isJar)) {
            throw new RegionException(
                    "folders, dialect and code page are for sources; a jar is compiled already", null);
        }
        StringWriter messages = new StringWriter();
        try {
            Application application = Applications.open(paths, sources -> compile(sources, messages));
            try {
                return start(application, messages.toString().strip());
            } catch (RuntimeException failure) {
                application.close();
                throw failure;
            }
        } catch (IOException e) {
            throw failure(e, messages);
        } catch (UncheckedIOException e) {
            throw failure(Objects.requireNonNull(e.getCause()), messages);
        } catch (StoreException e) {
            throw new RegionException(String.valueOf(e.getMessage()), e);
        }
    }

    private Application compile(List<Path> sources, StringWriter messages) throws IOException {
        return Compilation.of(
                sources,
                includes,
                Objects.requireNonNullElse(dialect, Dialect.ZCICS),
                Objects.requireNonNullElse(codePage, CodePage.DEFAULT),
                true,
                new PrintWriter(messages));
    }

    private Region start(Application application, String warnings) {
        if (!warnings.isEmpty()) {
            LoggerFactory.getLogger(Region.class).warn("Compiled with warnings:\n{}", warnings);
        }
        org.zcics.services.region.RegionBuilder builder = Regions.builder(application)
                .clock(clock)
                .dataFolder(Objects.requireNonNullElse(data, Path.of("zcics-data")));
        if (data != null) {
            builder.dumpFolder(data.resolve("dumps"));
        }
        Store store = url != null ? Store.postgres(url) : data != null ? Store.sqlite(data) : Store.temporary();
        try {
            return new Region(application, builder.store(store).build(), timeout);
        } catch (RuntimeException failure) {
            store.close();
            throw failure;
        }
    }

    private static RegionException failure(IOException cause, StringWriter messages) {
        return new RegionException((FileFailures.describe(cause) + "\n" + messages).strip(), cause);
    }
}
