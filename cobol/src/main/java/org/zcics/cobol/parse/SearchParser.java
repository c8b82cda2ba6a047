package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.model.Condition;
import org.zcics.cobol.model.Condition.Relation;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.cobol.model.Operand.Slice;
import org.zcics.cobol.model.Statement;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;

/** Reads SEARCH and SEARCH ALL. */
final class SearchParser {
    private final Tokens tokens;
    private final OperandParser operands;
    private final StatementParser statements;

    SearchParser(OperandParser operands, StatementParser statements) {
        this.tokens = operands.tokens();
        this.operands = operands;
        this.statements = statements;
    }

    Statement search() {
        boolean binary = tokens.accept("ALL");
        Token name = tokens.peek();
        DataItem.Table table = operands.dataItem().table();
        if (table == null
                || table.indexes().isEmpty()
                || (binary && table.keys().isEmpty())) {
            throw OperandParser.unsuitable(name, "a table with INDEXED BY" + (binary ? " and a KEY" : ""));
        }
        Operand count = Objects.requireNonNullElse(table.dependingOn(), Numeral.of(table.most()));
        Statement search = binary ? binary(table, count) : serial(table, count);
        tokens.skip("END-SEARCH");
        return search;
    }

    private Statement serial(DataItem.Table table, Operand count) {
        Operand index = new Reference(table.indexes().get(0));
        Operand companion = tokens.accept("VARYING")
                ? operands.identifier(FieldType::isInteger, "an index or an integer item")
                : null;
        if (companion instanceof Reference own && table.indexes().contains(own.item())) {
            index = companion;
            companion = null;
        }
        List<Statement> atEnd = atEnd();
        List<Statement.Branch> whens = new ArrayList<>();
        do {
            Position position = tokens.expect("WHEN").position();
            whens.add(new Statement.Branch(position, ConditionParser.read(operands), statements.block()));
        } while (tokens.at("WHEN") && !tokens.peek(1).is("OTHER"));
        return new Statement.Search(index, companion, count, atEnd, whens);
    }

    private Statement binary(DataItem.Table table, Operand count) {
        List<Statement> atEnd = atEnd();
        Position position = tokens.expect("WHEN").position();
        List<Relation> relations = new ArrayList<>();
        flatten(ConditionParser.read(operands), relations, position);
        List<Statement.KeyTest> tests = new ArrayList<>();
        for (DataItem.Key key : table.keys()) {
            Optional<Relation> test = relations.stream()
                    .map(relation -> isAbout(relation.left(), key) ? relation : turned(relation))
                    .filter(relation -> isAbout(relation.left(), key))
                    .findFirst();
            if (test.isEmpty()) {
                break;
            }
            tests.add(new Statement.KeyTest(
                    test.get().left(), key.ascending(), test.get().right()));
        }
        if (tests.size() != relations.size()) {
            throw new SyntaxError(
                    Codes.OPERAND,
                    position,
                    "SEARCH ALL tests only the table's keys, each once, and from the first on");
        }
        return new Statement.SearchAll(new Reference(table.indexes().get(0)), count, tests, atEnd, statements.block());
    }

    private static Relation turned(Relation equality) {
        return new Relation(/* left= */ equality.right(), Relator.EQUAL, /* right= */ equality.left());
    }

    private static boolean isAbout(Operand operand, DataItem.Key key) {
        return (operand instanceof Slice slice ? slice.whole() : operand) instanceof Reference reference
                && reference.item().equals(key.item());
    }

    private static void flatten(Condition condition, List<Relation> relations, Position position) {
        if (condition instanceof Relation relation && relation.relator() == Relator.EQUAL) {
            relations.add(relation);
        } else if (condition instanceof Condition.All all) {
            all.conditions().forEach(part -> flatten(part, relations, position));
        } else if (condition instanceof Condition.Any any && any.conditions().size() == 1) {
            flatten(any.conditions().get(0), relations, position);
        } else {
            throw new SyntaxError(
                    Codes.OPERAND, position, "the WHEN of SEARCH ALL takes only tests for equality, joined by AND");
        }
    }

    private List<Statement> atEnd() {
        tokens.skip("AT");
        return tokens.accept("END") ? statements.requiredBlock() : List.of();
    }
}
