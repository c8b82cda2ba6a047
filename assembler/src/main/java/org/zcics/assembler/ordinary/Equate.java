package org.zcics.assembler.ordinary;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Statement;

/** EQU. One that refers forward waits for that symbol, so a chain of them needs no further pass. */
final class Equate extends Item {
    private static final Set<String> ASSEMBLER_TYPES =
            Set.of("", "AR", "CR", "CR32", "CR64", "FPR", "GR", "GR32", "GR64", "VR");

    private final Expression value;
    private final @Nullable Expression explicitLength;
    private final @Nullable Expression type;
    private final @Nullable Expression programType;
    private final String assemblerType;

    Equate(Statement statement, Parser parser) {
        super(statement);
        if (statement.name().isEmpty()) {
            throw Fault.NAME.because("EQU needs a name");
        }
        List<@Nullable Expression> operands = parser.optionalExpressions(5);
        Expression first = operands.get(0);
        if (first == null) {
            throw Fault.OPERAND_COUNT.because("EQU needs a value");
        }
        value = first;
        explicitLength = operands.get(1);
        type = operands.get(2);
        programType = operands.get(3);
        Expression last = operands.get(4);
        assemblerType = last == null
                ? ""
                : statement.operands().substring(last.offset()).toUpperCase(Locale.ROOT);
        if (last != null && !ASSEMBLER_TYPES.contains(assemblerType)) {
            throw Fault.SYNTAX.because(
                    last.offset(), "an assembler type is AR, CR, CR32, CR64, FPR, GR, GR32, GR64 or VR");
        }
    }

    @Override
    void layOut(Layout layout) {
        Symbol symbol = layout.claim(this, statement.name());
        if (symbol.value == null && (explicitLength != null || type != null)) {
            symbol.facts = preview(layout.evaluator);
        }
        resolve(layout);
    }

    void resolve(Layout layout) {
        Evaluator evaluator = layout.evaluator;
        evaluator.here = section == null ? Value.of(0) : section.at(location);
        try {
            Value result = evaluator.value(value);
            Facts facts = facts(
                    evaluator, explicitLength == null ? evaluator.facts(value).length() : 0);
            if (evaluator.awaited == null) {
                layout.assign(layout.symbols.named(statement.name()), result, facts);
                return;
            }
        } catch (FaultException e) {
            if (evaluator.awaited == null) {
                throw e;
            }
        }
        layout.await(evaluator.awaited, this);
        evaluator.awaited = null;
    }

    private Facts facts(Evaluator evaluator, int implicitLength) {
        int bytes = explicitLength == null
                ? implicitLength
                : evaluator.absolute(explicitLength, "a length attribute", 0, 65_535);
        char letter = type == null
                ? 'U'
                : evaluator
                        .characters
                        .decode(new byte[] {(byte) evaluator.absolute(type, "a type attribute", 0, 255)})
                        .charAt(0);
        return new Facts(
                letter,
                bytes,
                0,
                0,
                assemblerType,
                programType == null ? "" : Constant.programType(programType, evaluator));
    }

    /** The attributes, as far as they can be known before the value is. */
    Facts preview(Evaluator evaluator) {
        Symbol awaited = evaluator.awaited;
        try {
            return facts(
                    evaluator,
                    value.leftmost() instanceof Expression.Reference reference
                            ? reference.symbol().facts.length()
                            : 1);
        } catch (FaultException notYet) {
            return Symbol.UNKNOWN;
        } finally {
            evaluator.awaited = awaited;
        }
    }

    int offsetOf(Symbol symbol) {
        return Math.max(0, statement.operands().toUpperCase(Locale.ROOT).indexOf(symbol.name));
    }
}
