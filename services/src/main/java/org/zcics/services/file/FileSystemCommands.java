package org.zcics.services.file;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.resource.FileDefinition.Service;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.TaskKey;
import org.zcics.services.region.TaskState;

/** INQUIRE FILE and SET FILE. */
final class FileSystemCommands {
    private static final int DSNAME_LENGTH = 44;
    private static final int LONGEST_ZCICS_DSNAME = 128;

    // RESP2 values.
    private static final int BROWSE_OUT_OF_ORDER = 1;
    private static final int NO_MORE_FILES = 2;
    private static final int NO_FILE_TO_INQUIRE = 1;
    private static final int NO_FILE_TO_SET = 18;
    private static final int IN_USE_BY_THIS_TASK = 21;

    /** A two-way attribute: its option, the options and CVDAs of the same names for each way, and RESP2 for another CVDA. */
    private record Switch(Option option, Option on, Option off, int invalid) {
        Cvda cvda(boolean value) {
            return Cvda.valueOf((value ? on : off).name());
        }

        @Nullable
        Boolean asked(Call call) {
            if (call.has(on) || call.has(off)) {
                return call.has(on);
            }
            int value = call.number(option, Cvda.IGNORE.value());
            if (value == Cvda.IGNORE.value()) {
                return null;
            }
            if (value != cvda(true).value() && value != cvda(false).value()) {
                throw new ConditionException(Condition.INVREQ, invalid);
            }
            return value == cvda(true).value();
        }
    }

    private static final Switch OPEN = new Switch(Option.OPENSTATUS, Option.OPEN, Option.CLOSED, 16);
    private static final Switch ENABLED = new Switch(Option.ENABLESTATUS, Option.ENABLED, Option.DISABLED, 17);
    private static final Map<Service, Switch> SERVICES = new EnumMap<>(Map.of(
            Service.ADD, new Switch(Option.ADD, Option.ADDABLE, Option.NOTADDABLE, 4),
            Service.BROWSE, new Switch(Option.BROWSE, Option.BROWSABLE, Option.NOTBROWSABLE, 5),
            Service.DELETE, new Switch(Option.DELETE, Option.DELETABLE, Option.NOTDELETABLE, 7),
            Service.READ, new Switch(Option.READ, Option.READABLE, Option.NOTREADABLE, 12),
            Service.UPDATE, new Switch(Option.UPDATE, Option.UPDATABLE, Option.NOTUPDATABLE, 14)));

    /** The files that a task's INQUIRE FILE NEXT has yet to give; null outside a browse. */
    private static final class Listing implements TaskState {
        private static final TaskKey<Listing> KEY = new TaskKey<>(Listing.class, task -> new Listing());

        private @Nullable Iterator<CicsFile> rest;
    }

    private FileSystemCommands() {}

    static void inquire(Call call, NavigableMap<String, CicsFile> files) {
        if (!call.has(Option.START) && !call.has(Option.NEXT) && !call.has(Option.END)) {
            describe(call, named(call, files, NO_FILE_TO_INQUIRE));
            return;
        }
        Listing listing = call.task().state(Listing.KEY);
        Iterator<CicsFile> rest = listing.rest;
        if (call.has(Option.START) && rest == null) {
            listing.rest = from(call, files.values());
        } else if (call.has(Option.START) || rest == null) {
            throw new ConditionException(Condition.ILLOGIC, BROWSE_OUT_OF_ORDER);
        } else if (call.has(Option.END)) {
            listing.rest = null;
        } else if (rest.hasNext()) {
            CicsFile file = rest.next();
            call.setText(Option.FILE, file.definition().name());
            describe(call, file);
        } else {
            throw new ConditionException(Condition.END, NO_MORE_FILES);
        }
    }

    /** In EBCDIC's order, where letters come before digits. */
    private static Iterator<CicsFile> from(Call call, Collection<CicsFile> files) {
        byte[] first = call.has(Option.AT) ? call.bytes(Option.AT) : new byte[0];
        SortedMap<byte[], CicsFile> sorted = new TreeMap<>(Arrays::compareUnsigned);
        files.forEach(file ->
                sorted.put(call.region().codePage().encode(file.definition().name(), 8), file));
        return sorted.tailMap(first).values().iterator();
    }

    private static CicsFile named(Call call, Map<String, CicsFile> files, int resp2IfMissing) {
        String name = call.name(Option.FILE);
        call.setResource(name);
        CicsFile file = files.get(name);
        if (file == null) {
            throw new ConditionException(Condition.FILENOTFOUND, resp2IfMissing);
        }
        return file;
    }

    private static void describe(Call call, CicsFile file) {
        CicsFile.State state = file.state();
        SERVICES.forEach((service, it) ->
                call.setCvda(it.option(), it.cvda(state.services().contains(service))));
        call.setCvda(Option.OPENSTATUS, OPEN.cvda(state.open()));
        call.setCvda(Option.ENABLESTATUS, Cvda.valueOf(state.status().name()));
        call.setCvda(Option.ACCESSMETHOD, Cvda.VSAM);
        call.setCvda(Option.OBJECT, file.isPath() ? Cvda.PATH : Cvda.BASE);
        call.setCvda(
                Option.TYPE,
                file.isPath()
                        ? Cvda.KSDS
                        : file.cluster().map(FileSystemCommands::type).orElse(Cvda.NOTAPPLIC));
        call.setCvda(Option.RECORDFORMAT, file.definition().fixed() ? Cvda.FIXED : Cvda.VARIABLE);
        call.setCvda(Option.RECOVSTATUS, file.isRecoverable() ? Cvda.RECOVERABLE : Cvda.NOTRECOVABLE);
        call.setNumber(Option.KEYLENGTH, file.key().length());
        call.setNumber(Option.KEYPOSITION, file.key().offset());
        call.setNumber(
                Option.RECORDSIZE, file.cluster().map(Cluster::recordSize).orElse(0));
        setName(call, Option.DSNAME, file.definition().dataSet());
        setName(call, Option.BASEDSNAME, file.cluster().map(Cluster::name).orElse(""));
    }

    private static Cvda type(Cluster cluster) {
        return cluster.organization() == Organization.RRDS && !cluster.fixed()
                ? Cvda.VRRDS
                : Cvda.valueOf(cluster.organization().name());
    }

    private static void setName(Call call, Option option, String name) {
        if (call.has(option)) {
            boolean implied = call.dialect() == Dialect.ZCICS && call.impliedLength(option) > 0;
            int length = implied ? Math.min(call.impliedLength(option), LONGEST_ZCICS_DSNAME) : DSNAME_LENGTH;
            call.write(option, call.region().codePage().encode(name, length));
        }
    }

    static void set(Call call, Map<String, CicsFile> files) {
        CicsFile file = named(call, files, NO_FILE_TO_SET);
        Map<Service, Boolean> services = new EnumMap<>(Service.class);
        SERVICES.forEach((service, it) -> {
            Boolean allowed = it.asked(call);
            if (allowed != null) {
                services.put(service, allowed);
            }
        });
        CicsFile.Change change = new CicsFile.Change(OPEN.asked(call), ENABLED.asked(call), services);
        boolean ibm = call.dialect() == Dialect.IBM;
        boolean stopsUse = Boolean.FALSE.equals(change.open()) || Boolean.FALSE.equals(change.enabled());
        if (ibm && stopsUse && call.task().state(FileUse.KEY).viewInUse(file) != null) {
            throw new ConditionException(Condition.INVREQ, IN_USE_BY_THIS_TASK);
        }
        file.set(call.task(), change, !ibm);
    }
}
