package org.zcics.runtime.module;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Tells a CICS program that was built with z390's macros. Its commands call into z390's own CICS modules and control
 * blocks, so only its source can be brought over.
 */
public final class Z390Prolog {
    /** What that prolog does: two moves of the EIB and COMMAREA addresses from R2 to the DSA at R13 ... */
    private static final String SAVES_PARAMETERS = "D203D0482000D203D04C2004";
    /** ... and a load from the TCTTE at R10. */
    private static final String READS_TCTTE = "5810A020";

    private Z390Prolog() {}

    public static boolean isIn(LoadModule module) {
        String image = latin1(module.image());
        return image.contains(latin1(HexFormat.of().parseHex(SAVES_PARAMETERS)))
                && image.contains(latin1(HexFormat.of().parseHex(READS_TCTTE)));
    }

    private static String latin1(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
