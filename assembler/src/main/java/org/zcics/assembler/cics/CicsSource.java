package org.zcics.assembler.cics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.Extension;
import org.zcics.assembler.cics.CommandText.Token;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Option;

/** Follows a source from section to section, and puts the control blocks, prolog, commands and epilog in their places. */
final class CicsSource {

    private static final int MARK_COLUMN = 72;

    private final SourceTraits traits;
    private final Dialect dialect;
    private final ControlBlocks blocks;
    private final Linkage linkage;
    /** By name in upper case, CSECT or RSECT: a section is resumed as it was started. */
    private final Map<String, String> sectionKinds = new HashMap<>();
    /** The last control section that was started or resumed. */
    private String section = "";

    /** The last statement, if it was a command. */
    private @Nullable ExecStatement justBefore;

    private boolean usesDsa;

    CicsSource(SourceTraits traits, Dialect dialect) {
        this.traits = traits;
        this.dialect = dialect;
        this.blocks = new ControlBlocks(dialect);
        this.linkage = new Linkage(dialect, traits.isWatched());
    }

    Dialect dialect() {
        return dialect;
    }

    boolean replace(Statement statement, Extension.Context context) {
        ExecStatement previous = justBefore;
        justBefore = null;
        if (previous != null && isStrayOption(statement)) {
            continueCommand(previous, statement, context.diagnostics());
            return true;
        }
        switch (statement.operation()) {
            case "CSECT", "RSECT", "START" -> {
                return startSection(statement, context);
            }
            case "DSECT" -> {
                if (statement.name().equalsIgnoreCase("DFHEISTG")) {
                    defineBlocks(context);
                }
                return false;
            }
            case "END" -> {
                end(statement, context);
                return false;
            }
            case "EXEC" -> {
                return command(statement, context);
            }
            case "DFHEISTG" -> {
                defineBlocks(context);
                context.emit("DFHEISTG", "DSECT", "");
            }
            case "DFHEIENT" -> enter(statement, context);
            case "DFHEIRET" -> {
                context.emit(statement.name(), "DS", "0H");
                linkage.leave(statement, statement.operands(), context);
            }
            case "DFHEIBLK" -> blocks.defineEib(context);
            case "DFHTCTTE" -> blocks.defineTctte(context);
            // The DSA is closed at END, where it is known how long the list in it must be.
            case "DFHEIEND" -> {}
            default -> {
                return NamedValues.replace(statement, context);
            }
        }
        return true;
    }

    private static boolean isStrayOption(Statement statement) {
        String word = StringUtils.substringBefore(statement.operation(), '(');
        boolean hasArgument = !word.equals(statement.operation());
        return statement.name().isEmpty() && (hasArgument || word.equals(Option.NOHANDLE.name()));
    }

    /** A template's placeholder that is one character too long pushes the mark out of its column. */
    private void continueCommand(ExecStatement command, Statement stray, Diagnostics diagnostics) {
        Position position = stray.position();
        String above = command.tokens()
                .get(command.tokens().size() - 1)
                .position()
                .text()
                .stripTrailing();
        String subject = "this line goes on with EXEC CICS " + command.names().get(0);
        if (above.length() == MARK_COLUMN + 1 && stray.lineCount() == 1) {
            diagnostics.report(Codes.MARK_MOVED, position, subject + ", whose mark is in column 73, not 72");
            String options = StringUtils.left(position.text(), MARK_COLUMN - 1).strip();
            command.tokens()
                    .addAll(CommandText.read(Statement.of(position, "", "EXEC", options), dialect, diagnostics));
            blocks.reserveListWords(command.mostSlots());
        } else {
            diagnostics.report(
                    Codes.NOT_CONTINUED, position, subject + ", but the line above has no mark in column 72");
        }
    }

    private void defineBlocks(Extension.Context context) {
        usesDsa = true;
        blocks.defineAll(context);
    }

    private boolean startSection(Statement statement, Extension.Context context) {
        section = statement.name();
        sectionKinds.putIfAbsent(
                section.toUpperCase(Locale.ROOT), statement.operation().equals("RSECT") ? "RSECT" : "CSECT");
        // A macro that starts a section may go on to a DFHEIENT of its own.
        if (!traits.needsProlog() || linkage.hasEntry() || statement.position().call() != null) {
            return false;
        }
        defineBlocks(context);
        context.emit(statement);
        linkage.enter(statement, "", context);
        return true;
    }

    private void resumeSection(Extension.Context context) {
        context.emit(section, sectionKinds.computeIfAbsent(section.toUpperCase(Locale.ROOT), name -> "CSECT"), "");
    }

    private void enter(Statement statement, Extension.Context context) {
        defineBlocks(context);
        section = statement.name().isEmpty() ? section : statement.name();
        resumeSection(context);
        linkage.enter(statement, statement.operands(), context);
    }

    private boolean command(Statement statement, Extension.Context context) {
        if (!traits.isCics() && !usesDsa && !SourceTraits.isCommand(statement)) {
            return false;
        }
        Diagnostics diagnostics = context.diagnostics();
        if (usesDsa || !statement.name().isEmpty()) {
            context.emit(statement.name(), "DS", "0H");
        }
        if (!SourceTraits.isCommand(statement)) {
            String language = StringUtils.substringBefore(statement.operands().strip(), ' ');
            diagnostics.report(
                    Codes.NOT_CICS, statement.positionOf(0), "zcics has EXEC CICS, but not EXEC " + language);
            return true;
        }
        if (!usesDsa || (traits.needsProlog() && !linkage.hasEntry())) {
            diagnostics.report(
                    Codes.NO_PROLOG,
                    statement.position(),
                    "a command needs a DSA: start the program with a CSECT or DFHEIENT before it");
            return true;
        }
        List<Token> tokens = new ArrayList<>(CommandText.read(statement, dialect, diagnostics));
        if (tokens.size() == 1
                || (!tokens.isEmpty()
                        && !tokens.get(0)
                                .equals(new Token("CICS", null, tokens.get(0).position())))) {
            diagnostics.report(Codes.SYNTAX, statement.positionOf(0), "EXEC must be followed by CICS and a command");
        } else if (!tokens.isEmpty()) {
            tokens.remove(0);
            if (!traits.isWatched()
                    && tokens.stream().noneMatch(token -> token.name().equals("NOEDF"))) {
                tokens.add(new Token("NOEDF", null, statement.position()));
            }
            ExecStatement exec = new ExecStatement(statement.position(), tokens, dialect, diagnostics);
            blocks.reserveListWords(exec.mostSlots());
            context.emitLater(exec::expand);
            justBefore = exec;
        }
        return true;
    }

    private void end(Statement statement, Extension.Context context) {
        blocks.nameRegisters(context);
        if (!usesDsa) {
            return;
        }
        blocks.endDsa(context);
        if (!sectionKinds.isEmpty()) {
            resumeSection(context);
        }
        if (dialect == Dialect.IBM && traits.allowsEpilog() && linkage.hasEntry()) {
            linkage.leave(statement, "", context);
        }
    }
}
