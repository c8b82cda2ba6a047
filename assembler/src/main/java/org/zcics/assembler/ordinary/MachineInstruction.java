package org.zcics.assembler.ordinary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.link.ObjectModule.Fixup;
import org.zcics.assembler.link.ObjectModule.Kind;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.instruction.Field;
import org.zcics.runtime.instruction.Mnemonic;
import org.zcics.runtime.instruction.Operand;

/** A machine instruction, encoded as its row of the instruction table says. */
final class MachineInstruction extends Item {
    private static final List<Facts> FACTS = List.of(new Facts('I', 2), new Facts('I', 4), new Facts('I', 6));

    private final Mnemonic mnemonic;
    private final Parser.Context context;

    /** Kept only if there are literals, which layout must see; other operands are parsed when they are encoded. */
    private @Nullable List<Expression.Operand> parsed;

    private List<Expression.Literal> literals = List.of();

    MachineInstruction(Statement statement, Mnemonic mnemonic, Parser.Context context) {
        super(statement);
        this.mnemonic = mnemonic;
        this.context = context;
        String operands = statement.operands();
        if (operands.indexOf('=') >= 0
                || (operands.indexOf('(') >= 0 && context.functions().mayOccurIn(operands))) {
            Parser parser = context.parser(operands);
            parsed = parse(parser);
            literals = parser.literals;
        }
    }

    static Facts facts(Mnemonic mnemonic) {
        return FACTS.get(mnemonic.length() / 2 - 1);
    }

    /** What follows an instruction without operands is a remark. */
    private List<Expression.Operand> parse(Parser parser) {
        List<Operand> wanted = mnemonic.operands();
        List<Expression.Operand> operands = new ArrayList<>(wanted.size());
        for (Operand operand : wanted) {
            if (parser.cursor.atEnd()) {
                if (operand instanceof Operand.Immediate immediate && immediate.optional()) {
                    break;
                }
                throw Fault.OPERAND_COUNT.because(
                        parser.cursor.offset(), mnemonic.name() + " needs " + count() + ", but has " + operands.size());
            }
            if (!operands.isEmpty()) {
                parser.cursor.expect(',');
            }
            boolean storage = operand instanceof Operand.Address || operand instanceof Operand.Relative;
            operands.add(storage ? parser.storageOperand() : new Expression.Operand(parser.expression(), null, null));
        }
        if (!wanted.isEmpty()) {
            if (parser.cursor.peek() == ',') {
                throw Fault.OPERAND_COUNT.because(parser.cursor.offset(), mnemonic.name() + " takes only " + count());
            }
            parser.cursor.expectEnd();
        }
        return operands;
    }

    private String count() {
        return mnemonic.operands().size() == 1
                ? "1 operand"
                : mnemonic.operands().size() + " operands";
    }

    @Override
    int weight() {
        return 1 + 2 * literals.size();
    }

    @Override
    void layOut(Layout layout) {
        layout.align(2);
        layout.label(this, facts(mnemonic));
        layout.advance(mnemonic.length());
        length = mnemonic.length();
        for (Expression.Literal literal : literals) {
            layout.pool.add(literal, this, layout.evaluator);
        }
    }

    @Override
    void generate(Generator generator) {
        generator.evaluator.hereLength = length;
        List<Expression.Operand> operands = parsed != null ? parsed : parse(context.parser(statement.operands()));
        long bits = 0;
        for (int index = 0; index < operands.size(); index++) {
            try {
                bits |= encode(mnemonic.operands().get(index), operands.get(index), generator);
            } catch (FaultException e) {
                generator.report(e, this);
            }
        }
        generator.put(8L * location, mnemonic.bytes(bits), 8 * length, true);
    }

    private long encode(Operand operand, Expression.Operand written, Generator generator) {
        if (operand instanceof Operand.Register register) {
            int number = generator.evaluator.register(written.value());
            if (!register.allows(number)) {
                String pairs = register.kind() == Operand.Register.Kind.GENERAL_PAIR
                        ? "an even register"
                        : "register 0, 1, 4, 5, 8, 9, 12 or 13";
                throw Fault.REGISTER_PAIR.because(
                        written.value().offset(),
                        mnemonic.name() + " works on a pair of registers here, and needs " + pairs + ", not " + number);
            }
            return register.field().encode(number);
        }
        if (operand instanceof Operand.Immediate immediate) {
            return immediate(immediate, written.value(), generator);
        }
        if (operand instanceof Operand.Relative relative) {
            return relative(relative.field(), written, generator);
        }
        return address((Operand.Address) operand, written, generator);
    }

