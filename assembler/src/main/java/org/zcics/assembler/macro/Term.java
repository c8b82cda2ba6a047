package org.zcics.assembler.macro;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.constant.Arithmetic;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.Operands;

/** A conditional assembly expression. Its context decides whether it is wanted as a number, a truth or text. */
sealed interface Term {
    int number(Scope scope);

    default boolean truth(Scope scope) {
        return number(scope) != 0;
    }

    /** A number is substituted without its sign. */
    default String text(Scope scope) {
        return Long.toString(Math.abs((long) number(scope)));
    }

    /** Whether a comparison with this term compares characters. */
    default boolean isCharacter() {
        return false;
    }

    /** Text as a number: a self-defining term, or the name of an absolute symbol; the null string is 0. */
    static int numberOf(String text, Scope scope) {
        if (text.isEmpty()) {
            return 0;
        }
        OptionalInt value = numberIn(text, scope);
        if (value.isPresent()) {
            return value.getAsInt();
        }
        int leading = NumberUtils.toInt(text.replaceFirst("(?s)\\D.*", ""));
        scope.environment.warn(Fault.Z390_ONLY.because(text
                + " is neither a self-defining term nor a known absolute symbol; HLASM rejects it as a number, and z390 takes "
                + leading));
        return leading;
    }

    private static OptionalInt numberIn(String text, Scope scope) {
        OptionalInt value = scope.environment.characters.selfDefiningTerm(text);
        if (value.isEmpty() && Operands.isSymbol(text)) {
            value = scope.environment.lookahead.absoluteValue(text.toUpperCase(Locale.ROOT));
        }
        if (value.isEmpty() && text.startsWith("-")) {
            value = scope.environment.characters.selfDefiningTerm(text.substring(1)).stream()
                    .map(number -> -number)
                    .findAny();
        }
        return value;
    }

    /** A term whose natural value is text. */
    sealed interface Textual extends Term {
        @Override
        String text(Scope scope);

        @Override
        default int number(Scope scope) {
            return numberOf(text(scope), scope);
        }

        @Override
        default boolean isCharacter() {
            return true;
        }
    }

    record Constant(int value) implements Term {
        @Override
        public int number(Scope scope) {
            return value;
        }
    }

    /** An ordinary symbol, or a self-defining term, whose characters may come from variables. */
    record Named(Term spelling) implements Term {
        @Override
        public int number(Scope scope) {
            return numberOf(spelling.text(scope), scope);
        }
    }

    record Plain(String value) implements Textual {
        @Override
        public String text(Scope scope) {
            return value;
        }
    }

    record Concatenation(List<Term> parts) implements Textual {
        @Override
        public String text(Scope scope) {
            StringBuilder text = new StringBuilder();
            for (Term part : parts) {
                String piece = part.text(scope);
                // Only substitution is limited, not what the user wrote out.
                if (!(part instanceof Plain)) {
                    Limit.STRING.check(text.length() + (long) piece.length());
                }
                text.append(piece);
            }
            String result = text.toString();
            scope.environment.charge(result);
            return result;
        }
    }

    /** A variable symbol; its name is a term because {@code &(...)} creates one. */
    record Variable(Term spelling, List<Term> subscripts, int offset) implements Term {
        private static final int[] NO_SUBSCRIPTS = {};

        String name(Scope scope) {
            if (spelling instanceof Plain plain) {
                return plain.value();
            }
            String name = spelling.text(scope).toUpperCase(Locale.ROOT);
            if (name.isEmpty()
                    || !Operands.isSymbolStart(name.charAt(0))
                    || Operands.symbolEnd(name, 0) < name.length()) {
                throw Fault.VARIABLE_USE.because(offset, "&" + name + " is not a valid name for a created SET symbol");
            }
            return name;
        }

        int[] subscriptValues(Scope scope) {
            int[] values = subscripts.isEmpty() ? NO_SUBSCRIPTS : new int[subscripts.size()];
            for (int index = 0; index < values.length; index++) {
                values[index] = subscripts.get(index).number(scope);
            }
            return values;
        }

        Object value(Scope scope) {
            try {
                String name = name(scope);
                if (!(spelling instanceof Plain) && !scope.isDeclared(name)) {
                    scope.environment.warn(Fault.Z390_ONLY.because(
                            offset,
                            "the created symbol &" + name
                                    + " is not defined; HLASM rejects it, and z390 takes it as empty"));
                    return "";
                }
                return scope.value(name, subscriptValues(scope));
            } catch (FaultException e) {
                throw e.orAt(offset);
            }
        }

        @Override
        public int number(Scope scope) {
            Object value = value(scope);
            return value instanceof Integer number ? number : numberOf(value.toString(), scope);
        }

        @Override
        public String text(Scope scope) {
            Object value = value(scope);
            return value instanceof Integer number ? Long.toString(Math.abs((long) number)) : value.toString();
        }
    }

    /** One of two readings of text, chosen by what the variable turns out to be. */
    record Either(Variable variable, Term ifSubscripted, Term otherwise) implements Textual {
        @Override
        public String text(Scope scope) {
            return (scope.takesSubscripts(variable.name(scope)) ? ifSubscripted : otherwise).text(scope);
        }
    }

    /** Text that is seldom needed, and is parsed for variables only then. */
    record Deferred(String written) implements Textual {
        @Override
        public String text(Scope scope) {
            scope.environment.charge(written.length());
            return TermParser.template(written, false).text(scope);
        }
    }

    /** A variable in EXEC's free text, where a remark may hold a plain ampersand. */
    record IfDeclared(Variable variable, Term ifDeclared, String written) implements Textual {
        @Override
        public String text(Scope scope) {
            return scope.isDeclared(variable.name(scope)) ? ifDeclared.text(scope) : written;
        }
    }

