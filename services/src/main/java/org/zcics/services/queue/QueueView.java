package org.zcics.services.queue;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.zcics.runtime.text.CodePage;

/** How CEBR shows bytes. */
enum QueueView {
    EBCDIC(72),
    ASCII(72),
    HEX(36);

    private static final char UNDISPLAYABLE = '@';

    private final int bytesPerRow;

    QueueView(int bytesPerRow) {
        this.bytesPerRow = bytesPerRow;
    }

    int bytesPerRow() {
        return bytesPerRow;
    }

    QueueView next() {
        return switch (this) {
            case EBCDIC -> ASCII;
            case ASCII -> HEX;
            case HEX -> EBCDIC;
        };
    }

    /** Up to {@code most} bytes from {@code start}, as far as there are any. */
    String show(byte[] bytes, int start, int most, CodePage codePage) {
        int from = Math.min(start, bytes.length);
        int length = Math.min(most, bytes.length - from);
        if (this == HEX) {
            return HexFormat.of().withUpperCase().formatHex(bytes, from, from + length);
        }
        char[] text = (this == ASCII
                        ? new String(bytes, from, length, StandardCharsets.US_ASCII)
                        : codePage.decode(bytes, from, length))
                .toCharArray();
        for (int at = 0; at < text.length; at++) {
            if (Character.isISOControl(text[at]) || !codePage.canEncode(text[at])) {
                text[at] = UNDISPLAYABLE;
            }
        }
        return new String(text);
    }

    /** In hexadecimal there is room for only the first half of a name. */
    String show(QueueName name, CodePage codePage) {
        return show(name.bytes(), 0, this == HEX ? QueueName.LENGTH / 2 : QueueName.LENGTH, codePage);
    }
}
