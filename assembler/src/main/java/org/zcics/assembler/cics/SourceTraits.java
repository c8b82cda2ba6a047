package org.zcics.assembler.cics;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Statement;
import org.zcics.assembler.source.StatementReader;

/** What must be known of a source before its first statement: whether it uses CICS, and in which way. */
final class SourceTraits {
    private static final Pattern TRANSLATOR_OPTIONS = Pattern.compile("(?i)\\*ASM +(?:XOPTS|CICS) *[(']([^)']*).*");
    private static final Set<String> IBM_ENTRY_KEYWORDS = Set.of("EIBREG", "STATREG", "STATIC");
    /** What is always so here, or only shapes the listing of IBM's translator. */
    private static final Set<String> OPTIONS_WITHOUT_EFFECT = Set.of(
            "CICS",
            "SP",
            "EDF",
            "PROLOG",
            "EPILOG",
            "LENGTH",
            "SPIE",
            "NOSPIE",
            "SOURCE",
            "NOSOURCE",
            "OPTIONS",
            "NOOPTIONS",
            "OP",
            "NOP",
            "VBREF",
            "NOVBREF",
            "XREF",
            "NOXREF",
            "NOCPSM",
            "NOFEPI");

    private final Library library;
    private final Diagnostics diagnostics;
    private final Set<String> copied = new HashSet<>();
    private boolean cics;
    private boolean ibm;
    private boolean prolog = true;
    private boolean epilog = true;
    private boolean watched = true;

    SourceTraits(List<Statement> openCode, Library library, Diagnostics diagnostics) {
        this.library = library;
        this.diagnostics = diagnostics;
        Deque<List<Statement>> members = new ArrayDeque<>(List.of(openCode));
        while (!members.isEmpty()) {
            for (Statement statement : members.remove()) {
                note(statement, members);
            }
        }
    }

    static boolean isCommand(Statement statement) {
        return statement.operation().equals("EXEC")
                && statement.operands().stripLeading().regionMatches(true, 0, "CICS", 0, "CICS".length());
    }

    private void note(Statement statement, Deque<List<Statement>> members) {
        cics |= isCommand(statement) || statement.name().equalsIgnoreCase("DFHEISTG");
        switch (statement.operation()) {
            case "*" -> noteOptions(statement);
            case "COPY" -> read(statement.operands().toUpperCase(Locale.ROOT)).ifPresent(members::add);
            case "DFHEISTG" -> cics = true;
            case "DFHEIRET" -> ibm = true;
            case "DFHEIENT" -> {
                cics = true;
                prolog = false;
                ibm |= statement.operandList().stream()
                        .anyMatch(operand -> IBM_ENTRY_KEYWORDS.contains(
                                Operands.keyword(operand).toUpperCase(Locale.ROOT)));
            }
            default -> {}
        }
    }

    /** What is wrong with a copy book is reported when it is really copied. */
    private Optional<List<Statement>> read(String member) {
        try {
            return copied.add(member)
                    ? library.copyBook(member).map(file -> StatementReader.read(file, new Diagnostics()))
                    : Optional.empty();
        } catch (UncheckedIOException unreadable) {
            return Optional.empty();
        }
    }

    private void noteOptions(Statement comment) {
        Matcher options = TRANSLATOR_OPTIONS.matcher(comment.operands());
        if (!options.matches()) {
            return;
        }
        ibm = true;
        cics = true;
        for (String option : StringUtils.split(options.group(1).toUpperCase(Locale.ROOT), " ,")) {
            switch (option) {
                case "NOPROLOG" -> prolog = false;
                case "NOEPILOG" -> epilog = false;
                case "NOEDF" -> watched = false;
                default -> {
                    if (!OPTIONS_WITHOUT_EFFECT.contains(option)) {
                        new Findings(diagnostics).ignoredOption(comment.position(), option);
                    }
                }
            }
        }
    }

    boolean isCics() {
        return cics;
    }

    boolean hasIbmForm() {
        return ibm;
    }

    /** Whether the first control section gets a DFHEIENT that the source does not write. */
    boolean needsProlog() {
        return cics && prolog;
    }

    boolean allowsEpilog() {
        return epilog;
    }

    /** False if every command is to be NOEDF. */
    boolean isWatched() {
        return watched;
    }
}
