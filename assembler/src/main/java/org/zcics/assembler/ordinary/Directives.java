package org.zcics.assembler.ordinary;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.instruction.Mnemonic;
import org.zcics.runtime.instruction.Mnemonics;

/** Chooses the kind of {@link Item} for each operation of ordinary assembly. */
final class Directives {
    static final Set<String> NAMES = Set.of(
            "ACONTROL",
            "ADATA",
            "ALIAS",
            "AMODE",
            "CATTR",
            "CCW",
            "CCW0",
            "CCW1",
            "CEJECT",
            "CNOP",
            "COM",
            "CSECT",
            "CXD",
            "DC",
            "DROP",
            "DS",
            "DSECT",
            "DXD",
            "EJECT",
            "END",
            "ENTRY",
            "EQU",
            "EXITCTL",
            "EXTRN",
            "ICTL",
            "ISEQ",
            "LOCTR",
            "LTORG",
            "ORG",
            "POP",
            "PRINT",
            "PUNCH",
            "PUSH",
            "REPRO",
            "RMODE",
            "RSECT",
            "SPACE",
            "START",
            "TITLE",
            "USING",
            "WXTRN",
            "XATTR");

    private static final List<String> PRINT_OPTIONS = List.of(
            "",
            "ON",
            "OFF",
            "GEN",
            "NOGEN",
            "DATA",
            "NODATA",
            "MCALL",
            "NOMCALL",
            "MSOURCE",
            "NOMSOURCE",
            "UHEAD",
            "NOUHEAD",
            "NOPRINT");

    private Directives() {}

    static Item item(Statement statement, Parser.Context context) {
        Mnemonic mnemonic = Mnemonics.find(statement.operation());
        if (mnemonic != null) {
            return new MachineInstruction(statement, mnemonic, context);
        }
        return switch (statement.operation()) {
            case "DC", "DS" -> new Data(statement, statement.operands(), context);
            case "EQU" -> new Equate(statement, context.parser(statement.operands()));
            case "START", "CSECT", "RSECT", "DSECT", "COM", "LOCTR" -> new SectionStatement(statement);
            case "USING", "DROP", "PUSH", "POP" -> new UsingStatement(statement, context);
            case "ORG" -> new Origin(statement, context.parser(statement.operands()));
            case "CNOP" -> new NoOperation(statement, context.parser(statement.operands()));
            case "LTORG", "END" -> new PoolOrigin(statement, context);
            case "ENTRY", "EXTRN", "WXTRN", "ALIAS", "AMODE", "RMODE", "DXD", "CXD" -> new Linkage(statement, context);
            case "CCW", "CCW0", "CCW1" -> Data.channelCommand(statement, context);
            case "PRINT" -> print(statement);
            case "*", "ACONTROL" -> new Options(statement);
            case "TITLE", "EJECT", "CEJECT", "SPACE", "ISEQ", "ADATA", "EXITCTL" -> new Item(statement);
            case "ICTL" -> {
                if (statement.position().line() > 1) {
                    throw Fault.SYNTAX.because("ICTL must be the first line of its file");
                }
                yield new Item(statement);
            }
            case "PUNCH", "REPRO" ->
                throw Fault.NO_EFFECT.because(
                        statement.operation() + " has no effect: there is no object deck to write to");
            case "XATTR" ->
                throw Fault.NO_EFFECT.because("XATTR has no effect: a .390 module has no linkage attributes");
            case "CATTR" -> throw Fault.UNSUPPORTED.because("CATTR is not supported: a .390 module has no classes");
            default ->
                throw Fault.UNKNOWN_OPERATION.because(
                        statement.operation() + " is not a machine or assembler instruction");
        };
    }

    private static Item print(Statement statement) {
        for (String option : Operands.split(statement.operands().toUpperCase(Locale.ROOT))) {
            if (!PRINT_OPTIONS.contains(option)) {
                throw Fault.NO_EFFECT.because(
                        0, "PRINT has no option " + option + NearMiss.suggest(option, PRINT_OPTIONS));
            }
        }
        return new Item(statement);
    }

    /** The attributes that the statement will give its name. */
    static Facts preview(Statement statement, Parser.Context context, Evaluator evaluator) {
        Mnemonic mnemonic = Mnemonics.find(statement.operation());
        if (mnemonic != null) {
            return MachineInstruction.facts(mnemonic);
        }
        return switch (statement.operation()) {
            case "DC", "DS" -> previewData(statement, context, evaluator);
            case "EQU" -> new Equate(statement, context.parser(statement.operands())).preview(evaluator);
            case "START", "CSECT", "RSECT", "DSECT", "COM", "LOCTR" -> SectionStatement.FACTS;
            case "CNOP" -> NoOperation.FACTS;
            case "CCW", "CCW0", "CCW1" -> Data.CHANNEL_COMMAND;
            default -> Linkage.facts(statement.operation());
        };
    }

    /** The type is known even where the length refers to a symbol that is not. */
    private static Facts previewData(Statement statement, Parser.Context context, Evaluator evaluator) {
        Constant first = context.parser(statement.operands()).constant();
        try {
            return first.facts(evaluator);
        } catch (FaultException notYet) {
            return new Facts(first.type().attribute(true), 1);
        }
    }
}
