package org.zcics.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Application;
import org.zcics.services.Regions;
import org.zcics.services.region.Region;
import org.zcics.services.region.RegionBuilder;
import org.zcics.services.terminal.TerminalControl;
import org.zcics.services.terminal.local.OperatorException;
import org.zcics.services.terminal.local.Script;
import org.zcics.services.terminal.local.SequentialTerminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Run an application as a CICS region.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RunCommand implements Callable<Integer> {
    private static final int LONGEST_RUNAWAY = 86_400;
    private static final int LARGEST_CWA = 1 << 20;

    /** Gives a region its terminals, and returns when their work is done. */
    private interface Driver {
        void drive(Region region) throws IOException, InterruptedException;
    }

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "APP", arity = "1..*", description = "Jars, and sources and folders to compile first.")
    private List<Path> paths;

    @Mixin
    private ListenOptions listening;

    @Option(names = "--script", paramLabel = "FILE", description = "Type and check screens as FILE says, then exit.")
    private @Nullable Path script;

    @Option(
            names = "--seq",
            paramLabel = "DIR",
            description = "Replay DIR/SEQI0001.TXT ... to SEQO0001.TXT, then exit.")
    private @Nullable Path sequence;

    @Option(names = "--watch", description = "Compile again when a file is saved, and swap programs between tasks.")
    private boolean watch;

    @Mixin
    private StoreOptions stores;

    @Option(
            names = "--runaway",
            paramLabel = "SECONDS",
            description = "How long a task may run without waiting before it abends AICA (default: 10).")
    private @Nullable Integer runaway;

    @Option(names = "--cwa", paramLabel = "BYTES", description = "The size of the CWA (default: 3584).")
    private @Nullable Integer cwa;

    @Mixin
    private ApplicationOptions sources;

    @Mixin
    private EngineOptions engine;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = command.commandLine().getErr();
        try {
            Driver driver = driver();
            try (Watch watching = watch ? newWatch() : null;
                    Application application =
                            watching != null ? watching.openFirst() : sources.open(paths, engine.interpret());
                    Shutdown shutdown = new Shutdown(region(application), this::report)) {
                if (watching != null) {
                    watching.start(shutdown.region());
                }
                driver.drive(shutdown.region());
            }
        } catch (OperatorException e) {
            err.println(e.getMessage());
            return Launcher.BAD_INPUT;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Launcher.GOOD;
    }

    /** Made before the first compilation, so that a file saved during it is noticed. */
    private Watch newWatch() {
        return new Watch(
                new WatchedFiles(paths, sources.includes(), stores.folder()),
                messages -> sources.open(paths, engine.interpret(), messages),
                command.commandLine().getErr());
    }

    private Region region(Application application) {
        RegionBuilder builder = Regions.builder(application)
                .interpret(engine.interpret())
                .tracer(engine.tracer(command.commandLine().getErr()))
                .dumpFolder(stores.folder().resolve("dumps"))
                .dataFolder(stores.folder())
                .newCopies(() -> sources.open(paths, engine.interpret()))
                .store(stores.openForRegion(script != null || sequence != null));
        if (runaway != null) {
            builder.runawayTime(Duration.ofSeconds(runaway));
        }
        if (cwa != null) {
            builder.cwaSize(cwa);
        }
        return builder.build();
    }

    private void report(Region region) {
        engine.report(region.statistics(), command.commandLine().getErr());
    }

    /** Checks what it can before anything is compiled or started. */
    private Driver driver() throws IOException {
        stores.check();
        requireWithin("--runaway", runaway, 1, LONGEST_RUNAWAY);
        requireWithin("--cwa", cwa, 0, LARGEST_CWA);
        if ((script != null && sequence != null) || ((script != null || sequence != null) && listening.areGiven())) {
            throw usage("--script and --seq exclude each other, and open no port");
        }
        if (script != null) {
            Script parsed = Script.read(script);
            return region ->
                    parsed.run(TerminalControl.of(region), command.commandLine().getOut());
        }
        if (sequence != null) {
            SequentialTerminal terminal = SequentialTerminal.read(sequence);
            return region -> terminal.run(TerminalControl.of(region));
        }
        ListenOptions.Plan plan = listening.plan();
        return region -> listening.serve(region, plan);
    }

    private void requireWithin(String option, @Nullable Integer value, int least, int most) {
        if (value != null && (value < least || value > most)) {
            throw usage(option + " must be from " + least + " to " + most);
        }
    }

    private ParameterException usage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