    /** {@code length} is null for {@code *}. */
    record Substring(Term whole, Term start, @Nullable Term length) implements Textual {
        @Override
        public String text(Scope scope) {
            String text = whole.text(scope);
            int first = start.number(scope);
            int count = length == null ? text.length() : length.number(scope);
            if (first < 1 && count != 0) {
                throw Fault.ARGUMENT.because("a substring starts at " + first + ", but characters count from 1");
            }
            return count <= 0 ? "" : StringUtils.mid(text, first - 1, Math.min(count, text.length()));
        }
    }

    record Duplication(Term count, Term repeated) implements Textual {
        @Override
        public String text(Scope scope) {
            int times = count.number(scope);
            String text = repeated.text(scope);
            if (times < 0) {
                throw Fault.ARGUMENT.because("a duplication factor cannot be negative");
            }
            Limit.STRING.check((long) times * text.length());
            return text.repeat(times);
        }
    }

    record Calculation(char operator, Term left, Term right) implements Term {
        @Override
        public int number(Scope scope) {
            return Arithmetic.apply(operator, left.number(scope), right.number(scope));
        }
    }

    /** AND, OR and XOR work on bits where a number is wanted, and on truths elsewhere. */
    record Logic(String operator, Term left, Term right) implements Term {
        @Override
        public int number(Scope scope) {
            int first = left.number(scope);
            int second = right.number(scope);
            return switch (operator) {
                case "AND" -> first & second;
                case "OR" -> first | second;
                default -> first ^ second;
            };
        }

        @Override
        public boolean truth(Scope scope) {
            return switch (operator) {
                case "AND" -> left.truth(scope) && right.truth(scope);
                case "OR" -> left.truth(scope) || right.truth(scope);
                default -> left.truth(scope) ^ right.truth(scope);
            };
        }
    }

    record Not(Term operand) implements Term {
        @Override
        public int number(Scope scope) {
            return operand instanceof Comparison ? 1 - operand.number(scope) : ~operand.number(scope);
        }

        @Override
        public boolean truth(Scope scope) {
            return !operand.truth(scope);
        }
    }

    record Comparison(String operator, Term left, Term right) implements Term {
        @Override
        public int number(Scope scope) {
            int order = comparesCharacters(scope)
                    ? scope.environment.characters.compare(left.text(scope), right.text(scope))
                    : Integer.compare(left.number(scope), right.number(scope));
            boolean holds = switch (operator) {
                case "EQ" -> order == 0;
                case "NE" -> order != 0;
                case "LT" -> order < 0;
                case "LE" -> order <= 0;
                case "GT" -> order > 0;
                default -> order >= 0;
            };
            return holds ? 1 : 0;
        }

        /** HLASM allows only two strings or two numbers; for the other pairs these are z390's choices. */
        private boolean comparesCharacters(Scope scope) {
            if (left.isCharacter() && right instanceof Constant) {
                String text = left.text(scope);
                return !text.isEmpty() && numberIn(text, scope).isEmpty();
            }
            if (left.isCharacter() || right.isCharacter()) {
                return true;
            }
            return left instanceof Variable first
                    && right instanceof Variable second
                    && first.value(scope) instanceof String one
                    && second.value(scope) instanceof String other
                    && (numberIn(one, scope).isEmpty() || numberIn(other, scope).isEmpty());
        }
    }

    record NumberFunction(String name, List<Term> arguments) implements Term {
        @Override
        public int number(Scope scope) {
            return Functions.number(name, arguments, scope);
        }
    }

    record TextFunction(String name, Term argument) implements Textual {
        @Override
        public String text(Scope scope) {
            String text = Functions.text(name, argument, scope);
            Limit.STRING.check(text.length());
            scope.environment.charge(text);
            return text;
        }
    }

    /** T' and O'. */
    record LetterAttribute(char attribute, Term operand) implements Textual {
        @Override
        public String text(Scope scope) {
            String text = operand.text(scope);
            Environment environment = scope.environment;
            if (attribute == 'O') {
                return String.valueOf(environment.operations.type(text.toUpperCase(Locale.ROOT)));
            }
            for (int depth = 0; Operands.isSublist(text); depth++) {
                Limit.NESTING.check(depth);
                text = Operands.sublist(text).get(0);
            }
            if (text.isEmpty() || environment.characters.selfDefiningTerm(text).isPresent()) {
                return text.isEmpty() ? "O" : "N";
            }
            return String.valueOf(
                    environment.lookahead.factsOfOperand(text).map(Facts::type).orElse('U'));
        }
    }

    /** K', N', D', L', S' and I'. */
    record NumberAttribute(char attribute, Term operand) implements Term {
        @Override
        public int number(Scope scope) {
            if (attribute == 'N' && operand instanceof Variable variable) {
                return scope.count(variable.name(scope), variable.subscriptValues(scope));
            }
            String text = operand.text(scope);
            if (attribute == 'K') {
                return text.length();
            }
            if (attribute == 'D') {
                return scope.environment.target.isDefined(text.toUpperCase(Locale.ROOT)) ? 1 : 0;
            }
            Optional<Facts> found = scope.environment.lookahead.factsOfOperand(text);
            if (found.isEmpty()
                    && attribute == 'L'
                    && (text.isEmpty()
                            || scope.environment
                                    .characters
                                    .selfDefiningTerm(text)
                                    .isPresent())) {
                return text.isEmpty() ? 0 : 1;
            }
            Facts facts = found.orElseThrow(() -> Fault.UNDEFINED_SYMBOL.because(attribute + "'" + text
                    + " is not known: the symbol is defined neither above nor further down in open code"));
            return attribute == 'L' ? facts.length() : attribute == 'S' ? facts.scale() : facts.integer();
        }
    }
}
