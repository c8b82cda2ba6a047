package org.zcics.assembler.source;

import java.util.Locale;

/** A parser's place in an operand field. */
public final class Cursor {
    /** What {@link #peek} gives beyond the end. */
    public static final char END = '\uFFFF';

    private final String text;
    private int offset;
    private int depth;

    public Cursor(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    public int offset() {
        return offset;
    }

    public void moveTo(int newOffset) {
        offset = newOffset;
    }

    public boolean atEnd() {
        return offset >= text.length();
    }

    public char peek() {
        return peek(0);
    }

    public char peek(int ahead) {
        return offset + ahead < text.length() ? text.charAt(offset + ahead) : END;
    }

    public char next() {
        char c = peek();
        offset++;
        return c;
    }

    public boolean take(char wanted) {
        boolean found = peek() == wanted;
        offset += found ? 1 : 0;
        return found;
    }

    /** Takes {@code letter}, which is given in upper case, in either case. */
    public boolean takeLetter(char letter) {
        return take(letter) || take(Character.toLowerCase(letter));
    }

    public void expect(char wanted) {
        if (!take(wanted)) {
            throw expected("'" + wanted + "'");
        }
    }

    public void expectEnd() {
        if (peek() == ',') {
            throw Fault.OPERAND_COUNT.because(offset, "there are too many operands");
        }
        if (!atEnd()) {
            throw expected("the end of the operands");
        }
    }

    /** Takes an opening parenthesis, and counts it against the nesting limit until {@link #close}. */
    public void open() {
        expect('(');
        Limit.NESTING.check(++depth);
    }

    public void close() {
        expect(')');
        depth--;
    }

    public void skipBlanks() {
        while (peek() == ' ') {
            offset++;
        }
    }

    public FaultException expected(String what) {
        String found = atEnd()
                ? "but the operands end here"
                : "but found "
                        + (peek() == ' ' ? "a blank" : text.substring(offset, Math.min(text.length(), offset + 20)));
        return Fault.SYNTAX.because(Math.min(offset, text.length()), "expected " + what + ", " + found);
    }

    /** Takes a run of letters and digits, which may be empty, and gives it in upper case. */
    public String word() {
        int start = offset;
        offset = Operands.symbolEnd(text, start);
        return offset == start ? "" : text.substring(start, offset).toUpperCase(Locale.ROOT);
    }

    /** Takes a symbol, and gives it in upper case. */
    public String symbol() {
        int start = offset;
        if (!Operands.isSymbolStart(peek())) {
            throw expected("a symbol");
        }
        String symbol = word();
        if (symbol.length() > Operands.LONGEST_SYMBOL) {
            throw Fault.NAME.because(start, "a symbol may have at most " + Operands.LONGEST_SYMBOL + " characters");
        }
        return symbol;
    }

    /** Takes an unsigned decimal number of up to 31 bits. */
    public int number() {
        int start = offset;
        long value = 0;
        while (Operands.isDigit(peek())) {
            value = value * 10 + next() - '0';
            if (value > Integer.MAX_VALUE + (start > 0 && text.charAt(start - 1) == '-' ? 1L : 0L)) {
                throw Fault.OVERFLOW.because(start, "a decimal term may be at most " + Integer.MAX_VALUE);
            }
        }
        return (int) value;
    }

    /** Takes a quoted string, and gives what stands between its quotes, with pairs still doubled. */
    public String quoted() {
        return quoted('\'');
    }

    public String quoted(char quote) {
        int start = offset;
        expect(quote);
        do {
            offset = text.indexOf(quote, offset) + 1;
            if (offset == 0) {
                throw Fault.SYNTAX.because(start, "the closing quote is missing; a statement ends at column 71");
            }
        } while (take(quote));
        return text.substring(start + 1, offset - 1);
    }
}
