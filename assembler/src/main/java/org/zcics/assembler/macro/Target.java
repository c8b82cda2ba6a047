package org.zcics.assembler.macro;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.zcics.assembler.source.Statement;

/** The ordinary assembly that receives the expanded statements, and that conditional assembly asks about symbols. */
public interface Target {
    /** What attribute references tell of a symbol or a literal. */
    record Facts(char type, int length, int scale, int integer, String assemblerType, String programType) {
        public Facts(char type, int length) {
            this(type, length, 0, 0, "", "");
        }
    }

    /** Assembles a machine or assembler instruction, or a comment. Faults that need not end the assembly are reported, not thrown. */
    void assemble(Statement statement);

    /** Shows in the listing a statement that assembles to nothing. */
    void list(Statement statement);

    /** Defines the name of a statement whose operation is unknown, so that its uses are not reported too. */
    void reject(Statement statement);

    /** O' of a machine or assembler instruction: A, E or O; U for any other operation. */
    char operationType(String operation);

    /** All machine and assembler instructions, for suggestions. */
    Set<String> operations();

    boolean isDefined(String symbol);

    /** The attributes of a symbol that has been defined. */
    Optional<Facts> facts(String symbol);

    /** The attributes that a statement will give to its name once it is assembled. */
    Facts preview(Statement statement);

    Optional<Facts> literalFacts(String literal);

    /** The value of an expression, if it is absolute and its symbols have been defined. */
    OptionalInt absoluteValue(String expression);

    String sectionName();

    /** CSECT, RSECT, DSECT or COM; empty before the first section. */
    String sectionType();

    String counterName();
}
