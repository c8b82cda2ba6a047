package org.zcics.assembler.ordinary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Statement;

/** DC and DS, and the channel command words, which are constants too. */
final class Data extends Item {
    static final Facts CHANNEL_COMMAND = new Facts('W', 8);

    private final Parser.Context context;
    private final String fields;

    /** Kept only until the first layout: parsed constants take many times the memory of their text. */
    private @Nullable List<Constant> parsed;

    Data(Statement statement, String fields, Parser.Context context) {
        super(statement);
        this.fields = fields;
        this.context = context;
        parsed = constants();
    }

    private List<Constant> constants() {
        return parsed != null ? parsed : context.parser(fields).constants();
    }

    /** CCW and CCW0 have a 24-bit address, CCW1 a 31-bit one. */
    static Data channelCommand(Statement statement, Parser.Context context) {
        Object[] operands = statement.operandList().toArray();
        if (operands.length != 4) {
            throw Fault.OPERAND_COUNT.because(
                    statement.operation() + " takes a command, an address, flags and a count");
        }
        String fields = statement.operation().equals("CCW1")
                ? "0D,AL1(%1$s,%3$s),AL2(%4$s),AL4(%2$s)".formatted(operands)
                : "0D,AL1(%s),AL3(%s),AL1(%s,0),AL2(%s)".formatted(operands);
        return new Data(statement, fields, context);
    }

    int alignment(Evaluator evaluator) {
        return constants().get(0).alignment(evaluator);
    }

    @Override
    void layOut(Layout layout) {
        Evaluator evaluator = layout.evaluator;
        List<Constant> constants = constants();
        parsed = null;
        layout.align(constants.get(0).alignment(evaluator));
        layout.mark(this);
        Facts facts = Symbol.UNKNOWN;
        try {
            facts = statement.operation().startsWith("CCW")
                    ? CHANNEL_COMMAND
                    : constants.get(0).facts(evaluator);
        } finally {
            layout.label(this, facts);
        }
        long end = 8L * location;
        for (Constant constant : constants) {
            end = start(constant, end, evaluator);
            evaluator.here = layout.here().plus((int) Math.min(end / 8 - location, Integer.MAX_VALUE));
            if (!constant.hasValues() && statement.operation().equals("DC") && constant.count(evaluator) != 0) {
                throw Fault.CONSTANT.because(constant.offset(), "this constant has no value; give it one, or use DS");
            }
            end = Math.min(end + constant.totalBits(evaluator), Long.MAX_VALUE / 4);
        }
        layout.moveTo((end + 7) / 8);
        length = layout.counter().location - location;
    }

    /** The bit at which a constant starts, if the one before it ends at {@code bit}. */
    private static long start(Constant constant, long bit, Evaluator evaluator) {
        int boundary = constant.inBits() ? 1 : 8 * constant.alignment(evaluator);
        return (bit + boundary - 1) & -boundary;
    }

    @Override
    void generate(Generator generator) {
        List<Constant> constants = constants();
        if (statement.operands().startsWith(",")) {
            generator.report(Fault.Z390_ONLY.because(0, "HLASM rejects an empty operand; z390 skips it"), this);
        }
        constants.forEach(constant -> constant.warnIfTooLongForHlasm(generator, this));
        if (!statement.operation().equals("DS") && !statement.operation().equals("DXD")) {
            Value fixedLocation = statement.operation().startsWith("CCW")
                    ? generator.section().at(location)
                    : null;
            long bit = 8L * location;
            for (Constant constant : constants) {
                bit = new ConstantWriter(generator, constant, fixedLocation)
                        .write(start(constant, bit, generator.evaluator));
            }
        }
    }
}
