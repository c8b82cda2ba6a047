package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Statement;
import org.zcics.cobol.model.Statement.Step;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.Phrase;
import org.zcics.runtime.cobol.Routine;

/** Reads STRING, UNSTRING and INSPECT. */
final class TextParser {
    private static final int MOST_STEPS = 10_000;

    private final Tokens tokens;
    private final OperandParser operands;
    private final StatementParser statements;

    TextParser(OperandParser operands, StatementParser statements) {
        this.tokens = operands.tokens();
        this.operands = operands;
        this.statements = statements;
    }

    Statement string() {
        List<Step> steps = new ArrayList<>();
        do {
            List<Operand> sources = new ArrayList<>();
            do {
                sources.add(characters());
            } while (operands.atOperand());
            Operand delimiter = null;
            if (tokens.accept("DELIMITED")) {
                tokens.skip("BY");
                delimiter = tokens.accept("SIZE") ? null : characters();
            }
            for (Operand source : sources) {
                steps.add(new Step(Phrase.SOURCE, source));
                if (delimiter != null) {
                    steps.add(new Step(Phrase.DELIMITER, delimiter));
                }
            }
        } while (operands.atOperand());
        tokens.expect("INTO");
        List<Operand> fields = List.of(field(), pointer());
        return scan(Routine.STRING, fields, steps, statements.outcomes("END-STRING", "OVERFLOW"));
    }

    Statement unstring() {
        Operand source = characters();
        List<Step> steps = new ArrayList<>();
        if (tokens.accept("DELIMITED")) {
            tokens.skip("BY");
            do {
                steps.add(new Step(tokens.accept("ALL") ? Phrase.ALL_DELIMITER : Phrase.DELIMITER, characters()));
            } while (tokens.accept("OR"));
        }
        tokens.expect("INTO");
        do {
            steps.add(new Step(
                    Phrase.INTO, operands.identifier(type -> type.kind() != Kind.POINTER, "a field for characters")));
            if (tokens.accept("DELIMITER")) {
                tokens.skip("IN");
                steps.add(new Step(Phrase.DELIMITER_IN, field()));
            }
            if (tokens.accept("COUNT")) {
                tokens.skip("IN");
                steps.add(new Step(Phrase.COUNT_IN, counter()));
            }
        } while (operands.atIdentifier());
        Operand pointer = pointer();
        Operand tally = Numeral.of(0);
        if (tokens.accept("TALLYING")) {
            tokens.skip("IN");
            tally = counter();
        }
        return scan(
                Routine.UNSTRING,
                List.of(source, pointer, tally),
                steps,
                statements.outcomes("END-UNSTRING", "OVERFLOW"));
    }

    List<Statement> inspect() {
        Token name = tokens.peek();
        List<Operand> subject = List.of(characters());
        List<List<Step>> passes = new ArrayList<>();
        if (tokens.accept("TALLYING")) {
            passes.add(tallying());
        }
        if (passes.isEmpty() || tokens.at("REPLACING")) {
            if (!subject.get(0).isVariable()) {
                throw OperandParser.unsuitable(name, "a data item");
            }
            passes.add(
                    tokens.expect("REPLACING", "CONVERTING", "TALLYING").is("REPLACING") ? replacing() : converting());
        }
        return passes.stream()
                .map(steps -> scan(Routine.INSPECT, subject, steps, Statement.Outcomes.NONE))
                .toList();
    }

    private Statement scan(Routine routine, List<Operand> fields, List<Step> steps, Statement.Outcomes outcomes) {
        if (steps.size() > MOST_STEPS) {
            throw new SyntaxError(
                    Codes.LIMIT, tokens.peek(-1).position(), "the limit is 10,000 operands in a statement");
        }
        return new Statement.Scan(routine, fields, steps, outcomes);
    }

    private List<Step> tallying() {
        List<Step> steps = new ArrayList<>();
        do {
            steps.add(new Step(Phrase.TALLY, operands.identifier(FieldType::isNumeric, "a numeric item")));
            tokens.expect("FOR");
            do {
                Phrase kind = Phrase.valueOf(
                        tokens.expect("ALL", "LEADING", "CHARACTERS").text());
                do {
                    steps.add(new Step(kind, kind == Phrase.CHARACTERS ? null : characters()));
                    bounds(steps);
                } while (kind != Phrase.CHARACTERS && atPattern() && !atTally());
            } while (tokens.at("ALL", "LEADING", "CHARACTERS"));
        } while (operands.atIdentifier());
        return steps;
    }

    private boolean atPattern() {
        return operands.atOperand() && !tokens.at("ALL");
    }

    private boolean atTally() {
        int mark = tokens.mark();
        operands.operand();
        boolean found = tokens.at("FOR");
        tokens.rewind(mark);
        return found;
    }

    private List<Step> replacing() {
        List<Step> steps = new ArrayList<>();
        do {
            Phrase kind = Phrase.valueOf(
                    tokens.expect("ALL", "LEADING", "FIRST", "CHARACTERS").text());
            do {
                Operand pattern = kind == Phrase.CHARACTERS ? null : characters();
                tokens.expect("BY");
                replacement(kind, pattern, steps);
            } while (kind != Phrase.CHARACTERS && atPattern());
        } while (tokens.at("ALL", "LEADING", "FIRST", "CHARACTERS"));
        return steps;
    }

    private List<Step> converting() {
        List<Step> steps = new ArrayList<>();
        Operand pattern = characters();
        tokens.expect("TO");
        replacement(Phrase.CONVERTING, pattern, steps);
        return steps;
    }

    private void replacement(Phrase kind, @Nullable Operand pattern, List<Step> steps) {
        Token name = tokens.peek();
        Operand replacement = characters();
        int length = pattern == null ? 1 : pattern.type().size();
        boolean stretches =
                replacement instanceof Figurative || replacement.varies() || (pattern != null && pattern.varies());
        if (!stretches && replacement.type().size() != length) {
            throw new SyntaxError(
                    Codes.OPERAND,
                    name.position(),
                    name + " has the length " + replacement.type().size() + ", but what it replaces has " + length);
        }
        steps.add(new Step(kind, pattern));
        steps.add(new Step(Phrase.BY, replacement));
        bounds(steps);
    }

    private void bounds(List<Step> steps) {
        while (tokens.at("BEFORE", "AFTER")) {
            Phrase phrase = Phrase.valueOf(tokens.take().text());
            tokens.skip("INITIAL");
            steps.add(new Step(phrase, characters()));
        }
    }

    private Operand pointer() {
        tokens.skip("WITH");
        return tokens.accept("POINTER") ? counter() : Numeral.of(1);
    }

    private Operand counter() {
        return operands.identifier(FieldType::isInteger, "an integer item");
    }

    private Operand field() {
        return operands.identifier(FieldType::isDisplay, "a field of USAGE DISPLAY");
    }

    private Operand characters() {
        return operands.operand(operand -> operand.type().isDisplay(), "a literal or a field of USAGE DISPLAY");
    }
}
