package org.zcics.runtime.resource;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.module.FileFormatException;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.text.CodePage;

/** Lines in UTF-8, in UTF-16 with a byte order mark, or else in Windows-1252, with any line ends. */
final class TextRecordReader extends RecordReader {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String END_OF_FILE_MARK = "\u001A";

    /** Room for characters of several bytes, and for blanks past the end of a record. */
    private final int longestLine = 4 * cluster.recordSize() + 4096;

    private final CodePage codePage;
    private final boolean wide;
    private final Reader input;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final char[] buffer = new char[1 << 16];
    private int next;
    private int end;
    private boolean afterReturn;

    TextRecordReader(Path file, Cluster cluster, CodePage codePage) throws IOException {
        super(file, cluster, ":");
        this.codePage = codePage;
        PushbackInputStream bytes = new PushbackInputStream(Files.newInputStream(file), 2);
        byte[] start = bytes.readNBytes(2);
        bytes.unread(start);
        String mark = HexFormat.of().formatHex(start);
        wide = mark.equals("fffe") || mark.equals("feff");
        input = new InputStreamReader(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1);
    }

    @Override
    byte @Nullable [] read() throws IOException {
        for (String line = nextLine(); line != null; line = nextLine()) {
            number++;
            boolean isRecord = switch (cluster.organization()) {
                case KSDS -> !line.isBlank();
                case RRDS -> !line.isEmpty();
                case ESDS -> true;
            };
            if (isRecord) {
                return encode(Normalizer.normalize(line, Normalizer.Form.NFC));
            }
        }
        return null;
    }

    private byte[] encode(String line) throws FileFormatException {
        int length = line.length();
        while (length > cluster.recordSize() && line.charAt(length - 1) == ' ') {
            length--;
        }
        for (int at = 0; at < length; at++) {
            char character = line.charAt(at);
            if (Character.isISOControl(character) && character != '\t') {
                throw fault(
                        "column %d holds the control character U+%04X; binary or EBCDIC records belong in a raw file"
                                .formatted(at + 1, (int) character));
            }
            if (!codePage.canEncode(character)) {
                throw fault("column %d holds U+%04X, which %s lacks"
                        .formatted(at + 1, line.codePointAt(at), codePage.name()));
            }
        }
        int least = cluster.fixed()
                ? cluster.recordSize()
                : Math.max(1, cluster.key().end());
        return codePage.encode(line, Math.max(length, least));
    }

    private @Nullable String nextLine() throws IOException {
        place++;
        StringBuilder line = new StringBuilder();
        while (fill()) {
            char character = buffer[next++];
            boolean secondHalf = afterReturn && character == '\n';
            afterReturn = character == '\r';
            if (secondHalf) {
                continue;
            }
            if (afterReturn || character == '\n') {
                return decode(line.toString());
            }
            if (line.append(character).length() > longestLine) {
                throw fault("the line is far longer than the " + cluster.recordSize() + " bytes that " + cluster.name()
                        + " takes");
            }
        }
        String last = decode(line.toString());
        last = last.endsWith(END_OF_FILE_MARK) ? last.substring(0, last.length() - 1) : last;
        return last.isEmpty() ? null : last;
    }

    private boolean fill() throws IOException {
        if (next == end) {
            next = 0;
            end = Math.max(0, input.read(buffer));
        }
        return next < end;
    }

    private String decode(String line) {
        if (wide) {
            return line;
        }
        byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
        try {
            String text = utf8.decode(ByteBuffer.wrap(bytes)).toString();
            return place == 1 && text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
