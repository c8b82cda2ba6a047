package org.zcics.cobol.function;

import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.zcics.assembler.source.Code;
import org.zcics.assembler.source.NearMiss;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.parse.Syntax;
import org.zcics.cobol.parse.SyntaxError;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Intrinsic;

/** Checks a use of an intrinsic function, and makes an operand of it. {@code clock} gives WHEN-COMPILED. */
public record FunctionCalls(Clock clock) {
    private static final Code UNKNOWN = Code.error("CBF001");
    private static final Code ARGUMENTS = Code.error("CBF002");

    private static final Map<String, Intrinsic> BY_NAME =
            EnumSet.complementOf(EnumSet.range(Intrinsic.ACCEPT_DATE, Intrinsic.ACCEPT_TIME)).stream()
                    .collect(Collectors.toUnmodifiableMap(Intrinsic::toString, function -> function));

    public Operand function(Token name, List<Operand> arguments, Syntax syntax) {
        if (name.is("LENGTH") || name.is("BYTE-LENGTH")) {
            check(name, "A", arguments);
            return Operand.lengthOf(arguments.get(0));
        }
        if (name.is("WHEN-COMPILED")) {
            check(name, "", arguments);
            return text(Intrinsic.timestamp(ZonedDateTime.now(clock)), syntax);
        }
        Intrinsic function = BY_NAME.get(name.text());
        if (function == null) {
            throw new SyntaxError(
                    UNKNOWN,
                    name.position(),
                    "zcics has no intrinsic function " + name
                            + NearMiss.suggest(
                                    name.text(),
                                    BY_NAME.keySet().stream().sorted().toList()));
        }
        check(name, function.parameters(), arguments);
        if (function == Intrinsic.TRIM
                && arguments.size() == 2
                && !List.of(text("LEADING", syntax), text("TRAILING", syntax)).contains(arguments.get(1))) {
            throw new SyntaxError(ARGUMENTS, name.position(), "only LEADING or TRAILING may follow the text of TRIM");
        }
        FieldType type = ResultType.of(function, arguments);
        boolean varies = switch (function) {
            case TRIM -> true;
            case MAX, MIN -> !type.isNumeric();
            case UPPER_CASE, LOWER_CASE, REVERSE, HEX_OF, HEX_TO_CHAR ->
                arguments.get(0).varies();
            default -> false;
        };
        return new Operand.Function(function.variant(syntax.decimalComma()), arguments, type, varies);
    }

    /** What ACCEPT reads from DATE, DAY, DAY-OF-WEEK or TIME. */
    public static Operand accepted(Token source, boolean longYear) {
        Intrinsic function = Intrinsic.valueOf("ACCEPT_" + source.text().replace('-', '_'));
        int digits = ResultType.of(function, List.of()).digits() + (longYear ? 2 : 0);
        return new Operand.Function(function.variant(false), List.of(), FieldType.zoned(digits), false);
    }

    private static Operand text(String text, Syntax syntax) {
        return new Operand.Text(new Bytes(syntax.settings().codePage().encode(text)));
    }

    private static void check(Token name, String parameters, List<Operand> arguments) {
        boolean repeats = parameters.endsWith("+");
        String kinds = parameters.replace("+", "").toUpperCase(Locale.ROOT);
        long least = parameters.chars().filter(Character::isUpperCase).count();
        if (arguments.size() < least || (!repeats && arguments.size() > kinds.length())) {
            String count = repeats
                    ? least + " or more"
                    : least < kinds.length() ? least + " or " + kinds.length() : "" + least;
            throw new SyntaxError(
                    ARGUMENTS,
                    name.position(),
                    name + " takes " + count + (count.equals("1") ? " argument" : " arguments") + ", not "
                            + arguments.size());
        }
        for (int index = 0; index < arguments.size(); index++) {
            char kind = kinds.charAt(Math.min(index, kinds.length() - 1));
            FieldType type = arguments.get(index).type();
            String wanted = "";
            if (kind == 'N' && !type.isNumeric()) {
                wanted = "numeric";
            } else if (kind == 'T' && !type.isDisplay()) {
                wanted = "alphanumeric";
            } else if (kind == 'A'
                    && type.isNumeric() != arguments.get(0).type().isNumeric()) {
                wanted = "of the same class as the first";
            }
            if (!wanted.isEmpty()) {
                throw new SyntaxError(
                        ARGUMENTS, name.position(), "argument " + (index + 1) + " of " + name + " must be " + wanted);
            }
        }
    }
}
