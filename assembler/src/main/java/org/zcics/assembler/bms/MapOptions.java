package org.zcics.assembler.bms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.bms.ExtendedAttribute;
import org.zcics.runtime.datastream.Wcc;
import org.zcics.runtime.text.CodePage;

/**
 * The operands that DFHMSD sets for all maps, and that DFHMDI may override for one.
 *
 * @param separate STORAGE=AUTO: each symbolic map has storage of its own, and does not overlay the first
 * @param plain EXTATT=NO was written, so extended attributes are dropped
 * @param extended the extended attributes of a field that gives none
 */
record MapOptions(
        boolean input,
        boolean output,
        boolean separate,
        boolean prefixed,
        int controls,
        boolean locatesCursor,
        boolean plain,
        List<ExtendedAttribute> programAttributes,
        long extended) {
    static final MapOptions DEFAULTS = new MapOptions(false, true, false, false, 0, false, false, List.of(), 0);

    /** The printer options are for no display, and so add no bit. */
    private static final Map<String, Integer> CONTROLS = Map.of(
            "FREEKB",
            Wcc.RESTORE_KEYBOARD,
            "ALARM",
            Wcc.ALARM,
            "FRSET",
            Wcc.RESET_MODIFIED,
            "PRINT",
            0,
            "L40",
            0,
            "L64",
            0,
            "L80",
            0,
            "HONEOM",
            0);

    private static final List<String> ATTRIBUTE_NAMES =
            Arrays.stream(ExtendedAttribute.values()).map(Enum::name).toList();

    MapOptions overriddenBy(Macro macro, Dialect dialect, CodePage codePage) {
        checkRest(macro);
        Optional<String> mode = macro.choice("MODE", Set.of("IN", "OUT", "INOUT"));
        boolean automatic = macro.choice("STORAGE", Set.of("AUTO")).isPresent();
        Optional<String> extendedUse = macro.choice("EXTATT", Set.of("YES", "NO", "MAPONLY"));
        boolean listed = !macro.choices("MAPATTS", ATTRIBUTE_NAMES).isEmpty() || macro.has("DSATTS");
        return new MapOptions(
                mode.map(word -> word.startsWith("IN")).orElse(input),
                mode.map(word -> word.endsWith("OUT")).orElse(output),
                separate || automatic,
                macro.yesOrNo("TIOAPFX").orElse(prefixed || (automatic && dialect == Dialect.IBM)),
                macro.has("CTRL")
                        ? FieldAttributes.combine(macro.choices("CTRL", CONTROLS.keySet()), CONTROLS)
                        : controls,
                macro.yesOrNo("CURSLOC").orElse(locatesCursor),
                !listed && extendedUse.map("NO"::equals).orElse(plain),
                macro.has("DSATTS")
                        ? macro.choices("DSATTS", ATTRIBUTE_NAMES).stream()
                                .map(ExtendedAttribute::valueOf)
                                .distinct()
                                .sorted()
                                .toList()
                        : extendedUse
                                .map(use -> impliedAttributes(use, dialect))
                                .orElse(programAttributes),
                FieldAttributes.extended(macro, extended, codePage));
    }

    private static List<ExtendedAttribute> impliedAttributes(String extendedUse, Dialect dialect) {
        if (!extendedUse.equals("YES")) {
            return List.of();
        }
        return dialect == Dialect.ZCICS
                ? List.of(ExtendedAttribute.COLOR)
                : List.of(
                        ExtendedAttribute.COLOR,
                        ExtendedAttribute.PS,
                        ExtendedAttribute.HILIGHT,
                        ExtendedAttribute.VALIDN);
    }

    /** Both kinds of map are always made, in both languages, so TYPE and LANG choose nothing. */
    private static void checkRest(Macro macro) {
        if (!macro.text("TYPE").startsWith("&")) {
            macro.choice("TYPE", Set.of("MAP", "DSECT"));
        }
        macro.choice("LANG", Set.of("ASM", "COBOL", "COBOL2", "PLI", "C"));
        macro.exclude("STORAGE", "BASE");
        if (macro.choice("DATA", Set.of("FIELD", "BLOCK")).equals(Optional.of("BLOCK"))) {
            macro.report(Codes.UNSUPPORTED, "DATA", "DATA=BLOCK is not supported; use DATA=FIELD");
        }
        for (String keyword : List.of("PARTN", "LDC", "HTAB", "VTAB", "FLDSEP")) {
            if (macro.has(keyword)) {
                macro.report(Codes.IGNORED, keyword, keyword + " has no effect on a 3270 display without partitions");
            }
        }
    }
}
