package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Arithmetic;
import org.zcics.cobol.model.Statement;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Operator;

/** Reads ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE. */
final class ArithmeticParser {
    private final Tokens tokens;
    private final OperandParser operands;
    private final StatementParser statements;

    ArithmeticParser(OperandParser operands, StatementParser statements) {
        this.tokens = operands.tokens();
        this.operands = operands;
        this.statements = statements;
    }

    Statement add() {
        if (tokens.accept("CORR", "CORRESPONDING")) {
            return corresponding("TO", Operator.ADD, "END-ADD");
        }
        Operand sum = sum();
        if (tokens.accept("GIVING")) {
            return finish(new Statement.Assignment(targets(true), null, sum), "END-ADD");
        }
        tokens.expect("TO", "GIVING");
        return finish(updateOrGiving(Operator.ADD, sum), "END-ADD");
    }

    Statement subtract() {
        if (tokens.accept("CORR", "CORRESPONDING")) {
            return corresponding("FROM", Operator.SUBTRACT, "END-SUBTRACT");
        }
        Operand sum = sum();
        tokens.expect("FROM");
        return finish(updateOrGiving(Operator.SUBTRACT, sum), "END-SUBTRACT");
    }

    Statement multiply() {
        Operand factor = operands.number();
        tokens.expect("BY");
        return finish(updateOrGiving(Operator.MULTIPLY, factor), "END-MULTIPLY");
    }

    Statement divide() {
        Operand first = operands.number();
        Statement.Assignment assignment;
        if (tokens.expect("INTO", "BY").is("INTO")) {
            assignment = updateOrGiving(Operator.DIVIDE, first);
        } else {
            Operand quotient = new Arithmetic(first, Operator.DIVIDE, operands.number());
            tokens.expect("GIVING");
            assignment = new Statement.Assignment(targets(true), null, quotient);
        }
        if (assignment.targets().size() == 1
                && assignment.value() instanceof Arithmetic division
                && tokens.accept("REMAINDER")) {
            Operand remainder = operands.identifier(FieldType::receivesNumbers, "a numeric or numeric-edited item");
            return new Statement.Divide(
                    division.left(), division.right(), assignment.targets().get(0), remainder, outcomes("END-DIVIDE"));
        }
        return finish(assignment, "END-DIVIDE");
    }

    Statement compute() {
        List<Statement.Target> targets = targets(true);
        tokens.expect("=", "EQUAL");
        Operand value =
                operands.checked(operands::expression, operand -> operand.type().isNumeric(), "a number");
        return finish(new Statement.Assignment(targets, null, value), "END-COMPUTE");
    }

    private Operand sum() {
        Operand sum = operands.number();
        while (operands.atOperand()) {
            sum = operands.combine(sum, tokens.peek(), Operator.ADD, operands.number());
        }
        return sum;
    }

    /** Fields that {@code value} is applied to, or one operand and GIVING. */
    private Statement.Assignment updateOrGiving(Operator operator, Operand value) {
        int mark = tokens.mark();
        Operand other = operands.number();
        if (tokens.accept("GIVING")) {
            return new Statement.Assignment(targets(true), null, new Arithmetic(other, operator, value));
        }
        tokens.rewind(mark);
        return new Statement.Assignment(targets(false), operator, value);
    }

    private List<Statement.Target> targets(boolean mayBeEdited) {
        List<Statement.Target> targets = new ArrayList<>();
        do {
            Operand field = mayBeEdited
                    ? operands.identifier(FieldType::receivesNumbers, "a numeric or numeric-edited item")
                    : operands.identifier(FieldType::isNumeric, "a numeric item");
            targets.add(new Statement.Target(field, tokens.accept("ROUNDED")));
        } while (operands.atIdentifier());
        return targets;
    }

    private Statement corresponding(String preposition, Operator operator, String terminator) {
        List<Correspondence.Pair> pairs =
                Correspondence.read(operands, preposition, (from, to) -> from.isNumeric() && to.isNumeric());
        boolean rounded = tokens.accept("ROUNDED");
        List<Statement.Assignment> assignments = pairs.stream()
                .map(pair -> new Statement.Assignment(
                        List.of(new Statement.Target(pair.to(), rounded)), operator, pair.from()))
                .toList();
        return new Statement.Compute(assignments, outcomes(terminator));
    }

    private Statement finish(Statement.Assignment assignment, String terminator) {
        return new Statement.Compute(List.of(assignment), outcomes(terminator));
    }

    private Statement.Outcomes outcomes(String terminator) {
        return statements.outcomes(terminator, "SIZE");
    }
}
