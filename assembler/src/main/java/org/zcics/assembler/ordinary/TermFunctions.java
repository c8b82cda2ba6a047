package org.zcics.assembler.ordinary;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiFunction;

/** Terms such as {@code DFHRESP(NORMAL)}: their names, and the value for a name and an argument. */
public record TermFunctions(List<String> names, BiFunction<String, String, OptionalInt> values) {
    boolean mayOccurIn(String operands) {
        return !names.isEmpty() && names.stream().anyMatch(operands.toUpperCase(Locale.ROOT)::contains);
    }
}
