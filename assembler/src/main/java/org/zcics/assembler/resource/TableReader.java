package org.zcics.assembler.resource;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.SourceFile;
import org.zcics.assembler.source.Statement;
import org.zcics.assembler.source.StatementReader;
import org.zcics.runtime.resource.DataSetDefinition.Organization;

/** Reads zCICS's tables: assembler sources of DFHPCT, DFHFCT and DEFINE macro calls, which are read and not expanded. */
final class TableReader {
    private static final Set<String> MACROS = Set.of("DFHPCT", "DFHFCT", "DEFINE");
    private static final Set<String> WITHOUT_EFFECT = Set.of("*", "PRINT", "TITLE", "EJECT", "SPACE", "END");
    private static final int DEEPEST_COPY = 20;

    /** zCICS's table names its own programs for these; the region has its own. */
    private static final Set<String> SUPPLIED = Set.of("CEBR Z390CEBR", "CEDF Z390CEDF", "CEMT Z390CEMT");

    private static final Set<String> FILE_OPERANDS_WITHOUT_EFFECT =
            Attributes.keywords("ACCMETH STRNO BUFND BUFNI LSRPOOL DISP JID JREQ RSL");

    private static final Set<String> DEFINE_OPERANDS_WITHOUT_EFFECT = Attributes.keywords("""
            VERSION CONTROLINTERVALSIZE DATABLOCKSIZE INDEXBLOCKSIZE DATAADJUST INDEXADJUST DATAFREESPACE INDEXFREESPACE
            DATAFREEBLOCKS INDEXFREEBLOCKS SPANNED REUSE UPDATE UPGRADE VESDSN VX0DSN VXNDSN""");

    private final Definitions definitions;
    private final Catalog catalog;
    private final Library library;
    private final Diagnostics diagnostics;

    TableReader(Definitions definitions, Catalog catalog, Library library, Diagnostics diagnostics) {
        this.definitions = definitions;
        this.catalog = catalog;
        this.library = library;
        this.diagnostics = diagnostics;
    }

    /** Whether the first statement that does anything is a call of one of the table macros. */
    static boolean isTable(SourceFile file) {
        if (file.lines().stream()
                .noneMatch(line -> MACROS.stream().anyMatch(line.toUpperCase(Locale.ROOT)::contains))) {
            return false;
        }
        return StatementReader.read(file, new Diagnostics()).stream()
                .map(Statement::operation)
                .filter(operation -> !WITHOUT_EFFECT.contains(operation) && !operation.equals("COPY"))
                .findFirst()
                .filter(MACROS::contains)
                .isPresent();
    }

    void read(SourceFile file) {
        read(file, 0);
    }

    private void read(SourceFile file, int depth) {
        for (Statement statement : StatementReader.read(file, diagnostics)) {
            switch (statement.operation()) {
                case "DFHPCT" -> transaction(operands(statement));
                case "DFHFCT" -> file(operands(statement));
                case "DEFINE" -> dataSet(operands(statement));
                case "COPY" -> copy(statement, depth);
                case "END" -> {
                    return;
                }
                default -> {
                    if (!WITHOUT_EFFECT.contains(statement.operation())) {
                        diagnostics.report(
                                Problems.UNKNOWN_COMMAND,
                                statement.position(),
                                "a table may hold only DFHPCT, DFHFCT, DEFINE and COPY, not " + statement.operation()
                                        + NearMiss.suggest(statement.operation(), MACROS));
                    }
                }
            }
        }
    }

    private void copy(Statement statement, int depth) {
        String name = statement.operands().toUpperCase(Locale.ROOT);
        Optional<SourceFile> book = library.copyBook(name);
        if (depth == DEEPEST_COPY) {
            diagnostics.report(
                    Problems.SYNTAX, statement.position(), "COPY is nested more than " + DEEPEST_COPY + " deep");
        } else if (book.isPresent()) {
            read(book.get(), depth + 1);
        } else if (!name.equals("DFHPCTUS") && !name.equals("DFHFCTUS")) {
            diagnostics.report(
                    Problems.UNDEFINED,
                    statement.position(),
                    "the copy book " + name + " is not found; give its folder with -I");
        }
    }

    /** A positional operand is DEFINE's TYPE. One with an empty value counts as not given. */
    private Attributes operands(Statement statement) {
        Attributes operands = new Attributes(statement.operation(), statement.position(), diagnostics);
        int offset = 0;
        for (String operand : statement.operandList()) {
            String keyword = Operands.keyword(operand).toUpperCase(Locale.ROOT);
            String value = keyword.isEmpty() ? operand : operand.substring(keyword.length() + 1);
            if (!value.isEmpty()) {
                operands.put(new Attribute(keyword.isEmpty() ? "TYPE" : keyword, value, statement.positionOf(offset)));
            }
            offset += operand.length() + 1;
        }
        return operands.require("TYPE");
    }

