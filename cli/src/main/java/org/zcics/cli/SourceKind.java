package org.zcics.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** What a file is, going by its extension. */
enum SourceKind {
    /** A program, a mapset or a table: only its content tells. */
    ASSEMBLER,
    COBOL,
    MAPSET,
    DEFINITIONS,
    LOAD_MODULE,
    /** A macro or a copy book, which is read only if a source names it. */
    MEMBER,
    JAR,
    OTHER;

    static final String EXTENSIONS = ".mlc .asm .hlasm .bms .csd .ams .390";

    boolean isProgramSource() {
        return this == ASSEMBLER || this == COBOL;
    }

    static SourceKind of(Path file) {
        return switch (StringUtils.substringAfterLast(fileName(file), '.').toLowerCase(Locale.ROOT)) {
            case "mlc", "asm", "hlasm" -> ASSEMBLER;
            case "cbl", "cob" -> COBOL;
            case "bms" -> MAPSET;
            case "csd", "ams" -> DEFINITIONS;
            case "390" -> LOAD_MODULE;
            case "mac", "cpy", "cpz" -> MEMBER;
            case "jar" -> JAR;
            default -> OTHER;
        };
    }

    /** The name that a program in this file takes. */
    static String memberName(Path file) {
        return StringUtils.substringBeforeLast(fileName(file), ".").toUpperCase(Locale.ROOT);
    }

    private static String fileName(Path file) {
        return String.valueOf(file.getFileName());
    }
}
