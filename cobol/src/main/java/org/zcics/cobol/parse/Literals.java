package org.zcics.cobol.parse;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Text;
import org.zcics.cobol.model.Settings;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.text.CodePage;

/** Reads a literal or a figurative constant. */
record Literals(Tokens tokens, SpecialNames names, Settings settings) {
    private static final Pattern FIGURATIVE = Pattern.compile("ZEROE?S|ZERO|(SPACE|HIGH-VALUE|LOW-VALUE|QUOTE|NULL)S?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)(E[-+]?[0-9]{1,2})?");

    static boolean isAt(Tokens tokens, SpecialNames names) {
        Token token = tokens.peek();
        return switch (token.kind()) {
            case NUMBER, STRING, HEX, NATIONAL -> true;
            case WORD ->
                token.is("ALL")
                        || FIGURATIVE.matcher(token.text()).matches()
                        || names.characters.containsKey(token.text());
            default -> false;
        };
    }

    Operand read() {
        if (!isAt(tokens, names)) {
            throw tokens.expected("a literal");
        }
        Token token = tokens.take();
        return switch (token.kind()) {
            case NUMBER -> number(token);
            case STRING, HEX -> text(token);
            case NATIONAL -> throw Tokens.unsupported(token.position(), "a national, DBCS or UTF-8 literal");
            default -> token.is("ALL") ? repeated() : figurative(token.text());
        };
    }

    private Operand number(Token token) {
        String mantissa = StringUtils.substringBefore(token.text(), 'E');
        int digits = StringUtils.getDigits(mantissa).length();
        if (digits > settings.mostDigits() || !NUMBER.matcher(token.text()).matches()) {
            throw new SyntaxError(
                    Codes.LIMIT,
                    token.position(),
                    "the limit is 18 digits in a number, or 31 with CBL ARITH(EXTEND), and 2 in its exponent");
        }
        BigDecimal value = new BigDecimal(token.text());
        return mantissa.equals(token.text())
                ? Numeral.of(value, digits, mantissa.startsWith("+") || mantissa.startsWith("-"))
                : new Numeral(value, FieldType.DECIMAL);
    }

    private Operand text(Token first) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(encode(first));
        while (tokens.accept("&")) {
            if (!tokens.at(Token.Kind.STRING) && !tokens.at(Token.Kind.HEX)) {
                throw tokens.expected("an alphanumeric literal");
            }
            bytes.writeBytes(encode(tokens.take()));
        }
        if (bytes.size() == 0) {
            tokens.report(Codes.DOUBTFUL, first.position(), "an empty literal is taken for one space");
            bytes.write(CodePage.SPACE);
        }
        return new Text(new Bytes(bytes.toByteArray()));
    }

    private byte[] encode(Token token) {
        if (token.kind() == Token.Kind.HEX) {
            return HexFormat.of().parseHex(token.text());
        }
        for (int at = 0; at < token.text().length(); at++) {
            if (!settings.codePage().canEncode(token.text().charAt(at))) {
                throw new SyntaxError(
                        Codes.OPERAND,
                        token.position(),
                        String.format(
                                "the character U+%04X is not in the code page %s",
                                token.text().codePointAt(at), settings.codePage()));
            }
        }
        return settings.codePage().encode(token.text());
    }

    private Operand repeated() {
        if (tokens.at("ALL") || tokens.at(Token.Kind.NUMBER)) {
            throw tokens.expected("an alphanumeric literal");
        }
        Operand literal = read();
        return literal instanceof Text text ? new Figurative(text.bytes(), false) : literal;
    }

    private Operand figurative(String word) {
        Bytes symbolic = names.characters.get(word);
        if (symbolic != null) {
            return new Figurative(symbolic, false);
        }
        SpecialNames.Alphabet order = names.collatingSequence;
        return switch (word.charAt(0)) {
            case 'Z' -> Figurative.ZERO;
            case 'S' -> Figurative.SPACE;
            case 'N' -> new Operand.Null();
            case 'H' -> new Figurative(Bytes.of(order == null ? 0xFF : order.highest()), false);
            case 'L' -> new Figurative(Bytes.of(order == null ? 0 : order.lowest()), false);
            default -> new Figurative(Bytes.of(settings.codePage().encode(settings.quote())), false);
        };
    }
}
