package org.zcics.assembler.ordinary;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Operands;

/** The ordinary symbols of one assembly. */
final class SymbolTable {
    /** Each suggestion searches all symbols, so a flood of errors gets only so many. */
    private static final int MOST_SUGGESTIONS = 50;

    private static final int MOST_MISSING_NAMED = 8;

    private final Map<String, Symbol> symbols = new HashMap<>();
    private final Map<String, String> suggestions = new HashMap<>();

    /** Macros and copy books that were not found, and that may have been meant to define symbols. */
    private final Set<String> missingMembers = new LinkedHashSet<>();

    private boolean complete;

    /** {@code name} is in upper case. */
    Symbol get(String name) {
        return symbols.computeIfAbsent(name, Symbol::new);
    }

    @Nullable
    Symbol find(String name) {
        return symbols.get(name);
    }

    /** The symbol that a name field stands for. */
    Symbol named(String written) {
        if (!Operands.isSymbol(written)) {
            throw Fault.NAME.inName(
                    written
                            + " is not a valid symbol: it has up to 63 letters, digits, $, #, @ and _, and does not start with a digit");
        }
        return get(written.toUpperCase(Locale.ROOT));
    }

    Collection<Symbol> all() {
        return symbols.values();
    }

    void noteMissing(String member) {
        if (missingMembers.size() < MOST_MISSING_NAMED) {
            missingMembers.add(member);
        }
    }

    /** No more symbols will be defined, so those that are undefined now are worth a suggestion. */
    void markComplete() {
        complete = true;
    }

    FaultException undefined(Symbol symbol, int offset) {
        String hint = suggestions.getOrDefault(symbol.name, "");
        if (complete && suggestions.size() < MOST_SUGGESTIONS) {
            hint = suggestions.computeIfAbsent(symbol.name, this::suggest);
        }
        if (!missingMembers.isEmpty()) {
            hint = " (the missing " + String.join(" or ", missingMembers) + " may define it)" + hint;
        }
        return Fault.UNDEFINED_SYMBOL.because(offset, "the symbol " + symbol.name + " is not defined" + hint);
    }

    private String suggest(String name) {
        if (name.matches("R(\\d|1[0-5])")) {
            return "; define the registers with EQU, EQUREGS or DFHREGS";
        }
        return NearMiss.suggest(
                name,
                symbols.values().stream()
                        .filter(symbol -> symbol.value != null)
                        .map(symbol -> symbol.name)
                        .toList());
    }
}
