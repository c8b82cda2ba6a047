package org.zcics.runtime.cobol;

import java.util.Arrays;
import org.zcics.runtime.text.CodePage;

/** Numeric editing, and reading an edited number back. */
public final class EditedNumber {
    /** Stands for no floating symbol. */
    private static final char NONE = ' ';

    private EditedNumber() {}

    /** Which of {@code $ + -} floats in a picture; a blank if none does. */
    public static char floatingSymbol(String symbols) {
        for (int at = 0; at < 3; at++) {
            char symbol = "$+-".charAt(at);
            if (symbols.indexOf(symbol) != symbols.lastIndexOf(symbol)) {
                return symbol;
            }
        }
        return NONE;
    }

    /** Every character that editing makes but the currency sign is the same in all EBCDIC code pages. */
    static byte ebcdic(char character) {
        return CodePage.DEFAULT.encode(character);
    }

    static byte[] write(FieldType type, Digits number) {
        FieldType.Editing editing = type.editing();
        String symbols = editing.symbols();
        byte[] digits = number.alignedTo(type);
        boolean zero = Arrays.equals(digits, new byte[digits.length]);
        boolean negative = number.isNegative() && !zero;
        byte fill = symbols.indexOf('*') >= 0 ? ebcdic('*') : CodePage.SPACE;
        byte[] edited = new byte[type.size()];
        if (zero && (editing.blankWhenZero() || symbols.indexOf('9') < 0)) {
            Arrays.fill(edited, fill);
            if (fill != CodePage.SPACE && symbols.indexOf('.') >= 0) {
                edited[symbols.indexOf('.')] = inserted('.', editing, false);
            }
            return edited;
        }
        char floating = floatingSymbol(symbols);
        boolean suppressing = false;
        boolean significant = false;
        for (int at = 0, to = 0, next = 0; at < symbols.length(); at++) {
            char symbol = symbols.charAt(at);
            boolean isDigit = isDigit(symbols, at, floating);
            boolean startsNumber = symbol == '9' || symbol == '.' || symbol == 'V' || (isDigit && digits[next] != 0);
            if (startsNumber && !significant) {
                if (floating != NONE && suppressing) {
                    edited[to - 1] = inserted(floating, editing, negative);
                }
                significant = true;
            }
            suppressing |= isDigit || symbol == floating;
            if (isDigit) {
                edited[to++] = significant ? (byte) (Digits.ZONE | digits[next]) : fill;
                next++;
            } else if (symbol == 'C' || symbol == 'D') {
                edited[to++] = negative ? ebcdic(symbol) : CodePage.SPACE;
                edited[to++] = negative ? ebcdic(symbols.charAt(at + 1)) : CodePage.SPACE;
                at++;
            } else if (symbol != 'V') {
                boolean hidden = suppressing && !significant && (symbol == floating || ",B0/".indexOf(symbol) >= 0);
                edited[to++] = hidden ? fill : inserted(symbol, editing, negative);
            }
        }
        return edited;
    }

    static Digits read(FieldType type, byte[] bytes) {
        String symbols = type.editing().symbols().replace("V", "");
        char floating = floatingSymbol(symbols);
        byte[] digits = new byte[type.digits()];
        boolean negative = false;
        for (int at = 0, next = 0; at < bytes.length; at++) {
            char symbol = symbols.charAt(at);
            negative |= bytes[at] == Digits.MINUS || ((symbol == 'C' || symbol == 'D') && bytes[at] == ebcdic(symbol));
            if (isDigit(symbols, at, floating)) {
                digits[next++] = (byte) ((bytes[at] & Digits.ZONE) == Digits.ZONE ? bytes[at] & 15 : 0);
            }
        }
        return new Digits(digits, type.scale(), negative);
    }

    private static boolean isDigit(String symbols, int at, char floating) {
        char symbol = symbols.charAt(at);
        return symbol == '9' || symbol == 'Z' || symbol == '*' || (symbol == floating && symbols.indexOf(symbol) < at);
    }

    private static byte inserted(char symbol, FieldType.Editing editing, boolean negative) {
        return switch (symbol) {
            case '$' -> editing.currency();
            case '+' -> negative ? Digits.MINUS : Digits.PLUS;
            case '-' -> negative ? Digits.MINUS : CodePage.SPACE;
            case 'B' -> CodePage.SPACE;
            case '.', ',' -> ebcdic((symbol == ',') == editing.decimalComma() ? '.' : ',');
            default -> ebcdic(symbol);
        };
    }
}
