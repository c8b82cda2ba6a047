package org.zcics.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.resource.RecordFormat;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.file.DataSetException;
import org.zcics.services.file.DataSets;
import org.zcics.services.store.Backup;
import org.zcics.services.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "file",
        description = "Move data in and out of the store.",
        subcommands = {
            FileCommand.ListFiles.class,
            FileCommand.Load.class,
            FileCommand.Dump.class,
            FileCommand.BackUp.class,
            FileCommand.Restore.class
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class FileCommand {
    private FileCommand() {}

    /** A command on the data sets of an application. */
    private abstract static class OnDataSets implements Callable<Integer> {
        @Spec
        CommandSpec command;

        @Parameters(
                index = "0",
                paramLabel = "APP",
                description = "A jar, or a source or folder, that defines the data sets.")
        Path application;

        @Mixin
        ApplicationOptions sources;

        @Mixin
        StoreOptions stores;

        @Override
        public Integer call() throws IOException {
            stores.check();
            try (Application opened = sources.open(List.of(application), true);
                    Store store = open()) {
                run(new DataSets(store, Resources.of(opened), CodePage.named(opened.codePage())));
            } catch (DataSetException fault) {
                throw new InputException(String.valueOf(fault.getMessage()), fault);
            }
            return Launcher.GOOD;
        }

        Store open() {
            return stores.openForReading();
        }

        abstract void run(DataSets dataSets) throws IOException;
    }

    /** A command that moves one data set's records from or to a file. */
    private abstract static class Transfer extends OnDataSets {
        @Parameters(index = "1", paramLabel = "NAME", description = "A CICS file or a data set.")
        String name;

        @Option(
                names = "--format",
                paramLabel = "text|raw",
                description = "Lines, or EBCDIC records (default: text for FILE.txt, else raw).")
        @Nullable
        RecordFormat format;

        RecordFormat formatOf(Path file) {
            return format == null ? RecordFormat.of(file) : format;
        }
    }

    @Command(name = "list", description = "List the data sets, their files and their numbers of records.")
    static final class ListFiles extends OnDataSets {
        @Override
        void run(DataSets dataSets) throws IOException {
            List<DataSets.Summary> summaries = dataSets.list();
            int nameWidth = summaries.stream()
                    .mapToInt(summary -> summary.name().length())
                    .reduce(8, Math::max);
            int shapeWidth = summaries.stream()
                    .mapToInt(summary -> summary.shape().length())
                    .reduce(6, Math::max);
            String line = "%-" + nameWidth + "s  %-" + shapeWidth + "s  %9s  %s";
            PrintWriter out = command.commandLine().getOut();
            out.println(line.formatted("DATA SET", "LAYOUT", "RECORDS", "FILES"));
            for (DataSets.Summary it : summaries) {
                out.println(line.formatted(it.name(), it.shape(), it.records(), String.join(" ", it.files()))
                        .stripTrailing());
            }
        }
    }

    @Command(name = "load", description = "Add a file's records to a data set: all of them, or none.")
    static final class Load extends Transfer {
        @Parameters(index = "2", paramLabel = "FILE", description = "The records.")
        private Path file;

        @Option(names = "--replace", description = "Put them in place of the data set's own.")
        private boolean replace;

        @Override
        Store open() {
            return stores.open();
        }

        @Override
        void run(DataSets dataSets) throws IOException {
            PrintWriter err = command.commandLine().getErr();
            long count = dataSets.load(name, file, formatOf(file), replace, done -> {
                err.println(done + " records so far");
                err.flush();
            });
            command.commandLine()
                    .getOut()
                    .println("Loaded " + count + (count == 1 ? " record" : " records") + " into " + name);
        }
    }

    @Command(name = "dump", description = "Write out a data set's records, even while a region uses them.")
    static final class Dump extends Transfer {
        @Parameters(
                index = "2",
                arity = "0..1",
                paramLabel = "FILE",
                description = "Where to (default: as text, to standard output).")
        private @Nullable Path file;

        @Override
        void run(DataSets dataSets) throws IOException {
            if (file != null) {
                dumpTo(dataSets, file);
            } else if (format == RecordFormat.RAW) {
                throw new ParameterException(command.commandLine(), "raw records need a FILE");
            } else {
                dataSets.dumpLines(name, command.commandLine().getOut()::println);
            }
        }

        /** A dump that fails leaves an earlier one as it was. */
        private void dumpTo(DataSets dataSets, Path target) throws IOException {
            Path parent = target.toAbsolutePath().getParent();
            if (parent != null && !Files.isDirectory(parent)) {
                throw new NoSuchFileException(parent.toString());
            }
            boolean direct = Files.exists(target) && !Files.isRegularFile(target);
            Path written = direct
                    ? target
                    : target.resolveSibling(
                            target.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
            try {
                try (OutputStream output = new BufferedOutputStream(Files.newOutputStream(written))) {
                    dataSets.dump(name, output, formatOf(target));
                }
                if (!direct) {
                    Files.move(written, target, StandardCopyOption.REPLACE_EXISTING);
                }
            } finally {
                if (!direct) {
                    Files.deleteIfExists(written);
                }
            }
        }
    }

    @Command(name = "backup", description = "Copy the embedded store as of one moment, even while a region uses it.")
    static final class BackUp implements Callable<Integer> {
        @Spec
        private CommandSpec command;

        @Parameters(paramLabel = "TARGET", description = "A folder for the copy; give it to --data to use that.")
        private Path target;

        @Mixin
        private StoreOptions stores;

        @Override
        public Integer call() throws IOException {
            try (Store source = stores.openForReading()) {
                if (source.isUnused()) {
                    throw new InputException("there is no store in " + stores.folder());
                }
                try (Store copy = Store.sqlite(target)) {
                    command.commandLine()
                            .getOut()
                            .println("Copied " + Backup.copy(source, copy) + " entries to " + target);
                }
            }
            return Launcher.GOOD;
        }
    }

    @Command(name = "restore", description = "Fill an empty store from a backup, or from another embedded store.")
    static final class Restore implements Callable<Integer> {
        @Spec
        private CommandSpec command;

        @Parameters(paramLabel = "BACKUP", description = "The folder to copy from.")
        private Path backup;

        @Mixin
        private StoreOptions stores;

        @Override
        public Integer call() {
            stores.check();
            try (Store source = Store.sqliteForReading(backup)) {
                if (source.isUnused()) {
                    throw new InputException("there is no store in " + backup);
                }
                try (Store target = stores.open()) {
                    command.commandLine()
                            .getOut()
                            .println("Restored " + Backup.copy(source, target) + " entries from " + backup);
                }
            }
            return Launcher.GOOD;
        }
    }
}
