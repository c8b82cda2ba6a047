package org.zcics.assembler.ordinary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.constant.Arithmetic;
import org.zcics.assembler.source.Fault;

/** A number plus the addresses of some sections. It is absolute when there are none. */
record Value(int number, List<Term> terms) {
    /** A section's address, {@code count} times; never zero times. */
    record Term(Section section, int count) {}

    static Value of(int number) {
        return new Value(number, List.of());
    }

    boolean isAbsolute() {
        return terms.isEmpty();
    }

    /** The section of a simple address; null if the value is absolute or complex. */
    @Nullable
    Section section() {
        return terms.size() == 1 && terms.get(0).count() == 1 ? terms.get(0).section() : null;
    }

    Value plus(int offset) {
        return new Value(Arithmetic.apply('+', number, offset), terms);
    }

    Value combine(char operator, Value other) {
        int result = Arithmetic.apply(operator, number, other.number);
        if (operator == '*' || operator == '/') {
            if (!isAbsolute() || !other.isAbsolute()) {
                throw Fault.RELOCATABILITY.because("an address cannot be multiplied or divided");
            }
            return of(result);
        }
        return new Value(result, other.isAbsolute() ? terms : merged(other.terms, operator == '+' ? 1 : -1));
    }

    private List<Term> merged(List<Term> others, int sign) {
        List<Term> sum = new ArrayList<>(terms);
        for (Term other : others) {
            int index = 0;
            while (index < sum.size() && !sum.get(index).section().equals(other.section())) {
                index++;
            }
            int count = sign * other.count()
                    + (index < sum.size() ? sum.remove(index).count() : 0);
            if (Math.abs(count) + sum.size() > Byte.MAX_VALUE) {
                throw Fault.RELOCATABILITY.because("this expression adds up too many addresses");
            }
            if (count != 0) {
                sum.add(index, new Term(other.section(), count));
            }
        }
        return List.copyOf(sum);
    }
}
