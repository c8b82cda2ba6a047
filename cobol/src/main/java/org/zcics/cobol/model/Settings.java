package org.zcics.cobol.model;

import org.zcics.runtime.text.CodePage;

/**
 * The compiler options that change what a program means.
 *
 * @param cics whether fields without a VALUE start as binary zeros, which the symbolic maps of CICS programs rely on
 * @param truncates TRUNC(STD): a binary field holds no more digits than its picture
 * @param mostDigits 18, or 31 for ARITH(EXTEND)
 * @param checksRanges SSRANGE
 * @param separateSign DISPSIGN(SEP)
 * @param quote what the figurative constant QUOTE is
 */
public record Settings(
        CodePage codePage,
        boolean cics,
        boolean truncates,
        int mostDigits,
        boolean checksRanges,
        boolean separateSign,
        char quote) {
    /** How many digits an intermediate result has at most. */
    public int intermediateDigits() {
        return Math.max(mostDigits, 30);
    }
}
