package org.zcics.assembler.macro;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Cursor;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Statement;

/** The parsed forms of the statements of conditional assembly. */
final class Syntax {
    private Syntax() {}

    /** A statement with variable symbols in it. Its operands are cut where they were written, before substitution. */
    record Model(Term name, Term operation, List<Term> operands) {
        static Model parse(Statement statement) {
            String text = statement.operands();
            boolean freeText = statement.operation().equals("EXEC");
            Cursor cursor = new Cursor(text);
            TermParser parser = new TermParser(cursor);
            List<Term> operands = new ArrayList<>();
            do {
                operands.add(parser.template(
                        freeText ? text.length() : Operands.find(text, cursor.offset(), ','), freeText));
            } while (cursor.take(','));
            return new Model(
                    TermParser.template(statement.name(), false),
                    TermParser.template(statement.operation(), false),
                    List.copyOf(operands));
        }
    }

    /** SETA, SETB or SETC. A null value leaves its element of the array as it is. */
    record Assignment(Term.Variable target, List<@Nullable Term> values) {
        static Assignment parse(Statement statement) {
            Cursor cursor = new Cursor(statement.operands());
            TermParser parser = new TermParser(cursor);
            List<@Nullable Term> values = new ArrayList<>();
            do {
                boolean omitted = cursor.peek() == ',' || (cursor.atEnd() && !values.isEmpty());
                values.add(omitted ? null : parser.operand());
            } while (cursor.take(','));
            cursor.expectEnd();
            return new Assignment(parseTarget(statement), Collections.unmodifiableList(values));
        }

        static Term.Variable parseTarget(Statement statement) {
            try {
                Cursor cursor = new Cursor(statement.name());
                Term.Variable target = new TermParser(cursor).variable();
                cursor.expectEnd();
                return target;
            } catch (FaultException e) {
                throw Fault.NAME.inName(statement.operation() + " needs a SET symbol, such as &COUNT, as its name");
            }
        }
    }

    /** LCLx or GBLx. The ampersand may be left out. */
    record Declaration(List<Term.Variable> symbols) {
        static Declaration parse(Statement statement) {
            List<Term.Variable> symbols = new ArrayList<>();
            for (String operand : statement.operandList()) {
                if (!operand.isEmpty()) {
                    Cursor cursor = new Cursor(operand.startsWith("&") ? operand : "&" + operand);
                    symbols.add(new TermParser(cursor).variable());
                    cursor.expectEnd();
                }
            }
            if (symbols.isEmpty()) {
                throw Fault.OPERAND_COUNT.because(statement.operation() + " needs the symbols to declare");
            }
            return new Declaration(List.copyOf(symbols));
        }
    }

    /** AIF, with a condition for each label, or AGO, with one selector or none. */
    record Branch(List<Term> conditions, List<Term> labels) {
        static Branch parse(Statement statement) {
            Cursor cursor = new Cursor(statement.operands());
            TermParser parser = new TermParser(cursor);
            List<Term> conditions = new ArrayList<>();
            List<Term> labels = new ArrayList<>();
            boolean conditional = Kind.of(statement) == Kind.AIF;
            do {
                if (conditional || (labels.isEmpty() && cursor.peek() == '(')) {
                    conditions.add(new TermParser(cursor).parenthesized());
                }
                if (!cursor.take('.')) {
                    throw cursor.expected("a sequence symbol, such as .NEXT");
                }
                labels.add(label(cursor, parser));
            } while (!conditions.isEmpty() && cursor.take(',') && !cursor.atEnd());
            cursor.expectEnd();
            return new Branch(List.copyOf(conditions), List.copyOf(labels));
        }

        private static Term label(Cursor cursor, TermParser parser) {
            int end = Operands.find(cursor.text(), cursor.offset(), ',');
            String written = cursor.text().substring(cursor.offset(), end);
            return written.contains("&")
                    ? parser.template(end, false)
                    : new Term.Plain(cursor.word().toUpperCase(Locale.ROOT));
        }
    }

    /** The one expression of ACTR or of a block. */
    static Term expression(Statement statement) {
        Cursor cursor = new Cursor(statement.operands());
        Term term = new TermParser(cursor).operand();
        cursor.expectEnd();
        return term;
    }

    /** AWHEN: the lowest and the highest value of each range, in turn. */
    record Ranges(List<Term> bounds) {
        static Ranges parse(Statement statement) {
            List<Term> bounds = new ArrayList<>();
            for (String operand : statement.operandList()) {
                List<String> range = Operands.sublist(operand);
                if (range.isEmpty() || range.size() > 2) {
                    throw Fault.SYNTAX.because(0, "AWHEN takes values, and ranges such as (1,9)");
                }
                bounds.add(expression(statement.with("", "AWHEN", range.get(0))));
                bounds.add(expression(statement.with("", "AWHEN", range.get(range.size() - 1))));
            }
            return new Ranges(List.copyOf(bounds));
        }

        boolean contain(int value, Scope scope) {
            for (int index = 0; index < bounds.size(); index += 2) {
                if (value >= bounds.get(index).number(scope)
                        && value <= bounds.get(index + 1).number(scope)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** AINSERT. */
    record Insertion(Term record, boolean front) {
        static Insertion parse(Statement statement) {
            Cursor cursor = new Cursor(statement.operands());
            Term record = new TermParser(cursor).string();
            cursor.expect(',');
            int start = cursor.offset();
            String place = cursor.word();
            if (!place.equals("FRONT") && !place.equals("BACK")) {
                throw Fault.SYNTAX.because(start, "the second operand of AINSERT is FRONT or BACK");
            }
            cursor.expectEnd();
            return new Insertion(record, place.equals("FRONT"));
        }
    }
}
