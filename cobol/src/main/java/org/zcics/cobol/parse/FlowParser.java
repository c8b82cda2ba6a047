package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.model.Condition;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.ProcedureName;
import org.zcics.cobol.model.Statement;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Operator;

/** Reads IF, EVALUATE, PERFORM, GO TO, ALTER and EXIT. */
final class FlowParser {
    /** A subject of EVALUATE: a value, or else a truth. */
    private record Subject(@Nullable Operand value, Condition truth) {}

    private final Tokens tokens;
    private final OperandParser operands;
    private final StatementParser statements;
    private int inlinePerforms;

    FlowParser(OperandParser operands, StatementParser statements) {
        this.tokens = operands.tokens();
        this.operands = operands;
        this.statements = statements;
    }

    /** A chain of ELSE IF becomes the branches of one choice, so that its length does not count as nesting. */
    Statement conditional() {
        List<Statement.Branch> branches = new ArrayList<>();
        do {
            Position position = tokens.position();
            Condition condition = ConditionParser.read(operands);
            tokens.skip("THEN");
            branches.add(new Statement.Branch(position, condition, statements.block()));
        } while (tokens.acceptAll("ELSE", "IF"));
        return chain(branches, tokens.accept("ELSE") ? statements.block() : List.of());
    }

    /** Ends each IF of a chain, innermost first. Statements after an END-IF belong to the ELSE that it stands in. */
    private Statement chain(List<Statement.Branch> branches, List<Statement> otherwise) {
        for (int inner = branches.size() - 1; tokens.accept("END-IF") && inner > 0; inner--) {
            List<Statement> rest = statements.block();
            if (!rest.isEmpty()) {
                rest.add(0, new Statement.Choice(branches.subList(inner, branches.size()), otherwise));
                List<Statement.Branch> outer = branches.subList(0, inner);
                return tokens.nested(() -> chain(outer, rest));
            }
        }
        return new Statement.Choice(branches, otherwise);
    }

    Statement nextSentence() {
        tokens.expect("SENTENCE");
        return Statement.Exit.SENTENCE;
    }

    Statement evaluate() {
        List<Subject> subjects = new ArrayList<>();
        do {
            boolean isTruth = tokens.at("TRUE", "FALSE") || ConditionParser.isCondition(operands, 0);
            subjects.add(isTruth ? new Subject(null, truth()) : new Subject(operands.expression(), Condition.TRUE));
        } while (tokens.accept("ALSO"));
        if (!tokens.at("WHEN")) {
            throw tokens.expected("WHEN");
        }
        List<Statement.Branch> branches = new ArrayList<>();
        while (atWhen()) {
            Position position = tokens.position();
            List<Condition> choices = new ArrayList<>();
            while (atWhen()) {
                tokens.take();
                choices.add(objects(subjects));
            }
            // Those that lead straight into WHEN OTHER need no branch.
            if (!tokens.at("WHEN")) {
                branches.add(new Statement.Branch(position, new Condition.Any(choices), statements.block()));
            }
        }
        List<Statement> otherwise = tokens.acceptAll("WHEN", "OTHER") ? statements.block() : List.of();
        tokens.skip("END-EVALUATE");
        return new Statement.Choice(branches, otherwise);
    }

    private boolean atWhen() {
        return tokens.at("WHEN") && !tokens.peek(1).is("OTHER");
    }

    private Condition truth() {
        return tokens.accept("TRUE")
                ? Condition.TRUE
                : tokens.accept("FALSE") ? Condition.FALSE : ConditionParser.read(operands);
    }

    private Condition objects(List<Subject> subjects) {
        List<Condition> parts = new ArrayList<>();
        for (Subject subject : subjects) {
            if (!parts.isEmpty()) {
                tokens.expect("ALSO");
            }
            parts.add(
                    tokens.accept("ANY")
                            ? Condition.TRUE
                            : subject.value == null ? same(subject.truth, truth()) : value(subject.value));
        }
        return new Condition.All(parts);
    }

    private static Condition same(Condition one, Condition other) {
        if (one.equals(Condition.TRUE) || one.equals(Condition.FALSE)) {
            return one.equals(Condition.TRUE) ? other : new Condition.Not(other);
        }
        return new Condition.Any(List.of(
                new Condition.All(List.of(other, one)),
                new Condition.All(List.of(new Condition.Not(other), new Condition.Not(one)))));
    }

