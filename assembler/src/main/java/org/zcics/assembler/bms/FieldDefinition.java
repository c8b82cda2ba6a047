package org.zcics.assembler.bms;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.zcics.assembler.source.Operands;
import org.zcics.runtime.bms.MapField;
import org.zcics.runtime.bms.Placement;
import org.zcics.runtime.text.CodePage;

/** Reads what one DFHMDF says about its data: place, length, initial value, pictures and justification. */
final class FieldDefinition {
    /** The most that the 3270's 14-bit buffer address can span. */
    private static final int LONGEST_FIELD = 16_383;

    /** In a two-byte XINIT, says that the other byte fills the field. */
    private static final byte FILL_MARK = (byte) 0xFF;

    private final Macro macro;
    private final int position;
    private final Picture input;
    private final Picture output;
    private final int length;
    private final byte[] initial;
    private final boolean rightJustified;
    private final boolean zeroFilled;

    /** {@code nextPosition} is where the field stands if it has no POS. */
    FieldDefinition(Macro macro, Placement placement, int nextPosition, CodePage codePage) {
        this.macro = macro;
        position = readPosition(macro, placement).orElse(nextPosition);
        input = Picture.read(macro, "PICIN");
        output = Picture.read(macro, "PICOUT");
        byte[] given = readInitial(macro, codePage);
        length = readLength(macro, given.length, input, output);
        initial = fit(macro, given, length);

        List<String> words = macro.choices("JUSTIFY", Set.of("LEFT", "RIGHT", "BLANK", "ZERO"));
        Optional<Boolean> right =
                macro.oneOf("JUSTIFY", words, Set.of("LEFT", "RIGHT")).map("RIGHT"::equals);
        Optional<Boolean> zero =
                macro.oneOf("JUSTIFY", words, Set.of("BLANK", "ZERO")).map("ZERO"::equals);
        rightJustified = right.or(() -> zero).orElse(macro.words("ATTRB").contains("NUM"));
        zeroFilled = zero.orElse(rightJustified);
        macro.choice("CASE", Set.of("MIXED"));
    }

    private static OptionalInt readPosition(Macro macro, Placement map) {
        List<String> parts = Operands.sublist(macro.text("POS"));
        if (parts.size() == 1) {
            return macro.number("POS", "in this map POS", parts.get(0), 0, map.rows() * map.columns() - 1);
        } else if (parts.size() == 2) {
            OptionalInt row = macro.number("POS", "in this map the line of POS", parts.get(0), 1, map.rows());
            OptionalInt column = macro.number("POS", "in this map the column of POS", parts.get(1), 1, map.columns());
            return OptionalInt.of((row.orElse(1) - 1) * map.columns() + column.orElse(1) - 1);
        } else if (!parts.isEmpty()) {
            macro.report(Codes.BAD_VALUE, "POS", "POS must be an offset or (line,column)");
        }
        return OptionalInt.empty();
    }

    private static byte[] readInitial(Macro macro, CodePage codePage) {
        macro.exclude("INITIAL", "XINIT");
        if (macro.has("GINIT")) {
            macro.report(Codes.UNSUPPORTED, "GINIT", "GINIT is not supported; give the bytes with XINIT");
        } else if (macro.has("INITIAL")) {
            String quoted = macro.text("INITIAL");
            String text = Operands.unquote(quoted);
            OptionalInt foreign = text.codePoints()
                    .filter(c -> !Character.isBmpCodePoint(c) || !codePage.canEncode((char) c))
                    .findFirst();
            if (text.equals(quoted)) {
                macro.report(Codes.BAD_VALUE, "INITIAL", "the text of INITIAL must be in quotes");
            } else if (foreign.isPresent()) {
                String character = Character.toString(foreign.getAsInt());
                macro.report(Codes.BAD_VALUE, "INITIAL", "code page " + codePage + " has no character " + character);
            } else {
                return codePage.encode(text);
            }
        } else if (macro.has("XINIT")) {
            String digits = Operands.unquote(macro.text("XINIT"));
            if (digits.length() % 2 == 0 && digits.chars().allMatch(HexFormat::isHexDigit)) {
                return HexFormat.of().parseHex(digits);
            }
            macro.report(Codes.BAD_VALUE, "XINIT", "XINIT must be pairs of hexadecimal digits");
        }
        return new byte[0];
    }

    private static int readLength(Macro macro, int initialLength, Picture input, Picture output) {
        int least = macro.name().isEmpty() ? 0 : 1;
        int implied = input.length().orElse(output.length().orElse(initialLength));
        if (!macro.has("LENGTH") && (implied < least || implied > LONGEST_FIELD)) {
            macro.report(Codes.MISSING_OPERAND, "this field needs a LENGTH from 1 to " + LONGEST_FIELD);
        }
        int length = macro.number("LENGTH", least, LONGEST_FIELD).orElse(Math.min(implied, LONGEST_FIELD));
        checkPicture(macro, "PICIN", input, length);
        checkPicture(macro, "PICOUT", output, length);
        return length;
    }

    private static void checkPicture(Macro macro, String keyword, Picture picture, int length) {
        int described = picture.length().orElse(length);
        if (described != length) {
            macro.report(
                    Codes.BAD_PICTURE,
                    keyword,
                    keyword + " describes " + described + " bytes, but the field has " + length);
        }
    }

    private static byte[] fit(Macro macro, byte[] given, int length) {
        if (macro.has("XINIT") && given.length == 2 && given[0] == FILL_MARK && length > 2) {
            byte[] filled = new byte[length];
            Arrays.fill(filled, given[1]);
            return filled;
        }
        if (IntStream.range(length, given.length).anyMatch(at -> given[at] != CodePage.SPACE)) {
            String keyword = macro.has("XINIT") ? "XINIT" : "INITIAL";
            macro.report(
                    Codes.TRUNCATED,
                    keyword,
                    keyword + " has " + given.length + " bytes and is cut to the LENGTH, " + length);
        }
        return Arrays.copyOf(given, Math.min(given.length, length));
    }

    int position() {
        return position;
    }

    int length() {
        return length;
    }

    boolean rightJustified() {
        return rightJustified;
    }

    boolean zeroFilled() {
        return zeroFilled;
    }

    MapField.Part partAt(int place) {
        return new MapField.Part(place, length, initial, input.editPattern(), output.editPattern());
    }

    /** {@code inherited} is the NOLABEL of the map. */
    SymbolicMap.Item item(String inherited) {
        String letters = macro.has("NOLABEL") ? String.join("", macro.words("NOLABEL")) : inherited;
        return new SymbolicMap.Item(macro.name(), length, input, output, letters.replaceAll("[^ACFLO]", ""));
    }
}
