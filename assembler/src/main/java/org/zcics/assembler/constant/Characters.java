package org.zcics.assembler.constant;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.OptionalInt;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Operands;
import org.zcics.runtime.text.CodePage;

/** Source characters as the bytes of the program's code page. */
public final class Characters {
    private final CodePage codePage;

    public Characters(CodePage codePage) {
        this.codePage = codePage;
    }

    public byte[] encode(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (!codePage.canEncode(text.charAt(index))) {
                throw Fault.CHARACTER.because(missing(text, index, codePage.name())
                        + "; choose another with --codepage, or write the byte in hexadecimal");
            }
        }
        return codePage.encode(text);
    }

    private static String missing(String text, int index, String codePageName) {
        int character = text.codePointAt(index);
        return String.format(
                Locale.ROOT,
                "the character %s (U+%04X) is not in the code page %s",
                Character.toString(character),
                character,
                codePageName);
    }

    /** As a constant of type C, CE, CA or CU holds it. */
    byte[] encode(String text, ConstantType type) {
        if (type == ConstantType.CA) {
            for (int index = 0; index < text.length(); index++) {
                if (text.charAt(index) > 0xFF) {
                    throw Fault.CHARACTER.because(missing(text, index, "ISO 8859-1"));
                }
            }
            return text.getBytes(StandardCharsets.ISO_8859_1);
        }
        return type == ConstantType.CU ? text.getBytes(StandardCharsets.UTF_16BE) : encode(text);
    }

    public String decode(byte[] bytes) {
        return codePage.decode(bytes);
    }

    /** As conditional assembly compares: a shorter string is less, and equal lengths go by the EBCDIC order. */
    public int compare(String left, String right) {
        if (left.length() != right.length()) {
            return Integer.compare(left.length(), right.length());
        }
        for (int index = 0; index < left.length(); index++) {
            char first = left.charAt(index);
            char second = right.charAt(index);
            if (first != second) {
                int order = Byte.compareUnsigned(codePage.encode(first), codePage.encode(second));
                return order != 0 ? order : Character.compare(first, second);
            }
        }
        return 0;
    }

    /** The value of text such as {@code 12}, {@code X'1F'}, {@code B'101'} or {@code C'AB'}; empty for other text. */
    public OptionalInt selfDefiningTerm(String text) {
        if (!text.isEmpty() && Operands.isDigit(text.charAt(0))) {
            return digits(text, 10, Integer.MAX_VALUE);
        }
        int quote = text.indexOf('\'');
        if (quote < 1 || quote > 2 || text.length() < quote + 3 || !text.endsWith("'")) {
            return OptionalInt.empty();
        }
        String body = text.substring(quote + 1, text.length() - 1);
        ConstantType type = ConstantType.named(text.substring(0, quote).toUpperCase(Locale.ROOT));
        if (type == ConstantType.X || type == ConstantType.B) {
            return digits(body, type == ConstantType.X ? 16 : 2, 0xFFFF_FFFFL);
        }
        if (type == null || type.letter() != 'C' || body.replace("''", "").indexOf('\'') >= 0) {
            return OptionalInt.empty();
        }
        byte[] bytes = encode(Operands.unquote(text.substring(quote)), type);
        int value = 0;
        for (byte next : bytes) {
            value = value << Byte.SIZE | (next & 0xFF);
        }
        return bytes.length <= Integer.BYTES ? OptionalInt.of(value) : OptionalInt.empty();
    }

    private static OptionalInt digits(String text, int radix, long maximum) {
        long value = 0;
        for (int index = 0; index < text.length(); index++) {
            int digit = text.charAt(index) < 0x80 ? Character.digit(text.charAt(index), radix) : -1;
            value = value * radix + digit;
            if (digit < 0 || value > maximum) {
                return OptionalInt.empty();
            }
        }
        return OptionalInt.of((int) value);
    }
}
