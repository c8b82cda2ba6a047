package org.zcics.assembler;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.zcics.assembler.source.Statement;

/** Two extensions, of which the first has the first choice. */
record ExtensionPair(Extension first, Extension second) implements Extension {
    @Override
    public void start(List<Statement> openCode, Context context) {
        first.start(openCode, context);
        second.start(openCode, context);
    }

    @Override
    public boolean replace(Statement statement, Context context) {
        return first.replace(statement, context) || second.replace(statement, context);
    }

    @Override
    public OptionalInt term(String function, String argument) {
        OptionalInt value = first.term(function, argument);
        return value.isPresent() ? value : second.term(function, argument);
    }

    @Override
    public List<String> termFunctions() {
        return Stream.concat(first.termFunctions().stream(), second.termFunctions().stream())
                .toList();
    }
}
