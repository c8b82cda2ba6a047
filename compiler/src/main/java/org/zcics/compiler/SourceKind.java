package org.zcics.compiler;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** What a file is, going by its extension. */
public enum SourceKind {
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

    public static final String EXTENSIONS = ".mlc .asm .hlasm .cbl .cob .bms .csd .ams .390";

    public boolean isProgramSource() {
        return this == ASSEMBLER || this == COBOL;
    }

    public static SourceKind of(Path file) {
        return switch (extension(file)) {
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

    /** Whether a compilation could read this file of a folder: a library has members under more names than these. */
    public static boolean mayBeCompiled(Path file) {
        return switch (of(file)) {
            case JAR -> false;
            case OTHER -> Set.of("", "copy", "inc").contains(extension(file));
            default -> true;
        };
    }

    private static String extension(Path file) {
        return StringUtils.substringAfterLast(fileName(file), '.').toLowerCase(Locale.ROOT);
    }

    /** The name that a program in this file takes. */
    public static String memberName(Path file) {
        return StringUtils.substringBeforeLast(fileName(file), ".").toUpperCase(Locale.ROOT);
    }

    private static String fileName(Path file) {
        return String.valueOf(file.getFileName());
    }
}
