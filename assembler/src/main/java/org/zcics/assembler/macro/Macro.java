package org.zcics.assembler.macro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Cursor;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Statement;

/** A macro definition. It does not change, so assemblies share it. */
final class Macro {
    /**
     * @param position 0 for the name field, from 1 for a positional parameter, and {@link #KEYWORD} for the rest
     */
    record Parameter(int position, String defaultValue) {
        static final int KEYWORD = -1;
    }

    final String name;
    final Body body;

    /** What is wrong with the definition. */
    final List<Diagnostic> faults = new ArrayList<>();

    private final Map<String, Parameter> parameters = new HashMap<>();

    /** {@code steps} are those after MACRO, up to and including MEND, with their COPY statements expanded. */
    Macro(List<Step> steps) {
        int first = 0;
        while (steps.get(first).kind == Kind.COMMENT) {
            first++;
        }
        Step prototype = steps.get(first);
        name = prototype.statement.operation();
        body = new Body(List.copyOf(steps.subList(first + 1, steps.size())));
        faults.addAll(prototype.findings);
        try {
            if (prototype.kind == Kind.MEND || !Operands.isSymbol(name)) {
                throw Fault.MACRO_DEFINITION.because("a prototype statement with the macro's name must follow MACRO");
            }
            declareParameters(prototype.statement);
        } catch (FaultException e) {
            faults.add(e.in(prototype.statement));
        }
        faults.addAll(body.faults());
    }

    private void declareParameters(Statement prototype) {
        if (!prototype.name().isEmpty()) {
            if (!prototype.name().startsWith("&")
                    || !Operands.isSymbol(prototype.name().substring(1))) {
                throw Fault.MACRO_DEFINITION.inName("the name field of a prototype must be a parameter, as &NAME");
            }
            declare(prototype.name().substring(1).toUpperCase(Locale.ROOT), new Parameter(0, ""));
        }
        Cursor cursor = new Cursor(prototype.operands());
        for (int position = 1; !cursor.atEnd(); ) {
            if (cursor.take(',')) {
                continue;
            }
            cursor.expect('&');
            String parameter = cursor.symbol();
            if (cursor.take('=')) {
                int end = Operands.find(cursor.text(), cursor.offset(), ',');
                declare(
                        parameter,
                        new Parameter(Parameter.KEYWORD, cursor.text().substring(cursor.offset(), end)));
                cursor.moveTo(end);
            } else {
                declare(parameter, new Parameter(position++, ""));
            }
            if (!cursor.atEnd()) {
                cursor.expect(',');
            }
        }
    }

    private void declare(String parameterName, Parameter parameter) {
        if (parameters.putIfAbsent(parameterName, parameter) != null) {
            throw Fault.MACRO_DEFINITION.because("the parameter &" + parameterName + " is declared twice");
        }
    }

    @Nullable
    Parameter parameter(String parameterName) {
        return parameters.get(parameterName);
    }

    boolean hasKeyword(String keyword) {
        Parameter parameter = parameters.get(keyword);
        return parameter != null && parameter.position() == Parameter.KEYWORD;
    }

    Set<String> parameterNames() {
        return parameters.keySet();
    }
}
