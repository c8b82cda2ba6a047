package org.zcics.cobol.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Operator;

/** Something that has a value. */
public sealed interface Operand {
    FieldType type();

    /** Whether {@code type().size()} is only the greatest length. */
    default boolean varies() {
        return false;
    }

    /** Whether a statement may store into it. */
    default boolean isVariable() {
        return false;
    }

    /** A data item, with a subscript for each table that it is in. */
    record Reference(DataItem item, List<Operand> subscripts) implements Operand {
        public Reference(DataItem item) {
            this(item, List.of());
        }

        @Override
        public FieldType type() {
            return item.type();
        }

        @Override
        public boolean varies() {
            return item.hasVaryingSize();
        }

        @Override
        public boolean isVariable() {
            return true;
        }
    }

    /** Reference modification. Without a length it runs to the end. */
    record Slice(Operand whole, Operand start, @Nullable Operand length) implements Operand {
        @Override
        public FieldType type() {
            if (length instanceof Numeral count) {
                return FieldType.text(count.value().intValue());
            }
            int skipped = start instanceof Numeral first ? first.value().intValue() - 1 : 0;
            return FieldType.text(whole.type().size() - skipped);
        }

        @Override
        public boolean varies() {
            return length == null ? whole.varies() || !(start instanceof Numeral) : !(length instanceof Numeral);
        }

        @Override
        public boolean isVariable() {
            return whole.isVariable();
        }
    }

    /** A numeric literal. Its type is ZONED, with as many digits as were written, or DECIMAL if it has an exponent. */
    record Numeral(BigDecimal value, FieldType type) implements Operand {
        public static Numeral of(long value) {
            BigDecimal number = BigDecimal.valueOf(value);
            return of(number, number.precision(), value < 0);
        }

        public static Numeral of(BigDecimal value, int digits, boolean signed) {
            FieldType.Sign sign = signed ? FieldType.Sign.LEADING_SEPARATE : FieldType.Sign.NONE;
            int size = digits + (signed ? 1 : 0);
            return new Numeral(
                    value,
                    new FieldType(FieldType.Kind.ZONED, size, digits, value.scale(), sign, FieldType.Editing.NONE));
        }
    }

    /** An alphanumeric literal, in the program's code page. */
    record Text(Bytes bytes) implements Operand {
        @Override
        public FieldType type() {
            return FieldType.text(bytes.length());
        }
    }

    /** A figurative constant: its pattern, repeated to the length of what it meets. */
    record Figurative(Bytes pattern, boolean isZero) implements Operand {
        public static final Figurative ZERO = new Figurative(Bytes.of(0xF0), true);
        public static final Figurative SPACE = new Figurative(Bytes.of(0x40), false);

        @Override
        public FieldType type() {
            return isZero ? FieldType.zoned(1) : FieldType.text(pattern.length());
        }
    }

    /** NULL. */
    record Null() implements Operand {
        @Override
        public FieldType type() {
            return FieldType.POINTER;
        }
    }

    /** ADDRESS OF. That of a record in the LINKAGE SECTION can be stored into. */
    record AddressOf(Operand field) implements Operand {
        @Override
        public FieldType type() {
            return FieldType.POINTER;
        }

        @Override
        public boolean isVariable() {
            return field instanceof Reference reference
                    && reference.item().parent() == null
                    && reference.item().home().area() == Home.Area.LINKAGE;
        }
    }

    /** The present length of a field whose length varies; {@link #lengthOf} makes it. */
    record LengthOf(Operand field) implements Operand {
        @Override
        public FieldType type() {
            return FieldType.FULLWORD;
        }
    }

    /**
     * A call of {@link org.zcics.runtime.cobol.Routine#FUNCTION}, whose result is a temporary field of {@code type}.
     * If it {@code varies}, the routine answers how many bytes of that it has filled.
     */
    record Function(int number, List<Operand> arguments, FieldType type, boolean varies) implements Operand {}

    /** Its type tells only that it is a number: its precision depends on the statement that it stands in. */
    record Arithmetic(Operand left, Operator operator, Operand right) implements Operand {
        @Override
        public FieldType type() {
            return FieldType.DECIMAL;
        }
    }

    /** LENGTH OF, which is a {@link Numeral} where the compiler can tell. */
    static Operand lengthOf(Operand field) {
        return field.varies()
                ? new LengthOf(field)
                : new Numeral(BigDecimal.valueOf(field.type().size()), FieldType.FULLWORD);
    }
}
