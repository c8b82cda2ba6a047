package org.zcics.assembler.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.resource.CardText.Clause;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.SourceFile;
import org.zcics.runtime.resource.DataSetDefinition.Organization;

/** Reads IDCAMS statements as a description of data sets: what they define, and what they load. */
final class AmsReader {
    /** A store makes each data set once, and keeps its indexes itself. */
    private static final Set<String> COMMANDS_WITHOUT_EFFECT =
            Attributes.keywords("DELETE DEL SET BLDINDEX BIX LISTCAT LISTC VERIFY VFY PRINT EXAMINE PARM DO END");

    private static final Set<String> COMMANDS_NOT_SUPPORTED =
            Attributes.keywords("ALTER EXPORT IMPORT DIAGNOSE CANCEL");

    static final Set<String> WITHOUT_EFFECT = Attributes.keywords("""
            CYLINDERS CYL TRACKS TRK RECORDS REC KILOBYTES KB MEGABYTES MB VOLUMES VOLUME VOL FREESPACE FSPC
            SHAREOPTIONS SHR CONTROLINTERVALSIZE CISZ CISIZE CNVSZ BUFFERSPACE BUFSP ERASE ERAS NOERASE NERAS REUSE RUS
            NOREUSE NRUS SPEED RECOVERY RCVY SPANNED SPND NONSPANNED NSPND UNIQUE UNQ SUBALLOCATION SUBAL IMBED NOIMBED
            NIMBD REPLICATE NOREPLICATE NREPL ORDERED UNORDERED WRITECHECK NOWRITECHECK NWCK OWNER FOR TO LOG
            LOGSTREAMID BWO DATACLASS DATACLAS STORAGECLASS STORCLAS MANAGEMENTCLASS MGMTCLAS CATALOG CAT FILE UPGRADE UPG
            NOUPGRADE NUPG UPDATE UPD NOUPDATE NUPD""");

    private static final Map<String, String> ABBREVIATIONS = Map.ofEntries(
            Map.entry("DEF", "DEFINE"),
            Map.entry("CL", "CLUSTER"),
            Map.entry("AIX", "ALTERNATEINDEX"),
            Map.entry("IX", "INDEX"),
            Map.entry("IXD", "INDEXED"),
            Map.entry("NIXD", "NONINDEXED"),
            Map.entry("NUMD", "NUMBERED"),
            Map.entry("LIN", "LINEAR"),
            Map.entry("KEY", "KEYS"),
            Map.entry("RECSZ", "RECORDSIZE"),
            Map.entry("REL", "RELATE"),
            Map.entry("UNQK", "UNIQUEKEY"),
            Map.entry("NUNQK", "NONUNIQUEKEY"),
            Map.entry("PENT", "PATHENTRY"),
            Map.entry("IFILE", "INFILE"),
            Map.entry("OFILE", "OUTFILE"),
            Map.entry("IDS", "INDATASET"),
            Map.entry("ODS", "OUTDATASET"));

    private final Catalog catalog;
    private final FirstLoads loads;
    private final Diagnostics diagnostics;

    /** The target of a REPRO that names only a DD statement of a job that we do not have. */
    private String lastCluster = "";

    AmsReader(Catalog catalog, FirstLoads loads, Diagnostics diagnostics) {
        this.catalog = catalog;
        this.loads = loads;
        this.diagnostics = diagnostics;
    }

    void read(SourceFile file) {
        lastCluster = "";
        for (List<Clause> statement : AmsStatements.of(file, diagnostics)) {
            List<Clause> command = withoutCondition(statement);
            if (!command.isEmpty()) {
                command(command.get(0), command.subList(1, command.size()));
            }
        }
    }

    /** No condition code exists, so the command after THEN or ELSE is always taken. */
    private static List<Clause> withoutCondition(List<Clause> statement) {
        int start = 0;
        if (Set.of("IF", "THEN", "ELSE").contains(statement.get(0).keyword())) {
            start = statement.size();
            while (start > 0
                    && !Set.of("THEN", "ELSE").contains(statement.get(start - 1).keyword())) {
                start--;
            }
            start = start == 0 ? statement.size() : start;
        }
        return statement.subList(start, statement.size());
    }

