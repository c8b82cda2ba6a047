package org.zcics.runtime.application;

import java.util.function.Predicate;
import org.zcics.runtime.machine.Translation;

/**
 * Where things lie in an application jar; the translator chooses the paths of its own files. A reader ignores entries
 * and attributes that it does not know, so {@link #FORMAT} changes only when an older reader would misread a jar.
 */
final class Layout {
    static final int FORMAT = 1;

    static final String FORMAT_ATTRIBUTE = "Zcics-Format";
    static final String CODE_PAGE_ATTRIBUTE = "Zcics-Code-Page";

    static final String PROGRAMS = "zcics/programs/";
    static final String RESOURCES = "zcics/resources/";

    /** In a program's folder, in manifest syntax. */
    static final String DESCRIPTION = "/program.mf";

    static final String DIALECT_ATTRIBUTE = "Dialect";
    static final String TRANSLATOR_ATTRIBUTE = "Translator";

    private static final String OWN = "zcics/";
    private static final String TRANSLATED = "org/zcics/translated/";

    private Layout() {}

    static String description(String program) {
        return PROGRAMS + program + DESCRIPTION;
    }

    /** Whether an entry is the application's own, and not the manifest or the runtime of a standalone jar. */
    static boolean isOwn(String entry) {
        return entry.startsWith(OWN) || entry.startsWith(TRANSLATED);
    }

    /** Tells the entries of one program. The translator's are named like its block map up to a dot or a dollar sign. */
    static Predicate<String> entriesOf(String program) {
        String folder = PROGRAMS + program + "/";
        String blocks = Translation.blockMapPath(program);
        String classes = blocks.substring(0, blocks.lastIndexOf('.')) + "$";
        return entry -> entry.startsWith(folder) || entry.equals(blocks) || entry.startsWith(classes);
    }

    static String image(String program) {
        return PROGRAMS + program + "/image.390";
    }

    static String sourceMap(String program) {
        return PROGRAMS + program + "/source.map";
    }
}
