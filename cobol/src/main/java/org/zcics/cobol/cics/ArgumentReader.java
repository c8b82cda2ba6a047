package org.zcics.cobol.cics;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Code;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.parse.Syntax;
import org.zcics.cobol.parse.SyntaxError;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.command.Kind;
import org.zcics.runtime.command.Problem;
import org.zcics.runtime.command.Word;

/** Reads what stands between the parentheses of one option, and fits it to the option's kind. */
record ArgumentReader(Syntax syntax, Token option, Kind kind) {
    private static final Code WRONG_ARGUMENT = Code.error(Problem.Cause.WRONG_ARGUMENT.code());
    private static final Code FIELD_SIZE = Code.warning(Problem.Cause.FIELD_SIZE.code());
    private static final FieldType PACKED_TIME = FieldType.packed(7, 0);

    Argument read(List<Token> tokens) {
        if (kind.type() == Kind.Type.LABEL) {
            return new Argument.Label(syntax.procedureName());
        }
        Integer number = specialNumber(tokens);
        if (number != null) {
            tokens.forEach(unused -> syntax.tokens().take());
            return new Argument.Immediate(new Word.Constant(number));
        }
        Operand operand = syntax.expression();
        if (operand instanceof Operand.Text && tokens.get(0).kind() == Token.Kind.STRING) {
            return new Argument.Immediate(new Word.Text(tokens.get(0).text()));
        }
        return switch (kind.type()) {
            case NUMBER, CVDA, TIME, BYTE -> number(operand, tokens.get(0).is("LENGTH"));
            case CHARACTERS -> characters(operand);
            case POINTER -> pointer(operand);
            case FLAG, LABEL, DATA, FIELD -> area(operand);
        };
    }

    /** zCOBOL's {@code B'101'}, or the bare name of a CVDA. */
    private @Nullable Integer specialNumber(List<Token> tokens) {
        Token first = tokens.get(0);
        if (tokens.size() == 2
                && first.is("B")
                && tokens.get(1).kind() == Token.Kind.STRING
                && tokens.get(1).text().matches("[01]{1,31}")) {
            return Integer.parseInt(tokens.get(1).text(), 2);
        }
        Cvda cvda = kind.type() == Kind.Type.CVDA && tokens.size() == 1 ? Cvda.named(first.text()) : null;
        return cvda != null && syntax.find(first.text()).isEmpty() ? cvda.value() : null;
    }

    private Argument number(Operand operand, boolean isLength) {
        FieldType type = operand.type();
        FieldType wanted = kind.type() == Kind.Type.TIME ? PACKED_TIME : binary(kind);
        if (isLength && kind.use() == Kind.Use.UPDATED) {
            // IBM's translator lets the command store into a copy of the special register.
            return new Argument.Stored(operand, wanted, true);
        }
        if (operand instanceof Operand.Numeral numeral) {
            return new Argument.Immediate(new Word.Constant(wholeNumber(numeral.value())));
        }
        if (kind.type() == Kind.Type.BYTE) {
            return area(operand);
        }
        if (operand instanceof Operand.Figurative figurative && figurative.isZero()) {
            return new Argument.Immediate(new Word.Constant(0));
        }
        if (!type.isNumeric()) {
            if (!operand.isVariable()) {
                throw wrong("a number or a field");
            }
            return sized(operand);
        }
        boolean fits = type.size() == wanted.size()
                && type.scale() == 0
                && (wanted.isBinary() ? type.isBinary() : type.kind() == wanted.kind());
        if (!fits && operand.isVariable() && kind.use() != Kind.Use.SENT) {
            warn("a binary field of " + wanted.size()
                    + " bytes; this one is set only if control goes on after the command");
        }
        return new Argument.Stored(operand, fits ? null : wanted, operand.isVariable());
    }

    static FieldType binary(Kind kind) {
        return kind.size() == Short.BYTES ? FieldType.HALFWORD : FieldType.FULLWORD;
    }

    private int wholeNumber(BigDecimal value) {
        try {
            return value.intValueExact();
        } catch (ArithmeticException notAWord) {
            throw wrong("a whole number that fits in four bytes, not " + value.toPlainString());
        }
    }

    private Argument characters(Operand operand) {
        if (operand instanceof Operand.Numeral) {
            throw wrong("a quoted string or a field");
        }
        boolean mayBeShort = operand.varies() || operand.type().size() < kind.size();
        boolean padded =
                kind.use() == Kind.Use.SENT && mayBeShort && operand.type().isDisplay();
        return padded
                ? new Argument.Stored(operand, FieldType.text(kind.size()), operand.isVariable())
                : sized(operand);
    }

    private Argument pointer(Operand operand) {
        boolean received = kind.use() == Kind.Use.RECEIVED;
        if (operand instanceof Operand.Numeral
                || operand.type().size() != Integer.BYTES
                || (received && !operand.isVariable())) {
            throw wrong(
                    received ? "a POINTER, or ADDRESS OF a record of the LINKAGE SECTION" : "a POINTER or ADDRESS OF");
        }
        return new Argument.Stored(operand, null, operand.isVariable());
    }

    private Argument area(Operand operand) {
        if (operand instanceof Operand.Numeral numeral) {
            // Such as the VALUE of a DCOUNTER: the only fields that take a number are doublewords.
            return kind.type() == Kind.Type.FIELD && kind.use() == Kind.Use.SENT
                    ? new Argument.Stored(operand, FieldType.DOUBLEWORD, false)
                    : new Argument.Immediate(new Word.Constant(wholeNumber(numeral.value())));
        }
        if (operand instanceof Operand.Arithmetic) {
            throw wrong("a field");
        }
        return new Argument.Stored(operand, null, operand.isVariable());
    }

    private Argument sized(Operand operand) {
        if (operand.isVariable() && operand.type().size() < kind.size()) {
            warn("a field of " + kind.size() + " bytes, and this one has "
                    + operand.type().size());
        }
        return new Argument.Stored(operand, null, operand.isVariable());
    }

    private void warn(String what) {
        syntax.tokens().diagnostics().report(FIELD_SIZE, option.position(), option + " takes " + what);
    }

    private SyntaxError wrong(String what) {
        return new SyntaxError(WRONG_ARGUMENT, option.position(), option + " needs " + what);
    }
}
