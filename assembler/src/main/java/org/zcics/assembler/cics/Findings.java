package org.zcics.assembler.cics;

import java.util.OptionalInt;
import java.util.stream.Stream;
import org.zcics.assembler.source.Code;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Position;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.command.Problem;

/** What the EXEC CICS translators of both languages report, under the same codes and in the same words. */
public record Findings(Diagnostics diagnostics) {
    /** A problem with the word {@code name} of a command. */
    public void problem(Problem problem, String name, Position position) {
        String id = problem.cause().code();
        diagnostics.report(
                problem.isWarning() ? Code.warning(id) : Code.error(id),
                position,
                problem.message() + NearMiss.suggest(name, problem.alternatives()));
    }

    public void syntax(Position position, String message) {
        diagnostics.report(Codes.SYNTAX, position, message);
    }

    public void ignoredOption(Position position, String option) {
        diagnostics.report(
                Codes.IGNORED_OPTION, position, "the translator option " + option + " has no effect in zcics");
    }

    /** The value of DFHRESP or DFHVALUE; 0 after reporting a name that it does not know. */
    public int namedValue(String function, String name, Position position) {
        OptionalInt value = NamedValues.of(function, name);
        if (value.isEmpty()) {
            Enum<?>[] known = function.equals("DFHRESP") ? Condition.values() : Cvda.values();
            diagnostics.report(
                    Codes.UNKNOWN_NAME,
                    position,
                    function + " does not know " + name
                            + NearMiss.suggest(
                                    name, Stream.of(known).map(Enum::name).toList()));
        }
        return value.orElse(0);
    }
}
