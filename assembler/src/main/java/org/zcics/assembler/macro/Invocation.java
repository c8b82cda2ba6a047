package org.zcics.assembler.macro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;

/** One call of a macro: its operands, and the system variables that are fixed when it starts. */
final class Invocation {
    final Macro macro;
    final Position position;
    final int index;
    final int depth;
    final @Nullable Invocation caller;
    final String sectionName;
    final String sectionType;
    final String counterName;

    /** &SYSLIST: the name field, then the positional operands. */
    private final List<String> positional = new ArrayList<>();

    private final Map<String, String> keywords = new HashMap<>();

    Invocation(Macro macro, Statement call, int index, @Nullable Invocation caller, Target target) {
        this.macro = macro;
        this.index = index;
        this.caller = caller;
        position = call.position();
        depth = caller == null ? 1 : caller.depth + 1;
        sectionName = target.sectionName();
        sectionType = target.sectionType();
        counterName = target.counterName();
        positional.add(call.name());
    }

    void bind(List<String> operands, Consumer<Diagnostic> findings) {
        for (String operand : operands) {
            String keyword = Operands.keyword(operand).toUpperCase(Locale.ROOT);
            if (macro.hasKeyword(keyword)) {
                if (keywords.put(keyword, operand.substring(keyword.length() + 1)) != null) {
                    findings.accept(Fault.MACRO_CALL.at(position, "the keyword " + keyword + "= is given twice"));
                }
                continue;
            }
            if (!keyword.isEmpty()) {
                List<String> known = macro.parameterNames().stream()
                        .filter(macro::hasKeyword)
                        .toList();
                findings.accept(Fault.UNKNOWN_KEYWORD.at(
                        position,
                        macro.name + " has no keyword " + keyword + "=, so this is a positional operand"
                                + NearMiss.suggest(keyword, known)));
            }
            positional.add(operand);
        }
    }

    /** The value of a symbolic parameter, or null if the macro has none of this name. */
    @Nullable
    String parameter(String name) {
        Macro.Parameter parameter = macro.parameter(name);
        if (parameter == null) {
            return null;
        }
        return parameter.position() == Macro.Parameter.KEYWORD
                ? keywords.getOrDefault(name, parameter.defaultValue())
                : positional(parameter.position());
    }

    String positional(int number) {
        return number < positional.size() ? positional.get(number) : "";
    }

    int positionalCount() {
        return positional.size() - 1;
    }
}
