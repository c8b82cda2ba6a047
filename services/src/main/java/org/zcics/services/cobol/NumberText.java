package org.zcics.services.cobol;

import java.math.BigDecimal;

/** A number as NUMVAL, NUMVAL-C and NUMVAL-F read it, and where their TEST functions find fault with it. */
final class NumberText {
    private static final int MOST_DIGITS = 31;
    private static final int MOST_EXPONENT_DIGITS = 4;

    private final String text;
    private final String currency;
    private final char point;
    private final char separator;
    private final StringBuilder digits = new StringBuilder();
    private final boolean valid;
    private int at;
    private int scale;
    private boolean negative;

    /** {@code currency} is empty unless the text may have that, and separators between its digits. */
    NumberText(String text, String currency, boolean hasExponent, boolean decimalComma) {
        this.text = text;
        this.currency = currency;
        this.point = decimalComma ? ',' : '.';
        this.separator = decimalComma ? '.' : ',';
        boolean signed = sign();
        if (!currency.isEmpty() && accept(currency) && !signed) {
            signed = sign();
        }
        valid = mantissa() && (hasExponent ? exponent() : signed || trailingSign()) && atEnd();
    }

    /** 0 if there is none; otherwise its place, counted from 1, which is past the end if something is missing. */
    int firstError() {
        return valid ? 0 : at + 1;
    }

    /** A field that was left empty, with blanks or with nulls, is zero. */
    BigDecimal value() {
        if (valid) {
            BigDecimal value = new BigDecimal(digits.toString()).movePointLeft(scale);
            return negative ? value.negate() : value;
        }
        if (text.chars().allMatch(character -> character == ' ' || character == 0)) {
            return BigDecimal.ZERO;
        }
        // The text is a user's data, which does not belong in the log.
        throw new IllegalArgumentException("its argument is not a number; the fault is at character " + firstError());
    }

    private boolean atEnd() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at == text.length();
    }

    private boolean accept(String expected) {
        boolean found = !atEnd() && text.regionMatches(true, at, expected, 0, expected.length());
        at += found ? expected.length() : 0;
        return found;
    }

    private boolean sign() {
        negative = accept("-");
        return negative || accept("+");
    }

    private boolean trailingSign() {
        if (sign()) {
            return true;
        }
        String second = accept("C") ? "R" : accept("D") ? "B" : "";
        negative = !second.isEmpty();
        boolean whole = text.regionMatches(true, at, second, 0, second.length());
        at += whole ? second.length() : 0;
        return whole;
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private boolean mantissa() {
        boolean afterPoint = false;
        for (boolean more = !atEnd(); more && at < text.length(); at += more ? 1 : 0) {
            char next = text.charAt(at);
            if (isDigit(at)) {
                if (digits.length() == MOST_DIGITS) {
                    return false;
                }
                digits.append(next);
                scale += afterPoint ? 1 : 0;
            } else if (next == point && !afterPoint) {
                afterPoint = true;
            } else {
                more = next == separator && !currency.isEmpty() && !afterPoint && !digits.isEmpty() && isDigit(at + 1);
            }
        }
        return !digits.isEmpty();
    }

    private boolean exponent() {
        if (!accept("E")) {
            return true;
        }
        boolean below = accept("-");
        if (!below) {
            accept("+");
        }
        int start = atEnd() ? text.length() : at;
        while (isDigit(at) && at - start < MOST_EXPONENT_DIGITS) {
            at++;
        }
        if (at > start) {
            scale += (below ? 1 : -1) * Integer.parseInt(text, start, at, 10);
        }
        return at > start;
    }
}