    /** A value that fits the field only with the other signedness is taken, with a warning, as HLASM takes it. */
    private long immediate(Operand.Immediate operand, Expression written, Generator generator) {
        Field field = operand.field();
        if (field.width() == Integer.SIZE) {
            Value value = generator.evaluator.value(written);
            value.terms().forEach(term -> generator.relocate(term, location + field.position() / 8, Integer.BYTES));
            return field.encode(value.number());
        }
        long half = 1L << (field.width() - 1);
        String what = "an immediate operand of " + field.width() + " bits";
        int value = generator.evaluator.absolute(written, what, field.width() < Byte.SIZE ? 0 : -half, field.mask());
        if (operand.signed() ? value >= half : value < 0) {
            long taken = operand.signed() ? value - 2 * half : value + 2 * half;
            generator.report(
                    Fault.MAGNITUDE.because(written.offset(), mnemonic.name() + " takes " + value + " as " + taken),
                    this);
        }
        return field.encode(value);
    }

    private long relative(Field field, Expression.Operand written, Generator generator) {
        int offset = written.value().offset();
        Value target = generator.evaluator.value(written.value());
        Section targetSection = target.section();
        if (!written.isPlain()
                || (targetSection == null && !target.isAbsolute())
                || (targetSection != null && targetSection.kind == Kind.DUMMY && !targetSection.equals(section))) {
            throw Fault.RELOCATABILITY.because(
                    offset,
                    "the target of " + mnemonic.name() + " must be an address in a control section, without registers");
        }
        long distance = target.isAbsolute() ? 2L * target.number() : (long) target.number() - location;
        if (target.isAbsolute()) {
            generator.report(
                    Fault.MAGNITUDE.because(offset, "an absolute value is taken as a distance in halfwords"), this);
        }
        if (distance % 2 != 0) {
            throw Fault.RANGE.because(offset, "the target of " + mnemonic.name() + " is at an odd address");
        }
        long reach = 1L << field.width();
        if (distance < -reach || distance >= reach) {
            throw Fault.RANGE.because(
                    offset,
                    "the target is " + Math.abs(distance) + " bytes away, and " + mnemonic.name() + " reaches "
                            + reach);
        }
        if (targetSection != null && !targetSection.equals(section)) {
            generator.fixup(Fixup.Type.RELATIVE, location + field.position() / 8, field.width() / 8, targetSection);
        }
        return field.encode(distance / 2);
    }

    private long address(Operand.Address operand, Expression.Operand written, Generator generator) {
        Evaluator evaluator = generator.evaluator;
        boolean hasTwoParts = operand.index().isPresent() || operand.length().isPresent();
        Expression first = written.first();
        if (!hasTwoParts && written.second() != null && first != null) {
            throw Fault.SYNTAX.because(
                    first.offset(),
                    "this operand of " + mnemonic.name() + " has only a base register in its parentheses");
        }
        Usings.Resolved resolved = generator.address(
                written.value(),
                hasTwoParts || first == null ? written.second() : first,
                operand.high().isPresent());
        int extra = 0;
        if (operand.length().isPresent()) {
            long longest = operand.length().mask() + 1;
            int bytes = first != null
                    ? evaluator.absolute(first, "the length", 0, longest)
                    : evaluator.facts(written.value()).length();
            if (bytes > longest) {
                throw Fault.RANGE.because(
                        written.value().offset(),
                        "this field is " + bytes + " bytes long, and " + mnemonic.name() + " handles at most "
                                + longest);
            }
            extra = Math.max(0, bytes - 1);
        } else if (operand.index().isPresent() && first != null) {
            extra = evaluator.register(first);
        }
        return operand.encode(resolved.displacement(), extra, resolved.register());
    }
}
