package org.zcics.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import org.apache.commons.lang3.Strings;

/** Reads a password, which must never be guessed at or shown in a message. */
final class FirstLine {
    private static final int LONGEST = 4096;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private FirstLine() {}

    /** Without its end; empty if there is none. {@code source} is how a message refers to {@code input}. */
    static String of(InputStream input, String source) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = input.read(); next >= 0 && next != '\n' && next != '\r'; next = input.read()) {
            if (line.size() == LONGEST) {
                throw new InputException(source + ": the first line is too long for a password");
            }
            line.write(next);
        }
        try {
            String text = UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(line.toByteArray()))
                    .toString();
            return Strings.CS.removeStart(text, BYTE_ORDER_MARK);
        } catch (CharacterCodingException e) {
            throw new InputException(source + ": the password is not in UTF-8", e);
        }
    }
}
