package org.zcics.services.edf;

import java.util.HexFormat;
import org.zcics.runtime.text.CodePage;

/** How bytes are shown. */
enum Mode {
    EBCDIC,
    ASCII,
    HEX;

    String show(byte[] bytes, CodePage codePage) {
        return switch (this) {
            case EBCDIC -> codePage.printable(bytes);
            case ASCII -> ascii(bytes);
            case HEX -> HexFormat.of().withUpperCase().formatHex(bytes);
        };
    }

    private static String ascii(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte code : bytes) {
            text.append(code >= ' ' && code <= '~' ? (char) code : '.');
        }
        return text.toString();
    }

    Mode next() {
        return switch (this) {
            case EBCDIC -> ASCII;
            case ASCII -> HEX;
            case HEX -> EBCDIC;
        };
    }
}
