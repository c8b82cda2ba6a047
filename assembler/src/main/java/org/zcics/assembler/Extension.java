package org.zcics.assembler;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.assembler.source.Statement;

/** Java code that replaces statements, as a macro would. One instance serves the assembly of one source. */
public interface Extension {
    /** Replaces nothing. */
    Extension NONE = (statement, context) -> false;

    /** Called first, with the open code as written: comments included, no COPY or macro expanded. */
    default void start(List<Statement> openCode, Context context) {}

    /**
     * Offers a statement of open code, of a copy book or of a macro's expansion, after its variable symbols have been
     * substituted and before its operation is looked up. Comments in open code are offered; conditional assembly is
     * not. A source without END is given one.
     *
     * @return whether the statement is dropped in favour of what was emitted; if not, it follows what was emitted
     */
    boolean replace(Statement statement, Context context);

    /** The value of a term such as {@code DFHRESP(NORMAL)}, in any expression or constant; both names in upper case. */
    default OptionalInt term(String function, String argument) {
        return OptionalInt.empty();
    }

    /** The names for which {@link #term} is asked. */
    default List<String> termFunctions() {
        return List.of();
    }

    /** Offers everything to this extension, and to {@code next} whatever this one does not replace. */
    default Extension andThen(Extension next) {
        return new ExtensionPair(this, next);
    }

    /** What an extension may do. Whatever it emits is assembled, in order, once it has returned. */
    interface Context {
        /**
         * Emits a statement, which may be a macro call or a COPY. It is not offered to the extension; the statements
         * that it leads to are.
         */
        void emit(Statement statement);

        /** Emits a statement that is blamed on the one being offered. */
        void emit(String name, String operation, String operands);

        /** Emits the statements of {@code member}, as COPY would. */
        void copy(SourceFile member);

        /**
         * Keeps this place for statements that are chosen after END, when every other symbol is defined. They may be of
         * any number and size and may use literals, but cannot be macro calls. Generators run in source order. Addresses
         * still move afterwards, so pass a user's expression on as text rather than as its value.
         */
        void emitLater(Function<Symbols, List<Statement>> generator);

        /** The symbols so far, and by lookahead the type and length of those that open code defines further down. */
        Symbols symbols();

        Library library();

        Diagnostics diagnostics();
    }

    /** Answers questions about expressions. It reports nothing: errors show when the expression is assembled. */
    interface Symbols {
        /** Describes an expression or a literal; empty if it is neither, as {@code 0(R1)}, or uses an unknown symbol. */
        Optional<Attributes> describe(String expression);

        /** Whether a statement that has been assembled defines this name. */
        boolean isDefined(String name);
    }

    /**
     * What is known of an expression.
     *
     * @param type T' of the leftmost term: C, F, H, A, X, P ..., I for an instruction, N for a number, U if unknown
     * @param length L' of the leftmost term
     * @param value present if the expression is absolute, as {@code L'TEXT+4}, and empty for an address or a literal
     */
    record Attributes(char type, int length, OptionalInt value) {
        public boolean isAbsolute() {
            return value.isPresent();
        }
    }
}