    private void transaction(Attributes operands) {
        if (!operands.choice("TYPE", "FINAL", "INITIAL", "ENTRY").equals("ENTRY")) {
            return;
        }
        String id = operands.require("TRANSID").identifier("TRANSID", 4);
        String program = operands.require("PROGRAM").name("PROGRAM", 8);
        if (!id.isEmpty() && !program.isEmpty() && !SUPPLIED.contains(id + " " + program)) {
            Attributes transaction =
                    definitions.define(ResourceType.TRANSACTION, new Attribute("TRANSID", id, operands.position()));
            operands.get("PROGRAM").ifPresent(transaction::put);
            operands.get("TWASIZE").ifPresent(transaction::put);
            operands.get("TRNSTAT").ifPresent(status -> transaction.put(status.renamed("STATUS")));
            operands.finish(Set.of());
        }
    }

    private void file(Attributes operands) {
        if (Set.of("FINAL", "INITIAL").contains(operands.choice("TYPE", "FINAL", "INITIAL", "DATASET", "FILE"))) {
            return;
        }
        String nameKeyword = operands.has("FILE") ? "FILE" : "DATASET";
        operands.require(nameKeyword).get(nameKeyword).ifPresent(name -> {
            Attributes file = definitions.define(ResourceType.FILE, name);
            operands.get("DSNAME").ifPresent(file::put);
            if (!operands.isYes("LOG", true)) {
                file.put(name.with("RECOVERY", "NONE"));
            }
            translate(
                    operands,
                    "FILSTAT",
                    file,
                    Map.of(
                            "OPENED", "OPENTIME=STARTUP",
                            "CLOSED", "OPENTIME=FIRSTREF",
                            "ENABLED", "STATUS=ENABLED",
                            "DISABLED", "STATUS=DISABLED",
                            "UNENABLED", "STATUS=UNENABLED"));
            translate(
                    operands,
                    "RECFORM",
                    file,
                    Map.of("FIXED", "RECORDFORMAT=F", "VARIABLE", "RECORDFORMAT=V", "BLOCKED", ""));
            operands.get("SERVREQ").ifPresent(services -> file.put(services.with("READ", "NO")));
            translate(
                    operands,
                    "SERVREQ",
                    file,
                    Map.of(
                            "READ", "READ=YES",
                            "BROWSE", "BROWSE=YES READ=YES",
                            "UPDATE", "UPDATE=YES READ=YES",
                            "ADD", "ADD=YES",
                            "DELETE", "DELETE=YES"));
            operands.finish(FILE_OPERANDS_WITHOUT_EFFECT);
        });
    }

    /** Gives {@code file} the CSD attributes that each word of a list operand stands for. */
    private static void translate(Attributes operands, String keyword, Attributes file, Map<String, String> meanings) {
        operands.get(keyword).ifPresent(list -> {
            Map<String, String> settings = new HashMap<>();
            for (String word : list.words()) {
                if (!meanings.containsKey(word)) {
                    operands.reject(list, String.join(", ", new TreeSet<>(meanings.keySet())));
                }
                for (String setting : StringUtils.split(meanings.getOrDefault(word, ""))) {
                    String value = StringUtils.substringAfter(setting, "=");
                    if (!value.equals(
                            settings.computeIfAbsent(StringUtils.substringBefore(setting, "="), key -> value))) {
                        operands.reject(list, "words that do not contradict each other");
                    }
                }
            }
            settings.forEach((attribute, value) -> file.put(list.with(attribute, value)));
        });
    }

    private void dataSet(Attributes operands) {
        switch (operands.choice("TYPE", "END", "CATALOG", "CLUSTER", "ALTERNATEINDEX", "AIX", "PATH")) {
            case "CLUSTER" -> {
                String index = operands.choice("INDEX", "INDEXED", "NONINDEXED", "NUMBERED");
                catalog.defineCluster(
                        operands.require("RECORDSIZE"),
                        switch (index) {
                            case "INDEXED" -> Organization.KSDS;
                            case "NONINDEXED" -> Organization.ESDS;
                            default -> Organization.RRDS;
                        });
            }
            case "ALTERNATEINDEX", "AIX" -> catalog.defineIndex(operands, operands.isYes("UNIQUEKEY", true));
            case "PATH" -> catalog.definePath(operands, "ENTRY");
            default -> operands.get("NAME");
        }
        operands.finish(DEFINE_OPERANDS_WITHOUT_EFFECT);
    }
}
