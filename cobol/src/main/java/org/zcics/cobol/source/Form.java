package org.zcics.cobol.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.zcics.assembler.source.SourceFile;

/** The two reference formats, and how to tell which one a file is in. */
enum Form {
    FIXED,
    FREE;

    /** Counted from 0, as are the other columns. */
    static final int INDICATOR = 6;

    static final int AREA_A = 7;
    static final int AREA_B = 11;
    static final int MARGIN = 72;
    static final String INDICATORS = " */-Dd$";

    private static final Pattern HEADER =
            Pattern.compile("(?i)(?:.{6} )?? *(ID(?:ENTIFICATION)? +DIVISION|PROGRAM-ID *\\.)");
    private static final Pattern FREE_START = Pattern.compile(" {0,5}\\*>| {0,3}\\d\\d {1,4}(?<!.{8})[A-CE-Za-ce-z]");
    private static final Pattern FIXED_START = Pattern.compile("\\d{6}|.{6}\\*(?!>)| {6}[-/]");

    /** A program's first header decides. A copy book has none: its lines vote, and {@code otherwise} breaks a tie. */
    static Form of(SourceFile file, Form otherwise) {
        int votesForFree = 0;
        for (String line : file.lines()) {
            Matcher header = HEADER.matcher(line.substring(0, Math.min(line.length(), MARGIN)));
            if (header.lookingAt()) {
                return header.start(1) < AREA_A ? FREE : FIXED;
            }
            if (FIXED_START.matcher(line).lookingAt()) {
                votesForFree--;
            } else if (FREE_START.matcher(line).lookingAt()
                    || (line.length() > INDICATOR && INDICATORS.indexOf(line.charAt(INDICATOR)) < 0)) {
                votesForFree++;
            }
        }
        return votesForFree == 0 ? otherwise : votesForFree > 0 ? FREE : FIXED;
    }
}
