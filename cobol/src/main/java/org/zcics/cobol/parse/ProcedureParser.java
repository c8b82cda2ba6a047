package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Home;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.cobol.model.Program;
import org.zcics.cobol.source.Token;

/** Reads the PROCEDURE DIVISION: its header, sections and paragraphs. */
final class ProcedureParser {
    private final Tokens tokens;
    private final OperandParser operands;
    private final Procedures procedures;
    private final StatementParser statements;
    private final List<Program.Parameter> parameters = new ArrayList<>();
    private final List<Program.Paragraph> paragraphs = new ArrayList<>();
    private @Nullable Operand returning;
    private int section;

    ProcedureParser(OperandParser operands) {
        this.tokens = operands.tokens();
        this.operands = operands;
        this.procedures = operands.procedures();
        this.statements = new StatementParser(operands);
    }

    Program division(Program.Heading heading, DataParser data, DataItem returnCode) {
        paragraphs.add(new Program.Paragraph(tokens.position(), section, new ArrayList<>()));
        if (tokens.at("PROCEDURE")) {
            try {
                header(data.frame());
            } catch (SyntaxError error) {
                tokens.report(error);
                tokens.skipPastPeriod();
            }
            body();
        }
        SpecialNames.Alphabet order = operands.names().collatingSequence;
        return new Program(
                heading,
                data.records(),
                data.frame().size(),
                returnCode,
                order == null ? null : order.weights(),
                parameters,
                returning,
                procedures.resolve(paragraphs));
    }

    private void header(Allocation frame) {
        tokens.take();
        tokens.expect("DIVISION");
        if (tokens.accept("USING")) {
            boolean byValue = false;
            do {
                tokens.skip("BY");
                byValue = tokens.accept("VALUE") || (!tokens.accept("REFERENCE") && byValue);
                parameters.add(new Program.Parameter(linkageRecord(byValue), byValue));
            } while (tokens.atName() || tokens.at("BY", "VALUE", "REFERENCE"));
        }
        if (tokens.accept("RETURNING")) {
            DataItem item = linkageRecord(true);
            item.setHome(frame.take(item.type().size(), Integer.BYTES, item.position()));
            returning = new Reference(item);
        }
        tokens.expect(".");
    }

    private DataItem linkageRecord(boolean inWord) {
        Token name = tokens.peek();
        DataItem item = operands.dataItem();
        if (item.parent() != null || item.home().area() != Home.Area.LINKAGE) {
            throw OperandParser.unsuitable(name, "an item of level 1 or 77 in the LINKAGE SECTION");
        }
        if (inWord && !CallParser.fitsWord(item.type())) {
            throw OperandParser.unsuitable(name, CallParser.WORD);
        }
        return item;
    }

    private void body() {
        while (!statements.atProgramEnd()) {
            if (tokens.at("DECLARATIVES")) {
                tokens.report(Tokens.unsupported(tokens.take().position(), "DECLARATIVES"));
                while (!tokens.atEnd() && !tokens.acceptAll("END", "DECLARATIVES")) {
                    tokens.take();
                }
            } else if (procedures.atHeader()) {
                paragraphHeader();
            } else {
                paragraphs.get(paragraphs.size() - 1).sentences().add(statements.sentence());
            }
        }
    }

    private void paragraphHeader() {
        Token name = tokens.take();
        boolean isSection = tokens.accept("SECTION");
        if (isSection) {
            section++;
            if (tokens.atInteger() && tokens.integer("a segment number") >= 50) {
                tokens.report(Tokens.unsupported(name.position(), "an independent segment (50 or above)"));
            }
        }
        if (!tokens.accept(".")) {
            tokens.report(tokens.expected("a period"));
        }
        procedures.define(name, isSection, paragraphs.size());
        paragraphs.add(new Program.Paragraph(name.position(), section, new ArrayList<>()));
    }
}
