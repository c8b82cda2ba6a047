package org.zcics.cobol.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.zcics.cobol.model.Settings;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.EditedNumber;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.FieldType.Sign;

/** Reads and checks a PICTURE string. */
final class Picture {
    /** An edited picture is stored with its program, symbol by symbol. */
    private static final int LONGEST_EDITED = 32_767;

    private static final Pattern PART = Pattern.compile("(CR|DB|[^()])(?:\\(0*([1-9][0-9]{0,8})\\))?");
    private static final Pattern NUMERIC = Pattern.compile("S?(9+V?9*|V9+|V?P+9+|9+P+V?)");

    /** A fixed sign or currency sign stands at an end; one kind of suppression may come before the nines. */
    private static final Pattern EDITED =
            Pattern.compile("[+-]?\\$?(Z*|\\**|\\$*|\\+*|-*)(9*[.V]?9*|[.V](Z+|\\*+|\\$+|\\++|-+))\\$?([+-]|CR|DB)?");

    private final Token token;
    private final SpecialNames names;
    private final Settings settings;
    private final StringBuilder expanded = new StringBuilder();
    private long length;

    private Picture(Token token, SpecialNames names, Settings settings) {
        this.token = token;
        this.names = names;
        this.settings = settings;
    }

    /** The type that the picture gives a field of USAGE DISPLAY. */
    static FieldType read(Token token, boolean blankWhenZero, SpecialNames names, Settings settings) {
        Picture picture = new Picture(token, names, settings);
        picture.expand();
        String symbols = picture.expanded.toString();
        if (StringUtils.containsAny(symbols, "XA")) {
            return picture.text(symbols, blankWhenZero);
        }
        return picture.number(symbols, blankWhenZero);
    }

    private void expand() {
        Matcher part = PART.matcher(token.text());
        for (int at = 0; at < token.text().length(); at = part.end()) {
            if (!part.region(at, token.text().length()).lookingAt()) {
                throw error("a repeat count is a number above zero, in parentheses after a symbol");
            }
            String symbol = usual(part.group(1));
            int count = part.group(2) == null ? 1 : Integer.parseInt(part.group(2));
            length = Allocation.checked(length + (long) count * symbol.length(), token.position());
            expanded.append(
                    symbol.repeat(expanded.length() > LONGEST_EDITED ? 1 : Math.min(count, LONGEST_EDITED + 1)));
        }
    }

    /** The symbol as it would be written without a CURRENCY or DECIMAL-POINT clause. */
    private String usual(String symbol) {
        if (symbol.equals(String.valueOf(names.currencySymbol))) {
            return "$";
        }
        if (names.decimalComma && ".,".contains(symbol)) {
            return symbol.equals(".") ? "," : ".";
        }
        if ("NGU".contains(symbol)) {
            throw Tokens.unsupported(token.position(), "national, DBCS and UTF-8 data (PICTURE " + symbol + ")");
        }
        if (symbol.equals("E")) {
            throw Tokens.unsupported(token.position(), "external floating point (PICTURE E)");
        }
        if (symbol.length() == 1 && !"AX9SVPZ*+-.,B0/".contains(symbol)) {
            throw error(symbol + " is not a picture symbol");
        }
        return symbol;
    }

    private FieldType text(String symbols, boolean blankWhenZero) {
        if (!StringUtils.containsOnly(symbols, "AX9B0/") || blankWhenZero) {
            throw error("A and X go only with 9, B, 0 and /, and not with BLANK WHEN ZERO");
        }
        if (StringUtils.containsNone(symbols, "B0/")) {
            Kind kind = StringUtils.containsOnly(symbols, "A") ? Kind.ALPHABETIC : Kind.ALPHANUMERIC;
            return new FieldType(kind, (int) length, 0, 0, Sign.NONE, FieldType.Editing.NONE);
        }
        return new FieldType(Kind.TEXT_EDITED, (int) length, 0, 0, Sign.NONE, editing(symbols, false));
    }

    private FieldType number(String symbols, boolean blankWhenZero) {
        char floating = EditedNumber.floatingSymbol(symbols);
        // Each digit position becomes 9 and the decimal point V; what takes no part in the value goes.
        String places = symbols.replaceFirst(Pattern.quote(String.valueOf(floating)), "")
                .replace(floating, '9')
                .replaceAll("[Z*]", "9")
                .replace('.', 'V')
                .replaceAll("[^9VP]", "");
        int digits = StringUtils.countMatches(places, '9');
        int scaling = StringUtils.countMatches(places, 'P');
        if (digits + scaling > settings.mostDigits()) {
            throw error("the limit is 18 digits, or 31 with CBL ARITH(EXTEND)");
        }
        boolean edited = !StringUtils.containsOnly(symbols, "S9VP") || blankWhenZero;
        if (!NUMERIC.matcher(edited ? places : symbols).matches() || (edited && !isWellEdited(symbols, floating))) {
            throw error(
                    digits == 0
                            ? "it has no place for a digit or a character"
                            : "its symbols cannot stand in this order");
        }
        if (blankWhenZero && symbols.contains("*")) {
            throw error("* does not go with BLANK WHEN ZERO");
        }
        int scale = places.matches("V?P.*")
                ? digits + scaling
                : scaling > 0
                        ? -scaling
                        : StringUtils.substringAfter(places, 'V').length();
        if (!edited) {
            Sign sign = symbols.startsWith("S") ? Sign.TRAILING : Sign.NONE;
            return new FieldType(Kind.ZONED, digits, digits, scale, sign, FieldType.Editing.NONE);
        }
        String stored = symbols.replace("P", "");
        Sign sign = StringUtils.containsAny(symbols, "+-CD") ? Sign.TRAILING : Sign.NONE;
        int size = stored.replace("V", "").length();
        return new FieldType(Kind.NUMERIC_EDITED, size, digits, scale, sign, editing(stored, blankWhenZero));
    }

    private static boolean isWellEdited(String symbols, char floating) {
        String signs = symbols.replace("CR", "C").replaceAll("[^-+CD]", "");
        boolean oneSign = signs.length() <= 1 || StringUtils.containsOnly(signs, floating);
        return oneSign
                && EDITED.matcher(symbols.replaceAll("(?<!D)B|[P0/,]", "")).matches();
    }

    private FieldType.Editing editing(String symbols, boolean blankWhenZero) {
        if (length > LONGEST_EDITED) {
            throw error("the limit is 32,767 positions in an edited picture");
        }
        return new FieldType.Editing(
                symbols,
                false,
                blankWhenZero,
                names.decimalComma,
                settings.codePage().encode(names.currencySign));
    }

    private SyntaxError error(String reason) {
        return new SyntaxError(Codes.PICTURE, token.position(), "PICTURE " + token.text() + " is not valid: " + reason);
    }
}
