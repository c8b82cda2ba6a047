package org.zcics.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.assembler.Cases.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.zcics.assembler.Extension.Attributes;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.SourceFile;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.module.SourceMap;

class ExtensionTest {
    @Test
    void seesFreeTextWithItsLinesAndVariables() {
        List<String> seen = new ArrayList<>();
        Extension extension =
                (statement, context) -> statement.operation().equals("EXEC") && seen.add(statement.operands());

        Cases.image(source("&F SETC 'IN'", "%-71sX".formatted(" EXEC READ FILE(&F)"), "  INTO(A), R&D"), extension);

        assertThat(seen).singleElement().asString().matches("READ FILE\\(IN\\) +\nINTO\\(A\\), R&D");
    }

    @Test
    void emitsInFrontOfAStatementOrInItsPlace() {
        Extension extension = (statement, context) -> {
            if (statement.operation().equals("NOPR") || statement.operation().equals("END")) {
                context.emit("", "TWICE", "9");
            }
            return statement.operation().equals("NOPR");
        };

        assertThat(Cases.image(source(" NOPR 0", " DC X'01'"), extension)).isEqualTo("0909010909000000");
    }

    @Test
    void choosesLateStatementsByForwardSymbols() {
        Extension extension = (statement, context) -> {
            if (!statement.operation().equals("LOAD")) {
                return false;
            }
            context.emitLater(symbols -> {
                boolean absolute =
                        symbols.describe(statement.operands()).orElseThrow().isAbsolute();
                return List.of(
                        statement.with("", "LH", "1," + (absolute ? "=Y(%s)" : "%s").formatted(statement.operands())));
            });
            return true;
        };

        assertThat(Cases.image(source(" USING *,15", " LOAD L'HALF+4", " LOAD HALF", "HALF DC H'1'"), extension))
                .isEqualTo("4810F010" + "4810F008" + "0001000000000000" + "0006000000000000");
    }

    @Test
    void looksAheadForTypeAndLength() {
        List<Optional<Attributes>> seen = new ArrayList<>();
        Extension extension = (statement, context) -> statement.operation().equals("ASK")
                && seen.add(context.symbols().describe(statement.operands()));

        Cases.image(source(" ASK TEXT+1", " ASK L'TEXT", " ASK =F'1'", " ASK 0(1)", "TEXT DS CL7"), extension);

        assertThat(seen)
                .containsExactly(
                        Optional.of(new Attributes('C', 7, OptionalInt.empty())),
                        Optional.of(new Attributes('N', 1, OptionalInt.of(7))),
                        Optional.of(new Attributes('F', 4, OptionalInt.empty())),
                        Optional.empty());
    }

    @Test
    void aTermIsALiteralInAStorageOperandAndANumberElsewhere() {
        Extension extension = new Extension() {
            @Override
            public boolean replace(Statement statement, Context context) {
                return false;
            }

            @Override
            public List<String> termFunctions() {
                return List.of("CODE");
            }

            @Override
            public OptionalInt term(String function, String argument) {
                return OptionalInt.of(argument.length());
            }
        };

        assertThat(Cases.image(source(" USING *,15", " C 1,code(abc)", " CHI 1,CODE(AB)"), extension))
                .isEqualTo("5910F008" + "A71E0002" + "0000000300000000");
    }

    @Test
    void aCompilersPositionsReachTheMapAndTheDiagnostics() {
        SourceFile cobol = SourceFile.of("src/pay.cbl", "       MOVE A TO B\n       GOBACK");
        Statement move = Statement.of(cobol.at(1, 8), "", "DC", "C'A&&B'");
        Diagnostics diagnostics = new Diagnostics();

        Assembly good = Cases.ASSEMBLER.assembleGenerated(cobol, List.of(move), () -> Extension.NONE, diagnostics);
        Cases.ASSEMBLER.assembleGenerated(
                cobol, List.of(Statement.of(cobol.at(2, 8), "", "BR", "16")), () -> Extension.NONE, diagnostics);

        assertThat(good.sourceMap().lines())
                .containsExactly(new SourceMap.Line(0, 3, "pay.cbl", 1, "       MOVE A TO B"));
        assertThat(diagnostics.render()).startsWith("src/pay.cbl:2:8: error: a register must be 0 to 15");
    }
}
