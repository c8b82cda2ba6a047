package org.zcics.assembler.bms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.zcics.assembler.Extension;
import org.zcics.assembler.source.Code;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Statement;

/** One BMS statement and its keyword operands. A reader reports a bad value where it stands, and then takes it as absent. */
final class Macro {
    private record Operand(String value, int offset) {}

    private final MacroKind kind;
    private final Statement statement;
    private final Extension.Symbols symbols;
    private final Diagnostics diagnostics;
    private final Map<String, Operand> operands = new HashMap<>();

    Macro(MacroKind kind, Statement statement, Extension.Symbols symbols, Diagnostics diagnostics) {
        this.kind = kind;
        this.statement = statement;
        this.symbols = symbols;
        this.diagnostics = diagnostics;
        int offset = 0;
        for (String operand : statement.operandList()) {
            if (!operand.isEmpty()) {
                add(operand, offset);
            }
            offset += operand.length() + 1;
        }
    }

    private void add(String operand, int offset) {
        String keyword = Operands.keyword(operand).toUpperCase(Locale.ROOT);
        String value = keyword.isEmpty() ? "" : operand.substring(keyword.length() + 1);
        if (keyword.isEmpty()) {
            report(
                    Codes.UNKNOWN_OPERAND,
                    offset,
                    kind + " takes only operands of the form KEYWORD=value, not " + operand);
        } else if (!kind.keywords().contains(keyword)) {
            String hint = NearMiss.suggest(keyword, kind.keywords());
            report(Codes.UNKNOWN_OPERAND, offset, kind + " has no operand " + keyword + hint);
        } else if (!value.isEmpty() && operands.put(keyword, new Operand(value, offset)) != null) {
            report(Codes.CONFLICT, offset, keyword + " is given twice");
        }
    }

    MacroKind kind() {
        return kind;
    }

    /** In upper case; empty when there is none. */
    String name() {
        return statement.name().toUpperCase(Locale.ROOT);
    }

    boolean has(String keyword) {
        return operands.containsKey(keyword);
    }

    /** The value as written; empty when the operand is absent. */
    String text(String keyword) {
        Operand operand = operands.get(keyword);
        return operand == null ? "" : operand.value();
    }

    /** The elements of the value in upper case, unchecked. */
    List<String> words(String keyword) {
        List<String> words = new ArrayList<>(Operands.sublist(text(keyword).toUpperCase(Locale.ROOT)));
        words.removeIf(String::isEmpty);
        return words;
    }

    /** The elements of the value that are among {@code allowed}. */
    List<String> choices(String keyword, Collection<String> allowed) {
        List<String> words = words(keyword);
        for (String word : words) {
            if (!allowed.contains(word)) {
                String hint = NearMiss.suggest(word, allowed);
                String mend = hint.isEmpty() ? "; it takes " + String.join(", ", new TreeSet<>(allowed)) : hint;
                report(Codes.BAD_VALUE, keyword, keyword + " cannot be " + word + mend);
            }
        }
        words.retainAll(allowed);
        return words;
    }

    Optional<String> choice(String keyword, Collection<String> allowed) {
        return oneOf(keyword, choices(keyword, allowed), allowed);
    }

    /** The one of {@code words} that is in {@code exclusive}; two of them are a conflict. */
    Optional<String> oneOf(String keyword, List<String> words, Collection<String> exclusive) {
        List<String> found =
                words.stream().filter(exclusive::contains).distinct().toList();
        if (found.size() > 1) {
            report(Codes.CONFLICT, keyword, keyword + " cannot be both " + found.get(0) + " and " + found.get(1));
        }
        return found.stream().findFirst();
    }

    Optional<Boolean> yesOrNo(String keyword) {
        return choice(keyword, Set.of("YES", "NO")).map("YES"::equals);
    }

    OptionalInt number(String keyword, int least, int most) {
        return has(keyword) ? number(keyword, keyword, text(keyword), least, most) : OptionalInt.empty();
    }

    /** Evaluates {@code expression}, a part of the operand {@code keyword}, which a message calls {@code what}. */
    OptionalInt number(String keyword, String what, String expression, int least, int most) {
        OptionalInt value = evaluate(expression);
        if (value.isPresent() && value.getAsInt() >= least && value.getAsInt() <= most) {
            return value;
        }
        Code code = keyword.equals("POS") && value.isPresent() ? Codes.OUTSIDE_MAP : Codes.BAD_VALUE;
        report(code, keyword, what + " must be a number from " + least + " to " + most + ", not " + expression);
        return OptionalInt.empty();
    }

    private OptionalInt evaluate(String expression) {
        return symbols.describe(expression).map(Extension.Attributes::value).orElse(OptionalInt.empty());
    }

    /** Reports a conflict if both operands are given. */
    void exclude(String keyword, String other) {
        if (has(keyword) && has(other)) {
            report(Codes.CONFLICT, other, keyword + " and " + other + " cannot both be given");
        }
    }

    /** Reports at the operand, or at the operation if that operand is absent. */
    void report(Code code, String keyword, String message) {
        Operand operand = operands.get(keyword);
        report(code, operand == null ? -1 : operand.offset(), message);
    }

    void report(Code code, String message) {
        report(code, -1, message);
    }

    void reportName(String message) {
        diagnostics.report(Codes.BAD_NAME, statement.namePosition(), message);
    }

    private void report(Code code, int offset, String message) {
        diagnostics.report(code, statement.positionOf(offset), message);
    }
}