    private Condition value(Operand subject) {
        if (ConditionParser.isRelator(tokens, 0)) {
            return ConditionParser.readAbout(subject, operands);
        }
        boolean negated = tokens.accept("NOT");
        Position position = tokens.position();
        Operand first = operands.expression();
        Condition range = ConditionParser.range(
                subject, first, tokens.accept("THRU", "THROUGH") ? operands.expression() : null, position);
        return negated ? new Condition.Not(range) : range;
    }

    Statement perform() {
        Statement range = null;
        if (operands.procedures().atName() && !tokens.peek(1).is("TIMES") && !atCounter()) {
            ProcedureName first = operands.procedureName();
            ProcedureName last = tokens.accept("THRU", "THROUGH") ? operands.procedureName() : first;
            operands.procedures().endsRange(last);
            range = new Statement.Perform(first, last);
        }
        if (operands.atOperand()) {
            Operand times = operands.integer();
            tokens.expect("TIMES");
            return new Statement.Repeat(times, body(range));
        }
        tokens.skip("WITH");
        boolean testAfter =
                tokens.accept("TEST") && tokens.expect("AFTER", "BEFORE").is("AFTER");
        List<Statement.Level> levels = new ArrayList<>();
        if (tokens.accept("UNTIL")) {
            Condition until = tokens.accept("EXIT") ? Condition.FALSE : ConditionParser.read(operands);
            levels.add(new Statement.Level(List.of(), List.of(), until));
        } else if (tokens.accept("VARYING")) {
            do {
                levels.add(varying());
            } while (tokens.accept("AFTER"));
        }
        return range != null && levels.isEmpty() ? range : new Statement.Loop(levels, testAfter, body(range));
    }

    /** A paragraph may have the name of a data item, so it takes a subscript or a qualifier to be sure of a count. */
    private boolean atCounter() {
        Token next = tokens.peek(1);
        return operands.scope().defines(tokens.peek().text()) && (next.is("(") || next.is("OF") || next.is("IN"));
    }

    private Statement.Level varying() {
        Operand counter = operands.identifier(FieldType::isNumeric, "a numeric item or an index");
        tokens.expect("FROM");
        Statement start = Statement.Compute.of(counter, null, operands.number());
        tokens.expect("BY");
        Statement step = Statement.Compute.of(counter, Operator.ADD, operands.number());
        tokens.expect("UNTIL");
        return new Statement.Level(List.of(start), List.of(step), ConditionParser.read(operands));
    }

    private List<Statement> body(@Nullable Statement range) {
        if (range != null) {
            return List.of(range);
        }
        inlinePerforms++;
        List<Statement> body = statements.block();
        inlinePerforms--;
        statements.terminator("END-PERFORM");
        return body;
    }

    Statement goTo() {
        tokens.skip("TO");
        List<ProcedureName> targets = new ArrayList<>();
        while (operands.procedures().atName()
                && (targets.isEmpty() || !operands.procedures().atHeaderInAreaA())) {
            targets.add(operands.procedureName());
        }
        if (targets.size() <= 1 && !tokens.at("DEPENDING")) {
            return new Statement.GoTo(targets, null);
        }
        tokens.expect("DEPENDING");
        tokens.skip("ON");
        return new Statement.GoTo(targets, operands.identifier(FieldType::isInteger, "an integer item"));
    }

    List<Statement> alter() {
        List<Statement> changes = new ArrayList<>();
        do {
            ProcedureName paragraph = operands.procedureName();
            operands.procedures().alters(paragraph);
            tokens.expect("TO");
            tokens.acceptAll("PROCEED", "TO");
            changes.add(new Statement.Alter(paragraph, operands.procedureName()));
        } while (operands.procedures().atName() && !operands.procedures().atHeaderInAreaA());
        return changes;
    }

    List<Statement> exit() {
        Position position = tokens.position();
        // An inline PERFORM may follow a plain EXIT.
        if (tokens.at("PERFORM")
                && (inlinePerforms > 0 || tokens.peek(-1).position().line() == position.line())) {
            tokens.take();
            if (inlinePerforms == 0) {
                throw new SyntaxError(Codes.SYNTAX, position, "EXIT PERFORM must be inside an inline PERFORM");
            }
            return List.of(tokens.accept("CYCLE") ? Statement.Exit.CYCLE : Statement.Exit.PERFORM);
        }
        return tokens.at("PROGRAM", "PARAGRAPH", "SECTION")
                ? List.of(Statement.Exit.valueOf(tokens.take().text()))
                : List.of();
    }
}
