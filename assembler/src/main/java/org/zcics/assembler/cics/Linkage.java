package org.zcics.assembler.cics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.zcics.assembler.Extension;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.LinkageCommands;
import org.zcics.runtime.command.Option;

/** Expands DFHEIENT and DFHEIRET. */
final class Linkage {
    private static final int REACH = 4096;
    private static final int LAST_REGISTER = 15;
    private static final String SAVE_AREA = "13";

    private final Dialect dialect;
    private final boolean watched;
    private int entries;

    Linkage(Dialect dialect, boolean watched) {
        this.dialect = dialect;
        this.watched = watched;
    }

    boolean hasEntry() {
        return entries > 0;
    }

    /** Saves the caller's registers, gets the DSA, and sets up and declares the base registers. */
    void enter(Statement statement, String operands, Extension.Context context) {
        boolean ibm = dialect == Dialect.IBM;
        Map<String, List<String>> given = keywords(
                statement,
                operands,
                context,
                ibm ? List.of("CODEREG", "DATAREG", "EIBREG", "STATREG", "STATIC") : List.of("CODEREG", "DATAREG"));
        List<String> code = given.getOrDefault("CODEREG", List.of(ibm ? "3" : "12"));
        List<String> data = new ArrayList<>(given.getOrDefault("DATAREG", List.of(SAVE_AREA)));
        String eib = given.getOrDefault("EIBREG", List.of(String.valueOf(ControlBlocks.EIB_REGISTER)))
                .get(0);
        if (!ibm) {
            data.set(0, SAVE_AREA);
        }
        String start = "DFHEIEP#" + ++entries;
        context.emit(start, "STM", "14,12,12(13)");
        Position position = statement.position();
        Diagnostics diagnostics = context.diagnostics();
        context.emitLater(symbols -> getDsa(position, data.get(0), eib, symbols, diagnostics));
        if (!code.equals(List.of("0"))) {
            address(start, code, context);
        }
        for (int index = 1; index < data.size(); index++) {
            context.emit("", "LAY", data.get(index) + "," + REACH * index + "(," + data.get(0) + ")");
        }
        context.emit("", "USING", "DFHEISTG," + String.join(",", data));
        context.emit("", "USING", "DFHEIBLK," + eib);
        addressStatic(statement, given, context);
        context.emit("", "ST", eib + ",DFHEIBP");
        context.emit("", "MVC", "DFHEICAP,4(1)");
        if (!ibm) {
            context.emit("", "USING", "DFHTCTTE," + ControlBlocks.TCTTE_REGISTER);
            context.emit("", "MVC", "DFHEICAL,EIBCALEN");
        }
        equate("DFHEIBR", eib, context);
        equate("DFHEIPLR", data.get(0), context);
    }

    private static void equate(String name, String value, Extension.Context context) {
        if (context.symbols().describe(name).isEmpty() && !context.symbols().isDefined(name)) {
            context.emit(name, "EQU", value);
        }
    }

    private List<Statement> getDsa(
            Position position, String dsa, String eib, Extension.Symbols symbols, Diagnostics diagnostics) {
        CallSequence call = new CallSequence(position, LinkageCommands.ENTER, dialect);
        call.constant(call.parameter(Option.LENGTH), "DFHEIEND-DFHEISTG");
        call.register(call.parameter(Option.SET), register(dsa, position, symbols, diagnostics));
        call.register(call.parameter(Option.EIB), register(eib, position, symbols, diagnostics));
        if (dialect == Dialect.ZCICS) {
            call.register(call.parameter(Option.TCTTE), ControlBlocks.TCTTE_REGISTER);
        }
        if (!watched) {
            call.add(call.parameter(Option.NOEDF), Argument.ALONE);
        }
        return call.statements();
    }

    private static int register(
            String expression, Position position, Extension.Symbols symbols, Diagnostics diagnostics) {
        int number = symbols.describe(expression)
                .map(found -> found.value().orElse(0))
                .orElse(0);
        if (number < 2 || number >= LAST_REGISTER - 1) {
            diagnostics.report(
                    Codes.MACRO_OPERAND,
                    position,
                    "DATAREG and EIBREG take a register from 2 to 13, not " + expression);
        }
        return number & LAST_REGISTER;
    }

    /** Only the first is loaded relatively: the others may point beyond the end of the program. */
    private static void address(String label, List<String> registers, Extension.Context context) {
        context.emit("", "LARL", registers.get(0) + "," + label);
        for (int index = 1; index < registers.size(); index++) {
            context.emit("", "LAY", registers.get(index) + "," + REACH * index + "(," + registers.get(0) + ")");
        }
        context.emit("", "USING", label + "," + String.join(",", registers));
    }

    /** Each STATIC label has a STATREG; any more registers carry on from the last label. */
    private static void addressStatic(Statement statement, Map<String, List<String>> given, Extension.Context context) {
        List<String> labels = given.getOrDefault("STATIC", List.of());
        List<String> registers = given.getOrDefault("STATREG", List.of());
        if (labels.size() > registers.size() || labels.isEmpty() != registers.isEmpty()) {
            context.diagnostics()
                    .report(
                            Codes.MACRO_OPERAND,
                            statement.position(),
                            "STATIC and STATREG go together, with a register for each label");
            return;
        }
        for (int index = 0; index < labels.size(); index++) {
            address(
                    labels.get(index),
                    registers.subList(index, index == labels.size() - 1 ? registers.size() : index + 1),
                    context);
        }
    }

    /** Frees the DSA, and returns to the caller with its registers. */
    void leave(Statement statement, String operands, Extension.Context context) {
        List<String> returnCode =
                keywords(statement, operands, context, List.of("RCREG")).get("RCREG");
        new CallSequence(statement.position(), LinkageCommands.LEAVE, dialect)
                .statements()
                .forEach(context::emit);
        if (returnCode != null) {
            context.emit("", "ST", returnCode.get(0) + ",16(,13)");
        }
        context.emit("", "LM", "14,12,12(13)");
        context.emit("", "BR", "14");
    }

    private static Map<String, List<String>> keywords(
            Statement statement, String operands, Extension.Context context, List<String> known) {
        Map<String, List<String>> given = new HashMap<>();
        for (String operand : Operands.split(operands)) {
            String keyword = Operands.keyword(operand).toUpperCase(Locale.ROOT);
            if (known.contains(keyword)) {
                List<String> values = Operands.sublist(operand.substring(keyword.length() + 1));
                if (!values.isEmpty()) {
                    given.put(keyword, values);
                }
            } else if (!keyword.isEmpty()) {
                // A word without an equals sign is a remark, as it would be after a macro call with only keywords.
                context.diagnostics()
                        .report(
                                Codes.MACRO_OPERAND,
                                statement.position(),
                                statement.operation() + " takes " + String.join(", ", known) + ", but not " + keyword
                                        + NearMiss.suggest(keyword, known));
            }
        }
        return given;
    }
}