    private static String keyword(Clause clause) {
        return ABBREVIATIONS.getOrDefault(clause.keyword(), clause.keyword());
    }

    private void command(Clause verb, List<Clause> operands) {
        String command = keyword(verb);
        if (command.equals("DEFINE") && !operands.isEmpty()) {
            define(operands.get(0), operands.subList(1, operands.size()));
        } else if (command.equals("REPRO")) {
            repro(attributes("REPRO", verb, operands));
        } else if (COMMANDS_NOT_SUPPORTED.contains(command)) {
            diagnostics.report(
                    Problems.NOT_SUPPORTED, verb.position(), command + " is not supported, and has no effect");
        } else if (!COMMANDS_WITHOUT_EFFECT.contains(command)) {
            diagnostics.report(
                    Problems.UNKNOWN_COMMAND,
                    verb.position(),
                    "expected DEFINE CLUSTER, ALTERNATEINDEX or PATH, or REPRO, but found '"
                            + StringUtils.abbreviate(verb.word(), 40)
                            + "'; to continue a statement, end the line before with -");
        }
    }

    private Attributes attributes(String subject, Clause start, List<Clause> clauses) {
        Attributes attributes = new Attributes(subject, start.position(), diagnostics);
        clauses.forEach(clause -> attributes.put(clause.attribute().renamed(keyword(clause))));
        return attributes;
    }

    private void define(Clause entry, List<Clause> components) {
        String type = keyword(entry);
        if (!Set.of("CLUSTER", "ALTERNATEINDEX", "PATH").contains(type)) {
            diagnostics.report(
                    Problems.NOT_SUPPORTED,
                    entry.position(),
                    "zcics has no " + type + " entries, so this definition has no effect");
            return;
        }
        Attributes attributes = attributes("DEFINE " + type, entry, merged(entry, components));
        if (type.equals("PATH")) {
            catalog.definePath(attributes, "PATHENTRY");
        } else if (type.equals("ALTERNATEINDEX")) {
            // This is the size of the index's own records.
            attributes.get("RECORDSIZE");
            catalog.defineIndex(attributes, !attributes.has("NONUNIQUEKEY") && attributes.has("UNIQUEKEY"));
        } else if (attributes.has("LINEAR")) {
            diagnostics.report(Problems.BAD_VALUE, attributes.position("LINEAR"), "CICS cannot use a linear data set");
        } else {
            lastCluster =
                    catalog.defineCluster(attributes, organization(attributes)).name();
        }
        attributes.finish(WITHOUT_EFFECT);
    }

    /** An entry's parameters, and after them those of its DATA and INDEX components but for their names. */
    private static List<Clause> merged(Clause entry, List<Clause> components) {
        List<Clause> clauses = new ArrayList<>();
        for (Clause clause :
                Stream.concat(entry.inner().stream(), components.stream()).toList()) {
            if (keyword(clause).equals("DATA") || keyword(clause).equals("INDEX")) {
                clause.inner().stream()
                        .filter(inner -> !inner.keyword().equals("NAME"))
                        .forEach(clauses::add);
            } else {
                clauses.add(clause);
            }
        }
        return clauses;
    }

    private static Organization organization(Attributes attributes) {
        if (attributes.has("INDEXED")) {
            return Organization.KSDS;
        }
        if (attributes.has("NONINDEXED")) {
            return Organization.ESDS;
        }
        return attributes.has("NUMBERED") ? Organization.RRDS : Organization.KSDS;
    }

    private void repro(Attributes attributes) {
        String from = attributes.has("INDATASET") ? "INDATASET" : "INFILE";
        String input = attributes.require(from).dataSetName(from);
        if (attributes.has("OUTFILE")) {
            String target = attributes.dataSetName("OUTFILE");
            loads.add(new FirstLoads.Load(
                    input, catalog.defines(target) ? target : lastCluster, false, attributes.position()));
        } else {
            String target = attributes.require("OUTDATASET").dataSetName("OUTDATASET");
            loads.add(new FirstLoads.Load(input, target, true, attributes.position()));
        }
        attributes.finish(Set.of("REUSE", "RUS", "NOREUSE", "NRUS", "NOREPLACE", "NREP"));
    }
}
