package org.zcics.services.batch;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;

/** Registers and storage as lines of text, laid out as in z390's dumps. */
record DumpLines(CodePage codePage, Consumer<String> output) {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int BYTES_PER_LINE = 16;
    private static final int REGISTERS_PER_LINE = 4;

    /** {@code letter} is R or F. */
    void registers(char letter, IntToLongFunction contents) {
        for (int first = 0; first < 16; first += REGISTERS_PER_LINE) {
            StringBuilder line = new StringBuilder(" ").append(letter).append(HEX.toLowHexDigit(first));
            line.append('-').append(letter).append(HEX.toLowHexDigit(first + REGISTERS_PER_LINE - 1));
            for (int register = first; register < first + REGISTERS_PER_LINE; register++) {
                line.append(' ').append(HEX.toHexDigits(contents.applyAsLong(register)));
            }
            output.accept(line.toString());
        }
    }

    /** Lines that repeat the one before are left out, and a row of dots stands for them. */
    void storage(Storage storage, int address, int length) {
        byte[] bytes = storage.read(address, length);
        boolean skipping = false;
        for (int at = 0; at < length; at += BYTES_PER_LINE) {
            int end = Math.min(at + BYTES_PER_LINE, length);
            boolean same = at > 0 && end < length && Arrays.equals(bytes, at - BYTES_PER_LINE, at, bytes, at, end);
            if (!same) {
                output.accept(line(address + at, Arrays.copyOfRange(bytes, at, end)));
            } else if (!skipping) {
                output.accept(" ........");
            }
            skipping = same;
        }
    }

    /** ASCII, less the characters that move from one EBCDIC code page to another. */
    private static boolean isShown(char character) {
        return character >= ' ' && character <= '~' && "|^`[]".indexOf(character) < 0;
    }

    private String line(int address, byte[] bytes) {
        StringBuilder digits = new StringBuilder();
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < BYTES_PER_LINE; at++) {
            digits.append(at > 0 && at % Integer.BYTES == 0 ? " " : "");
            digits.append(at < bytes.length ? HEX.toHexDigits(bytes[at]) : "  ");
            char character = at < bytes.length ? codePage.decode(bytes[at]) : ' ';
            text.append(isShown(character) ? character : '.');
        }
        return " " + HEX.toHexDigits(address) + " *" + digits + "* *" + text + "*";
    }
}
