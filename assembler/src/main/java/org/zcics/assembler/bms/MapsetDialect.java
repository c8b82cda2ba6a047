package org.zcics.assembler.bms;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.zcics.runtime.application.Dialect;

/** Tells from its forms whether a mapset was written for IBM's BMS. */
final class MapsetDialect {
    private static final List<String> IBM_KEYWORDS =
            List.of("HILIGHT", "VALIDN", "OUTLINE", "PS", "SOSI", "TRANSP", "BASE", "CASE", "SUFFIX", "DATA");

    private MapsetDialect() {}

    /** zCICS keeps its mapsets in {@code .mlc} files, so in any other a form with two meanings has IBM's. */
    static Dialect of(List<Macro> macros, boolean mlcFile, Dialect requested) {
        boolean ibm = macros.stream().anyMatch(MapsetDialect::isIbmOnly)
                || (!mlcFile
                        && macros.stream().anyMatch(MapsetDialect::hasTwoMeanings)
                        && macros.stream().noneMatch(macro -> macro.has("NOLABEL")));
        return ibm ? Dialect.IBM : requested;
    }

    private static boolean isIbmOnly(Macro macro) {
        List<String> attributes = macro.words("ATTRB");
        return IBM_KEYWORDS.stream().anyMatch(macro::has)
                || macro.text("TYPE").startsWith("&")
                || Stream.of("DSATTS", "MAPATTS")
                        .flatMap(keyword -> macro.words(keyword).stream())
                        .anyMatch(word -> !word.equals("COLOR"))
                || (macro.name().isEmpty() && (attributes.contains("UNPROT") || attributes.contains("FSET")));
    }

    private static boolean hasTwoMeanings(Macro macro) {
        return macro.words("EXTATT").contains("YES")
                || (macro.has("STORAGE") && !macro.has("TIOAPFX"))
                || (macro.has("ATTRB") && Collections.disjoint(macro.words("ATTRB"), FieldAttributes.PROTECTION));
    }
}
