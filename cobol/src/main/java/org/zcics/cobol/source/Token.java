package org.zcics.cobol.source;

import org.zcics.assembler.source.Position;

/**
 * A word, literal, picture string or separator. Separator commas and semicolons make no token.
 *
 * @param areaA whether it starts in Area A; in free form, whether it starts its line
 * @param spaced whether a blank or the start of a line comes before it
 */
public record Token(Kind kind, String text, Position position, boolean areaA, boolean spaced) {
    /** What a token is, and what its text holds. */
    public enum Kind {
        /** In upper case. */
        WORD,
        /** With its sign and exponent, if any; the decimal point is always a period. */
        NUMBER,
        /** The characters between the quotes. */
        STRING,
        /** An even number of hexadecimal digits. */
        HEX,
        /** A national, DBCS or UTF-8 literal. */
        NATIONAL,
        /** In upper case. */
        PICTURE,
        /** A parenthesis, colon or operator. */
        SYMBOL,
        PERIOD,
        /** Follows the last token. */
        END
    }

    /** Whether this is that word, symbol or period. */
    public boolean is(String expected) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL || kind == Kind.PERIOD) && text.equals(expected);
    }

    /** Another token in this one's place. */
    public Token with(Kind newKind, String newText) {
        return new Token(newKind, newText, position, areaA, spaced);
    }

    /** As a message names it. */
    @Override
    public String toString() {
        return switch (kind) {
            case STRING, NATIONAL -> "'" + text + "'";
            case HEX -> "X'" + text + "'";
            case PERIOD -> "a period";
            case END -> "the end of the source";
            default -> text;
        };
    }
}
