package org.zcics.assembler.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.text.Normalizer;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;

/** Works out a file's encoding from its bytes, and gives its text with line ends in place of record boundaries. */
final class SourceDecoder {
    private static final int RECORD_LENGTH = 80;
    private static final int SAMPLE_LENGTH = 4096;
    private static final byte EBCDIC_BLANK = 0x40;
    private static final char FIRST_COMBINING_MARK = 0x300;

    /** DOS's end-of-file mark, and the padding that file transfers leave behind it. */
    private static final String TRAILER = "\u001A\0";

    private SourceDecoder() {}

    static String decode(byte[] content, Supplier<Charset> ebcdic) {
        String text = StringUtils.stripStart(composed(characters(content, ebcdic)), "\uFEFF");
        // A later editor may have put a line end after the mark, or another file after that.
        int tail = StringUtils.stripEnd(text, TRAILER + " \r\n").length();
        int mark = StringUtils.indexOfAny(text.substring(tail), TRAILER);
        return splitRecords(mark < 0 ? text : text.substring(0, tail + mark)).replace("\n\u001A", "\n");
    }

    /** An accent that is saved apart from its letter would take a column, and is in no code page. */
    private static String composed(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) >= FIRST_COMBINING_MARK) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private static String characters(byte[] content, Supplier<Charset> ebcdic) {
        if (startsWith(content, 0xFF, 0xFE, 0, 0)) {
            return new String(content, Charset.forName("UTF-32LE"));
        }
        if (startsWith(content, 0, 0, 0xFE, 0xFF)) {
            return new String(content, Charset.forName("UTF-32BE"));
        }
        if (startsWith(content, 0xFF, 0xFE) || mostlyZero(content, 1)) {
            return new String(content, 0, content.length & ~1, UTF_16LE);
        }
        if (startsWith(content, 0xFE, 0xFF) || mostlyZero(content, 0)) {
            return new String(content, 0, content.length & ~1, UTF_16BE);
        }
        if (isEbcdic(content)) {
            return new String(content, ebcdic.get()).replace('\u0085', '\n');
        }
        return utf8OrLatin1(content);
    }

    /** Each byte that is not UTF-8 is Latin-1, so that one stray byte does not spoil the rest of a file. */
    private static String utf8OrLatin1(byte[] content) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        CharBuffer text = CharBuffer.allocate(content.length);
        while (decoder.decode(bytes, text, true).isError()) {
            text.put((char) (bytes.get() & 0xFF));
        }
        return text.flip().toString();
    }

    private static boolean startsWith(byte[] content, int... mark) {
        for (int index = 0; index < mark.length; index++) {
            if (index >= content.length || content[index] != (byte) mark[index]) {
                return false;
            }
        }
        return true;
    }

    /** UTF-16 without a byte-order mark: every other byte is zero, and its neighbour is not. */
    private static boolean mostlyZero(byte[] content, int parity) {
        int pairs = Math.min(content.length, SAMPLE_LENGTH) / 2;
        int count = 0;
        for (int pair = 0; pair < pairs; pair++) {
            if (content[2 * pair + parity] == 0 && content[2 * pair + 1 - parity] != 0) {
                count++;
            }
        }
        return count * 2 > pairs;
    }

    /** EBCDIC has its blank at X'40' and its letters and digits above X'80'; ASCII has neither in bulk. */
    private static boolean isEbcdic(byte[] content) {
        int blanks = 0;
        int asciiBlanks = 0;
        int high = 0;
        int sample = Math.min(content.length, SAMPLE_LENGTH);
        for (int index = 0; index < sample; index++) {
            blanks += content[index] == EBCDIC_BLANK ? 1 : 0;
            asciiBlanks += content[index] == ' ' ? 1 : 0;
            high += content[index] < 0 ? 1 : 0;
        }
        return blanks > asciiBlanks && high > 0 && (blanks + high) * 4 > sample;
    }

    private static String splitRecords(String text) {
        if (text.length() <= RECORD_LENGTH
                || text.length() % RECORD_LENGTH != 0
                || StringUtils.containsAny(text, '\n', '\r')) {
            return text;
        }
        StringBuilder lines = new StringBuilder();
        for (int start = 0; start < text.length(); start += RECORD_LENGTH) {
            lines.append(text, start, start + RECORD_LENGTH).append('\n');
        }
        return lines.toString();
    }
}
