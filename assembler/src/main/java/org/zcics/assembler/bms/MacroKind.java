package org.zcics.assembler.bms;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.zcics.runtime.bms.ExtendedAttribute;

/** The three BMS macros and their operands. Each also takes the extended attributes. */
enum MacroKind {
    DFHMSD("TYPE MODE LANG STORAGE BASE CTRL CURSLOC EXTATT DSATTS MAPATTS TIOAPFX DATA OBFMT FLDSEP PARTN"
            + " TERM SUFFIX DSECT FOLD TRIGRAPH LDC HTAB VTAB"),
    DFHMDI("TYPE MODE LANG STORAGE CTRL CURSLOC EXTATT DSATTS MAPATTS TIOAPFX DATA OBFMT FLDSEP PARTN"
            + " SIZE LINE COLUMN JUSTIFY HEADER TRAILER FIELDS NOLABEL"),
    DFHMDF("POS LENGTH ATTRB JUSTIFY INITIAL XINIT GINIT PICIN PICOUT OCCURS GRPNAME CASE NOLABEL");

    @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf makes it unmodifiable.
    private final Set<String> keywords;

    MacroKind(String own) {
        Set<String> all = new HashSet<>(List.of(own.split(" ")));
        for (ExtendedAttribute attribute : ExtendedAttribute.values()) {
            all.add(attribute.name());
        }
        keywords = Set.copyOf(all);
    }

    static Optional<MacroKind> of(String operation) {
        for (MacroKind kind : values()) {
            if (kind.name().equals(operation)) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    Set<String> keywords() {
        return keywords;
    }
}
