package org.zcics.assembler.bms;

import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.zcics.assembler.source.Operands;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.bms.ExtendedAttribute;
import org.zcics.runtime.datastream.Attribute;
import org.zcics.runtime.text.CodePage;

/** Turns ATTRB and the extended attribute operands into 3270 values. */
final class FieldAttributes {
    static final Set<String> PROTECTION = Set.of("ASKIP", "PROT", "UNPROT");

    private static final Map<String, Integer> BASIC = Map.of(
            "ASKIP", Attribute.SKIP,
            "PROT", Attribute.PROTECTED,
            "UNPROT", 0,
            "NUM", Attribute.NUMERIC,
            "ALPHA", 0,
            "BRT", Attribute.BRIGHT,
            "NORM", 0,
            "DRK", Attribute.DARK,
            "FSET", Attribute.MODIFIED);
    private static final Set<String> BASIC_WORDS =
            Set.of("ASKIP", "PROT", "UNPROT", "NUM", "ALPHA", "BRT", "NORM", "DRK", "FSET", "DET", "IC");

    /** IBM's macro accepts these and merges their bits, so the first of each pair wins. */
    private static final List<List<String>> CONTRADICTIONS = List.of(
            List.of("ASKIP", "UNPROT"),
            List.of("PROT", "UNPROT"),
            List.of("NUM", "ALPHA"),
            List.of("ASKIP", "ALPHA"),
            List.of("DRK", "BRT"),
            List.of("DRK", "NORM"),
            List.of("BRT", "NORM"));

    private static final Map<String, Integer> COLORS = Map.of(
            "DEFAULT",
            0,
            "BLUE",
            Attribute.BLUE,
            "RED",
            Attribute.RED,
            "PINK",
            Attribute.PINK,
            "GREEN",
            Attribute.GREEN,
            "TURQUOISE",
            Attribute.TURQUOISE,
            "YELLOW",
            Attribute.YELLOW,
            "WHITE",
            Attribute.WHITE,
            "NEUTRAL",
            Attribute.WHITE);
    private static final Map<String, Integer> HIGHLIGHTS =
            Map.of("OFF", 0, "BLINK", Attribute.BLINK, "REVERSE", Attribute.REVERSE, "UNDERLINE", Attribute.UNDERSCORE);
    private static final Map<String, Integer> VALIDATIONS = Map.of("MUSTFILL", 4, "MUSTENTER", 2, "TRIGGER", 1);
    private static final Map<String, Integer> OUTLINES =
            Map.of("BOX", 0x0F, "LEFT", 8, "OVER", 4, "RIGHT", 2, "UNDER", 1);

    private FieldAttributes() {}

    static int basic(Macro macro, Dialect dialect) {
        List<String> words = macro.choices("ATTRB", BASIC_WORDS);
        for (List<String> pair : CONTRADICTIONS) {
            if (words.containsAll(pair)) {
                macro.report(
                        Codes.IGNORED, "ATTRB", pair.get(1) + " is ignored, since the field is also " + pair.get(0));
            }
        }
        boolean skips = Collections.disjoint(words, PROTECTION) && (dialect == Dialect.ZCICS || !macro.has("ATTRB"));
        int bits = combine(words, BASIC) | (skips ? Attribute.SKIP : 0);
        // A bright field is always detectable, and a dark one cannot be.
        return words.contains("DET") && (bits & Attribute.DARK) == 0 ? bits | Attribute.DETECTABLE : bits;
    }

    /** {@code inherited}, overridden by the extended attributes that {@code macro} gives. */
    static long extended(Macro macro, long inherited, CodePage codePage) {
        long values = inherited;
        for (ExtendedAttribute attribute : ExtendedAttribute.values()) {
            if (macro.has(attribute.name())) {
                values = attribute.set(values, value(macro, attribute, codePage));
            }
        }
        return values;
    }

    private static int value(Macro macro, ExtendedAttribute attribute, CodePage codePage) {
        String keyword = attribute.name();
        return switch (attribute) {
            case COLOR ->
                macro.choice(keyword, COLORS.keySet()).map(COLORS::get).orElse(0);
            case HILIGHT ->
                macro.choice(keyword, HIGHLIGHTS.keySet()).map(HIGHLIGHTS::get).orElse(0);
            case VALIDN -> combine(macro.choices(keyword, VALIDATIONS.keySet()), VALIDATIONS);
            case OUTLINE -> combine(macro.choices(keyword, OUTLINES.keySet()), OUTLINES);
            case SOSI -> macro.yesOrNo(keyword).orElse(false) ? 1 : 0;
            case TRANSP -> macro.yesOrNo(keyword).orElse(true) ? 0 : 0xFF;
            case PS -> symbolSet(macro, codePage);
        };
    }

    private static int symbolSet(Macro macro, CodePage codePage) {
        String text = macro.text("PS");
        String character = Operands.unquote(text);
        if (text.matches("[Xx]'\\p{XDigit}{2}'")) {
            return HexFormat.fromHexDigits(text, 2, 4);
        } else if (character.length() == 1) {
            return codePage.encode(character)[0] & 0xFF;
        } else if (!text.equalsIgnoreCase("BASE")) {
            macro.report(Codes.BAD_VALUE, "PS", "PS must be BASE, one character or X'nn', not " + text);
        }
        return 0;
    }

    static int combine(List<String> words, Map<String, Integer> bits) {
        return words.stream().mapToInt(word -> bits.getOrDefault(word, 0)).reduce(0, (left, right) -> left | right);
    }
}
