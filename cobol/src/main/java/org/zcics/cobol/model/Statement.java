package org.zcics.cobol.model;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Position;
import org.zcics.runtime.cobol.Operator;
import org.zcics.runtime.cobol.Phrase;
import org.zcics.runtime.cobol.Routine;

/** Something to do. */
public sealed interface Statement {
    /** What one statement of the source comes to. Its code is blamed on {@code position}. */
    record At(Position position, List<Statement> statements) implements Statement {}

    /** MOVE, and most forms of SET. The source is found once, before the first target is stored into. */
    record Move(Operand source, List<Operand> targets) implements Statement {
        public Move(Operand source, Operand target) {
            this(source, List.of(target));
        }
    }

    /** ON and NOT ON SIZE ERROR, OVERFLOW or EXCEPTION. */
    record Outcomes(List<Statement> failure, List<Statement> success) {
        public static final Outcomes NONE = new Outcomes(List.of(), List.of());

        public boolean isChecked() {
            return !failure.isEmpty() || !success.isEmpty();
        }
    }

    /** A field that receives a result. */
    record Target(Operand field, boolean rounded) {}

    /** Each target becomes {@code value}, or with an {@code update} such as ADD, itself plus {@code value}. */
    record Assignment(List<Target> targets, @Nullable Operator update, Operand value) {}

    /** The arithmetic statements. CORRESPONDING gives several assignments. */
    record Compute(List<Assignment> assignments, Outcomes outcomes) implements Statement {
        public static Compute of(Operand target, @Nullable Operator update, Operand value) {
            return new Compute(
                    List.of(new Assignment(List.of(new Target(target, false)), update, value)), Outcomes.NONE);
        }
    }

    /** DIVIDE with REMAINDER. */
    record Divide(Operand dividend, Operand divisor, Target quotient, Operand remainder, Outcomes outcomes)
            implements Statement {}

    /** A condition, and what is done if it holds. */
    record Branch(Position position, Condition condition, List<Statement> statements) {}

    /** IF and EVALUATE: the first branch that holds is taken. */
    record Choice(List<Branch> branches, List<Statement> otherwise) implements Statement {}

    /** Runs a range of paragraphs once. */
    record Perform(ProcedureName first, ProcedureName last) implements Statement {}

    /** One VARYING or AFTER phrase; a plain UNTIL has nothing to start or step. */
    record Level(List<Statement> start, List<Statement> step, Condition until) {}

    /** A PERFORM that tests conditions, outermost first. With none it runs its body once. */
    record Loop(List<Level> levels, boolean testAfter, List<Statement> body) implements Statement {}

    /** PERFORM TIMES. */
    record Repeat(Operand times, List<Statement> body) implements Statement {}

    /** GO TO. With {@code dependingOn} it has several targets, and one that waits for ALTER may have none. */
    record GoTo(List<ProcedureName> targets, @Nullable Operand dependingOn) implements Statement {}

    /** ALTER. */
    record Alter(ProcedureName paragraph, ProcedureName target) implements Statement {}

    /** The statements that leave something. */
    enum Exit implements Statement {
        SENTENCE,
        CYCLE,
        PERFORM,
        PARAGRAPH,
        SECTION,
        /** Does nothing in a main program. */
        PROGRAM,
        GOBACK,
        RUN
    }

    /** A serial SEARCH. {@code companion} is stepped with the index. */
    record Search(Operand index, @Nullable Operand companion, Operand count, List<Statement> atEnd, List<Branch> whens)
            implements Statement {}

    /** One key of SEARCH ALL, and the value that it must have. */
    record KeyTest(Operand key, boolean ascending, Operand value) {}

    /** SEARCH ALL, with its keys from major to minor. */
    record SearchAll(Operand index, Operand count, List<KeyTest> keys, List<Statement> atEnd, List<Statement> found)
            implements Statement {}

    /** The categories that INITIALIZE tells apart. */
    enum Category {
        ALPHABETIC,
        ALPHANUMERIC,
        ALPHANUMERIC_EDITED,
        NUMERIC,
        NUMERIC_EDITED
    }

    /** A REPLACING phrase of INITIALIZE. */
    record Replacement(Category category, Operand value) {}

    /**
     * INITIALIZE of one item. A field gets its VALUE if its category is in {@code toValue}, or else its replacement, or
     * else with {@code toDefault} spaces or zero.
     */
    record Initialize(
            Operand target, boolean withFiller, List<Category> toValue, List<Replacement> replacing, boolean toDefault)
            implements Statement {}

    /** A phrase of STRING, UNSTRING or INSPECT. */
    record Step(Phrase phrase, @Nullable Operand operand) {}

    /**
     * STRING, UNSTRING or INSPECT. A {@link Operand.Numeral} among the {@code operands} stands for a POINTER or TALLYING
     * phrase that was left out.
     */
    record Scan(Routine routine, List<Operand> operands, List<Step> steps, Outcomes outcomes) implements Statement {}

    /** DISPLAY. */
    record Display(List<Operand> operands, boolean advancing) implements Statement {}

    /** How CALL passes an argument. */
    enum Passing {
        REFERENCE,
        CONTENT,
        VALUE
    }

    /** OMITTED is NULL by value. */
    record Argument(Operand operand, Passing passing) {}

    /** CALL. */
    record Call(
            Operand name,
            List<Argument> arguments,
            @Nullable Operand returning,
            Outcomes outcomes) implements Statement {}

    /** CANCEL. */
    record Cancel(Operand name) implements Statement {}

    /** A statement that writes its own code, as EXEC CICS does. */
    record Embedded(Consumer<Emitter> code) implements Statement {}
}
