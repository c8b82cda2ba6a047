package org.zcics.assembler.bms;

import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.zcics.assembler.source.Operands;

/**
 * A PICIN or PICOUT. At most one of its two forms is not empty.
 *
 * @param cobol a quoted picture, which only goes into the COBOL symbolic map
 * @param editWord the hexadecimal digits of a zCICS edit word, which SEND MAP or RECEIVE MAP applies
 */
record Picture(String cobol, String editWord) {
    static final Picture NONE = new Picture("", "");

    private static final Pattern SYMBOL = Pattern.compile("\\G(CR|DB|[ABPSVXZE90/,.+*$-])(?:\\((\\d{1,5})\\))?");
    private static final int LONGEST_COBOL_PICTURE = 50;
    private static final int MOST_DIGITS = 31;

    static Picture read(Macro macro, String keyword) {
        if (!macro.has(keyword)) {
            return NONE;
        }
        String text = macro.text(keyword).toUpperCase(Locale.ROOT);
        Picture picture = text.startsWith("'") ? new Picture(Operands.unquote(text), "") : new Picture("", text);
        String fault = macro.name().isEmpty() ? "needs a field with a name" : picture.fault();
        if (fault.isEmpty()) {
            return picture;
        }
        macro.report(Codes.BAD_PICTURE, keyword, keyword + " " + fault);
        return NONE;
    }

    private String fault() {
        if (editWord.isEmpty()) {
            return cobol.length() > LONGEST_COBOL_PICTURE || length().isEmpty() ? "is not a COBOL picture" : "";
        } else if (editWord.length() % 2 != 0 || !editWord.chars().allMatch(HexFormat::isHexDigit)) {
            return "must be a COBOL picture in quotes, or an edit word in pairs of hexadecimal digits";
        } else if (!editWord.matches("(40|5C|5B|4D).*")) {
            return "must start with 40, 5C, 5B or 4D";
        }
        int digits = 0;
        for (int at = 2; at < editWord.length(); at += 2) {
            String pair = editWord.substring(at, at + 2);
            if (!pair.matches("20|21|4B|6B")) {
                return "can hold only 20, 21, 4B and 6B after its first byte, not " + pair;
            }
            digits += pair.startsWith("2") ? 1 : 0;
        }
        return digits % 2 == 1 && digits <= MOST_DIGITS
                ? ""
                : "needs an odd number of digit positions (20 and 21), at most " + MOST_DIGITS + ", not " + digits;
    }

    /** How many bytes the picture describes; empty if there is none, or it cannot be read. */
    OptionalInt length() {
        if (!editWord.isEmpty()) {
            return OptionalInt.of(editWord.length() / 2);
        }
        int length = 0;
        int end = 0;
        for (Matcher symbol = SYMBOL.matcher(cobol); symbol.find(); end = symbol.end()) {
            int width = "PSV".contains(symbol.group(1)) ? 0 : symbol.group(1).length();
            length += width * (symbol.group(2) == null ? 1 : Integer.parseInt(symbol.group(2)));
        }
        return end == cobol.length() && length > 0 ? OptionalInt.of(length) : OptionalInt.empty();
    }

    byte[] editPattern() {
        return HexFormat.of().parseHex(editWord);
    }
}
