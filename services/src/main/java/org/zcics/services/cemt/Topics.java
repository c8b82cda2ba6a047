package org.zcics.services.cemt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.FileDefinition.Service;
import org.zcics.services.cemt.Topic.Column;
import org.zcics.services.cemt.Topic.Entry;
import org.zcics.services.file.CicsFile;
import org.zcics.services.file.FileControl;
import org.zcics.services.recovery.RecoveryControl;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.InstalledProgram;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskTerminal;
import org.zcics.services.terminal.Terminal;
import org.zcics.services.terminal.TerminalControl;
import org.zcics.services.terminal.Terminals;

/** What CEMT knows about a region, for the task that runs it. */
final class Topics {
    private static final Column STATUS = Column.settable("Status", 9, "ENabled", "DIsabled");

    private final Task task;
    private final Region region;

    private Topics(Task task) {
        this.task = task;
        region = task.region();
    }

    static List<Topic> of(Task task) {
        Topics topics = new Topics(task);
        return List.of(
                topics.enqueues(),
                topics.files(),
                topics.programs(),
                topics.system(),
                topics.tasks(),
                topics.terminals(),
                topics.transactions());
    }

    private Topic files() {
        List<Column> columns = List.of(
                Column.shown("Type", 4),
                Column.settable("Open", 6, "OPen", "CLosed"),
                new Column("Status", 9, STATUS.settings(), List.of("UNenabled")),
                Column.settable("Read", 6, "REad", "NORead"),
                Column.settable("Update", 8, "UPdate", "NOUpdate"),
                Column.settable("Add", 5, "ADd", "NOAdd"),
                Column.settable("Browse", 8, "BRowse", "NOBrowse"),
                Column.settable("Delete", 8, "DElete", "NODelete"),
                Column.shown("Record format", 0, "FIXed", "Variable"),
                Column.shown("Record size", 0),
                Column.shown("Key length", 0),
                Column.shown("Key position", 0),
                Column.shown("Data set", 0),
                Column.shown("Base data set", 0),
                Column.shown("Recoverable", 0));
        List<CicsFile> files = region.domain(FileControl.class).files();
        return new Topic(
                "FIle",
                "Files: open, close, enable, disable, allow requests",
                8,
                columns,
                () -> files.stream().map(Topics::file).toList(),
                (name, words) -> files.stream()
                        .filter(file -> file.definition().name().equals(name))
                        .forEach(file -> setFile(file, words)));
    }

    private static Entry file(CicsFile file) {
        CicsFile.State state = file.state();
        List<Object> values = new ArrayList<>(List.of(
                file.isPath()
                        ? "PATH"
                        : file.cluster()
                                .map(cluster -> cluster.organization().name())
                                .orElse("-"),
                state.open() ? "Open" : "Closed",
                Topic.title(state.status().name())));
        for (Service service : Service.values()) {
            values.add(Topic.title((state.services().contains(service) ? "" : "NO") + service));
        }
        values.addAll(List.of(
                file.definition().fixed() ? "Fixed" : "Variable",
                file.cluster().map(Cluster::recordSize).orElse(0),
                file.key().length(),
                file.key().offset(),
                file.definition().dataSet(),
                file.cluster().map(Cluster::name).orElse("(not defined)"),
                file.isRecoverable() ? "Yes" : "No"));
        return Entry.of(file.definition().name(), values.toArray());
    }

