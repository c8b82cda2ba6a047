package org.zcics.runtime.application;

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

    private Layout() {}

    static String description(String program) {
        return PROGRAMS + program + DESCRIPTION;
    }

    static String image(String program) {
        return PROGRAMS + program + "/image.390";
    }

    static String sourceMap(String program) {
        return PROGRAMS + program + "/source.map";
    }
}
