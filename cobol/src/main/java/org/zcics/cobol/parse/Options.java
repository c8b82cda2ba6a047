package org.zcics.cobol.parse;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.cobol.model.Settings;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.text.CodePage;

/** Reads the options of CBL and PROCESS lines. */
public final class Options {
    /** They choose listings, tuning or the form of the object code, or are read by the source front or for CICS. */
    private static final Pattern WITHOUT_EFFECT =
            Pattern.compile("(NO)?(ADATA|ADV|AFP|ARCH|AWO|BLOCK0|BUF(SIZE)?|C|CICS"
                    + "|COBOL[23]|COMPILE|CURR(ENCY)?(?!\\()|DATA|DBCS|DECK|DIAGTRUNC|DLL|DUMP|DYN(AM)?|EXIT|F|FLAG(STD)?|FSRT"
                    + "|FASTSORT|HGPR|LANG(UAGE)?|LC|LIB|LINECOUNT|LIST|MAP|MAXPCF|MDECK|NAME|NSYMBOL|NUM(BER)?|NUMPROC|OBJ(ECT)?"
                    + "|OFF(SET)?|OPT(IMIZE)?|OUTDD|PGMN(AME)?|RENT|RES|RMODE|S|SEQ(UENCE)?|SIZE|SOURCE(FORMAT)?|SPACE|STGOPT"
                    + "|TERM(INAL)?|TEST|THREAD|TUNE|VBREF|WORD|X|XOPTS?|XREF)(\\(.*\\))?|ZWB");

    private Options() {}

    public static Settings read(List<Token> options, CodePage codePage, boolean cics, Diagnostics diagnostics) {
        boolean truncates = true;
        int mostDigits = 18;
        boolean checksRanges = false;
        boolean separateSign = false;
        char quote = '"';
        for (Token option : options) {
            String text = option.text().toUpperCase(Locale.ROOT);
            switch (text) {
                case "TRUNC(STD)" -> truncates = true;
                case "TRUNC(BIN)", "TRUNC(OPT)", "NOTRUNC" -> truncates = false;
                case "ARITH(COMPAT)", "ARITH(C)", "AR(C)", "AR(COMPAT)" -> mostDigits = 18;
                case "ARITH(EXTEND)", "ARITH(E)", "AR(E)", "AR(EXTEND)" -> mostDigits = 31;
                case "SSRANGE", "SSR", "SSRANGE(NOZLEN)", "SSRANGE(NOZLEN,ABD)" -> checksRanges = true;
                case "NOSSRANGE", "NOSSR" -> checksRanges = false;
                case "DISPSIGN(SEP)", "DS(S)" -> separateSign = true;
                case "DISPSIGN(COMPAT)", "DS(C)" -> separateSign = false;
                case "APOST" -> quote = '\'';
                case "QUOTE", "Q" -> quote = '"';
                default -> {
                    if (!WITHOUT_EFFECT.matcher(text).matches()) {
                        diagnostics.report(
                                Codes.OPTION,
                                option.position(),
                                "the option " + text + " is not supported, and has no effect");
                    }
                }
            }
        }
        return new Settings(codePage, cics, truncates, mostDigits, checksRanges, separateSign, quote);
    }
}