    private void setFile(CicsFile file, Collection<String> words) {
        Map<Service, Boolean> services = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            Boolean allowed = choice(words, service.name(), "NO" + service);
            if (allowed != null) {
                services.put(service, allowed);
            }
        }
        try {
            file.set(task, new CicsFile.Change(choice(words, "OPEN", "CLOSED"), enabled(words), services), false);
        } catch (ConditionException refused) {
            throw new Refusal(file.definition().name()
                    + (refused.condition() == Condition.IOERR
                            ? " cannot be opened; the log says why"
                            : " must be closed, and disabled or unenabled, for that"));
        }
    }

    private static @Nullable Boolean enabled(Collection<String> words) {
        return choice(words, "ENABLED", "DISABLED");
    }

    private static @Nullable Boolean choice(Collection<String> words, String yes, String no) {
        return (words.contains(yes) || words.contains(no)) ? words.contains(yes) : null;
    }

    private static String status(boolean enabled) {
        return enabled ? "Enabled" : "Disabled";
    }

    private Topic transactions() {
        return new Topic(
                "TRAnsaction",
                "Transactions: enable, disable",
                11,
                List.of(Column.shown("Program", 8), STATUS, Column.shown("TWA size", 8)),
                () -> region.transactions().all().stream()
                        .map(it -> Entry.of(it.id(), it.program(), status(it.enabled()), it.twaSize()))
                        .toList(),
                (name, words) -> {
                    if (name.equals(task.transaction().id()) && words.contains("DISABLED")) {
                        throw new Refusal(name + " cannot be disabled: nothing could enable it again");
                    }
                    region.transactions().setEnabled(name, words.contains("ENABLED"));
                });
    }

    private Topic programs() {
        return new Topic(
                "PROgram",
                "Programs: enable, disable, new copy",
                8,
                List.of(
                        STATUS,
                        Column.shown("Uses", 12),
                        Column.shown("In use", 6),
                        Column.settable("Action", 7, "NEwcopy", "PHasein")),
                () -> region.programs().names().stream()
                        .flatMap(name -> Stream.ofNullable(region.programs().find(name)))
                        .map(it -> Entry.of(it.name(), status(it.isEnabled()), it.useCount(), it.userCount(), ""))
                        .toList(),
                (name, words) -> setProgram(program(name), words));
    }

    private InstalledProgram program(String name) {
        InstalledProgram program = region.programs().find(name);
        if (program == null) {
            throw new Refusal(name + " has been removed");
        }
        return program;
    }

    private void setProgram(InstalledProgram program, Collection<String> words) {
        if (words.contains("NEWCOPY") && program.userCount() > 0) {
            throw new Refusal(program.name() + " is in use; PHASEIN lets its tasks finish on the old copy");
        }
        if (words.contains("NEWCOPY") || words.contains("PHASEIN")) {
            try {
                region.programs().newCopy(program);
            } catch (IOException unreadable) {
                throw new Refusal(program.name() + " keeps its old copy: " + unreadable.getMessage());
            }
        }
        Boolean enabled = enabled(words);
        if (enabled != null) {
            program.setEnabled(enabled);
        }
    }

    private Topic terminals() {
        Terminals terminals = TerminalControl.of(region);
        return new Topic(
                "TERminal",
                "Terminals: take out of service",
                8,
                List.of(
                        Column.shown("Running", 7),
                        Column.shown("Next", 4),
                        Column.settable("Service", 10, "INservice", "OUtservice"),
                        Column.shown("Device", 42)),
                () -> {
                    Map<String, String> running = new HashMap<>();
                    region.tasks()
                            .forEach(other -> running.put(
                                    terminalId(other), other.transaction().id()));
                    return terminals.all().stream()
                            .map(it -> Entry.of(
                                    it.id(),
                                    running.getOrDefault(it.id(), ""),
                                    it.nextTransaction().orElse(""),
                                    "Inservice",
                                    it.description()))
                            .toList();
                },
                (name, words) -> terminals
                        .find(name)
                        .filter(found -> words.contains("OUTSERVICE"))
                        .ifPresent(Terminal::disconnect));
    }

    static String terminalId(Task task) {
        TaskTerminal terminal = task.terminal();
        return terminal == null ? "" : terminal.id();
    }

    private Topic tasks() {
        return new Topic(
                "TAsk",
                "Tasks: purge",
                7,
                List.of(
                        Column.shown("Tran", 4),
                        Column.shown("Term", 4),
                        Column.shown("Start", 5),
                        Column.shown("User", 8),
                        Column.shown("State", 9, "RUnning", "SUspended"),
                        Column.shown("Waits for", 10),
                        Column.settable("Action", 10, "PUrge", "FOrcepurge")),
                () -> region.tasks().stream().map(Topics::task).toList(),
                (name, words) -> {
                    if (name.equals(String.valueOf(task.number()))) {
                        throw new Refusal("Task " + name + " is this CEMT");
                    }
                    region.tasks().stream()
                            .filter(other -> name.equals(String.valueOf(other.number())))
                            .forEach(Task::purge);
                });
    }

    private static Entry task(Task it) {
        String reason = Objects.requireNonNullElse(it.waits().reason(), "");
        return Entry.of(
                String.valueOf(it.number()),
                it.transaction().id(),
                terminalId(it),
                it.startCode(),
                it.user(),
                reason.isEmpty() ? "Running" : "Suspended",
                reason,
                "");
    }

    private Topic enqueues() {
        return new Topic(
                "ENq",
                "ENQ resources, their owners and who waits",
                40,
                List.of(
                        Column.shown("Task", 7),
                        Column.shown("Tran", 4),
                        Column.shown("Term", 4),
                        Column.shown("State", 7, "OWner", "WAiting"),
                        Column.shown("Uses", 5)),
                () -> region.domain(RecoveryControl.class).enqueues().stream()
                        .map(it -> Entry.of(
                                it.resource().stripTrailing(),
                                it.task().number(),
                                it.task().transaction().id(),
                                terminalId(it.task()),
                                it.uses() == 0 ? "Waiting" : "Owner",
                                it.uses()))
                        .toList(),
                Topic.READ_ONLY);
    }

    private Topic system() {
        return new Topic(
                "SYstem",
                "The region's settings",
                14,
                List.of(Column.shown("Value", 60)),
                () -> List.of(
                        Entry.of("APPLID", region.applid()),
                        Entry.of("SYSID", region.sysid()),
                        Entry.of("CODEPAGE", region.codePage().name()),
                        Entry.of("CWASIZE", region.cwaSize()),
                        Entry.of("MAXTASKS", region.maximumTasks()),
                        Entry.of("TASKS", region.tasks().size()),
                        Entry.of("STORE", region.store().isShared() ? "PostgreSQL" : "SQLite"),
                        Entry.of("JAVA", Runtime.version())),
                Topic.READ_ONLY);
    }
}
