package org.zcics.assembler.ordinary;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.constant.ConstantType;
import org.zcics.assembler.constant.NominalValue;
import org.zcics.assembler.link.ObjectModule.Fixup;
import org.zcics.assembler.link.ObjectModule.Kind;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Limit;

/** Generates the bytes of one constant. */
final class ConstantWriter {
    /** What evaluating one address constant counts as, against {@link Limit#ASSEMBLED_BYTES}. */
    private static final int ADDRESS_COST = 16;

    private final Generator generator;
    private final Evaluator evaluator;
    private final Constant constant;

    /** What {@code *} means in a literal or a CCW; elsewhere it is each field in turn. */
    private final @Nullable Value fixedLocation;

    ConstantWriter(Generator generator, Constant constant, @Nullable Value fixedLocation) {
        this.generator = generator;
        this.constant = constant;
        this.fixedLocation = fixedLocation;
        evaluator = generator.evaluator;
    }

    /** Writes from bit {@code start} of the current section, and returns the bit after the constant. */
    long write(long start) {
        locate(start);
        int count = constant.count(evaluator);
        if (!constant.hasValues()) {
            return start;
        }
        try {
            return constant.type().isAddress() ? writeAddresses(start, count) : writeValues(start, count);
        } catch (FaultException e) {
            throw e.orAt(constant.offset());
        }
    }

    private void locate(long bit) {
        evaluator.here =
                fixedLocation != null ? fixedLocation : generator.section().at((int) (bit / 8));
    }

    private long writeValues(long start, int count) {
        int[] bits = new int[constant.fields()];
        byte[][] fields = new byte[bits.length][];
        for (int field = 0; field < bits.length; field++) {
            NominalValue.Modifiers modifiers = constant.modifiers(field, evaluator);
            bits[field] = modifiers.bits();
            generator.charge(bits[field] / 8);
            fields[field] = bits[field] == 0
                    ? new byte[0]
                    : constant.values().get(field).encode(modifiers, evaluator.characters);
        }
        long bit = start;
        int distinct = constant.inBits() ? count : Math.min(count, 1);
        for (int duplicate = 0; duplicate < distinct && generator.hasText(); duplicate++) {
            for (int field = 0; field < bits.length; field++) {
                generator.put(bit, fields[field], bits[field], constant.type().isLeftAligned());
                bit += bits[field];
            }
        }
        long end = start + constant.totalBits(evaluator);
        if (!constant.inBits()) {
            generator.repeat(start / 8, bit / 8, end / 8);
        }
        return end;
    }

    private long writeAddresses(long start, int count) {
        int bits = constant.modifiers(0, evaluator).bits();
        long bit = start;
        for (int duplicate = 0; duplicate < (generator.hasText() ? count : Math.min(count, 1)); duplicate++) {
            for (Expression.Operand address : constant.addresses()) {
                generator.charge(ADDRESS_COST + generator.operandLength() / constant.fields());
                locate(bit);
                evaluator.hereLength = (bits + 7) / 8;
                long value = address(address, (int) (bit / 8), bits);
                generator.put(bit, NominalValue.rightAligned(BigInteger.valueOf(value), (bits + 7) / 8), bits, false);
                bit += bits;
            }
        }
        return start + (long) count * constant.fields() * bits;
    }

    private long address(Expression.Operand address, int offset, int bits) {
        Expression expression = address.value();
        ConstantType type = constant.type();
        switch (type.letter()) {
            case 'S' -> {
                Usings.Resolved resolved = generator.address(expression, address.first(), type == ConstantType.SY);
                if (address.second() != null) {
                    throw Fault.SYNTAX.because(
                            address.second().offset(), "an S-type constant has a base register, but no index");
                }
                int low = resolved.register() << 12 | (resolved.displacement() & 0xFFF);
                return type == ConstantType.S ? low : low << 8 | (resolved.displacement() >> 12 & 0xFF);
            }
            case 'V' -> {
                Section external = generator.external(((Expression.Reference) expression).symbol().name);
                generator.fixup(Fixup.Type.ADDRESS, offset, bits / 8, external);
                return 0;
            }
            case 'Q', 'J' -> {
                Value value = evaluator.value(expression);
                Section section = value.section();
                if (section == null
                        || value.number() != 0
                        || constant.inBits()
                        || (type.letter() == 'Q' && section.kind != Kind.DUMMY)) {
                    throw Fault.RELOCATABILITY.because(
                            expression.offset(),
                            "a type " + type + " constant is whole bytes, and takes the name of a "
                                    + (type.letter() == 'Q' ? "DSECT or DXD" : "section"));
                }
                generator.fixup(
                        type.letter() == 'Q' ? Fixup.Type.DUMMY_OFFSET : Fixup.Type.LENGTH, offset, bits / 8, section);
                return 0;
            }
            default -> {
                Value value = evaluator.value(expression);
                for (Value.Term term : value.terms()) {
                    if (term.section().kind != Kind.DUMMY && (constant.inBits() || bits < Short.SIZE)) {
                        throw Fault.RELOCATABILITY.because(
                                expression.offset(),
                                "a relocatable address needs a constant of two or more whole bytes");
                    }
                    generator.relocate(term, offset, bits / 8);
                }
                return value.number();
            }
        }
    }
}
