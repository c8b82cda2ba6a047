package org.zcics.assembler.source;

import java.util.ArrayList;
import java.util.List;

/** The lexical rules of an operand field: symbols, quoted strings, attribute references and lists. */
public final class Operands {
    /** The longest name of a symbol. */
    public static final int LONGEST_SYMBOL = 63;

    private Operands() {}

    public static boolean isSymbolStart(char c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '$' || c == '#' || c == '@' || c == '_';
    }

    public static boolean isSymbolPart(char c) {
        return isSymbolStart(c) || isDigit(c);
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isSymbol(String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST_SYMBOL
                && isSymbolStart(text.charAt(0))
                && symbolEnd(text, 0) == text.length();
    }

    /** The index after the run of letters and digits at {@code start}. */
    public static int symbolEnd(CharSequence text, int start) {
        int end = start;
        while (end < text.length() && isSymbolPart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Whether the quote at {@code index}, met outside any string, belongs to a reference such as {@code L'FIELD}. */
    public static boolean isAttributeQuote(CharSequence text, int index) {
        if (index == 0
                || index + 1 >= text.length()
                || "LTKNISOD".indexOf(Character.toUpperCase(text.charAt(index - 1))) < 0) {
            return false;
        }
        if (index > 1 && (isSymbolPart(text.charAt(index - 2)) || text.charAt(index - 2) == '&')) {
            return false;
        }
        char next = text.charAt(index + 1);
        if (next != '&' && !isSymbolStart(next)) {
            return next == '=' || next == '*';
        }
        // D'&VALUE' and L'&VALUE' are floating-point constants.
        int end = symbolEnd(text, index + 2);
        while (next == '&' && end < text.length() && ".&".indexOf(text.charAt(end)) >= 0) {
            end = symbolEnd(text, end + 1);
        }
        return end == text.length() || text.charAt(end) != '\'';
    }

    /**
     * If a string opens at {@code index}, outside any other, gives the index of its last character; if not, {@code index}
     * itself. z390 also has {@code C"ASCII"} and {@code C!EBCDIC!}.
     */
    public static int skipString(String text, int index) {
        char c = text.charAt(index);
        if (c == '\'' && !isAttributeQuote(text, index)) {
            int close = text.indexOf(c, index + 1);
            return close < 0 ? text.length() - 1 : close;
        }
        boolean other = (c == '"' || c == '!') && index > 0 && "Cc0123456789)".indexOf(text.charAt(index - 1)) >= 0;
        return other ? Math.max(index, text.indexOf(c, index + 1)) : index;
    }

    /** The index of the first {@code wanted} from {@code start} outside quotes and inner parentheses, or the length. */
    public static int find(String text, int start, char wanted) {
        int depth = 0;
        for (int index = start; index < text.length(); index = skipString(text, index) + 1) {
            char c = text.charAt(index);
            if (c == wanted && depth <= 0) {
                return index;
            }
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        return text.length();
    }

    /** Whether every quote and parenthesis that is opened is closed again. */
    public static boolean isClosed(String text) {
        return find(text + ' ', 0, ' ') == text.length();
    }

    /** Splits at the commas outside quotes and parentheses. Empty text has no operands. */
    public static List<String> split(String text) {
        List<String> operands = new ArrayList<>();
        for (int start = 0; start <= text.length() && !text.isEmpty(); ) {
            int end = find(text, start, ',');
            operands.add(text.substring(start, end));
            start = end + 1;
        }
        return operands;
    }

    /** Whether {@code text} is one parenthesised list, such as {@code (A,B)} but not {@code (A)+(B)}. */
    public static boolean isSublist(String text) {
        return text.startsWith("(") && find(text, 1, ')') == text.length() - 1;
    }

    /** The elements of a sublist; any other text is its own single element, and empty text has none. */
    public static List<String> sublist(String text) {
        if (!isSublist(text)) {
            return text.isEmpty() ? List.of() : List.of(text);
        }
        return text.length() == 2 ? List.of("") : split(text.substring(1, text.length() - 1));
    }

    /** The keyword of an operand such as {@code LENGTH=8}, as written; empty for a positional operand. */
    public static String keyword(String operand) {
        int end = symbolEnd(operand, 0);
        boolean keyword =
                end > 0 && end < operand.length() && operand.charAt(end) == '=' && isSymbolStart(operand.charAt(0));
        return keyword ? operand.substring(0, end) : "";
    }

    /** The characters that {@code 'IT''S A&&B'} stands for; text without surrounding quotes is returned as it is. */
    public static String unquote(String text) {
        if (text.length() < 2 || !text.startsWith("'") || !text.endsWith("'")) {
            return text;
        }
        return text.substring(1, text.length() - 1).replace("''", "'").replace("&&", "&");
    }

    /** The quoted string that stands for {@code characters}. */
    public static String quote(String characters) {
        return "'" + characters.replace("'", "''").replace("&", "&&") + "'";
    }
}
