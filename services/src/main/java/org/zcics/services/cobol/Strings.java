package org.zcics.services.cobol;

import java.util.Arrays;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Phrase;

/** STRING and UNSTRING. */
final class Strings {
    static final int NOWHERE = -1;

    private static final FieldType TEXT = FieldType.text(0);

    private Strings() {}

    static int string(SupportCall call) {
        Field target = call.field(0);
        Field pointer = call.field(1);
        long start = pointer.integer() - 1;
        if (start < 0 || start >= target.length()) {
            return 1;
        }
        int filled = (int) start;
        boolean overflow = false;
        for (int step = 0; step < call.scriptLength() && !overflow; step++) {
            byte[] source = call.field(2 + step).bytes();
            int length = source.length;
            if (call.isPhrase(step + 1, Phrase.DELIMITER)) {
                step++;
                int end = indexOf(source, 0, call.field(2 + step).bytes());
                length = end == NOWHERE ? length : end;
            }
            overflow = length > target.length() - filled;
            length = Math.min(length, target.length() - filled);
            call.cpu().storage().write(target.address() + filled, source, 0, length);
            filled += length;
        }
        pointer.setInteger(filled + 1L);
        return overflow ? 1 : 0;
    }

    static int unstring(SupportCall call) {
        byte[] source = call.field(0).bytes();
        long start = call.field(1).integer() - 1;
        if (start < 0 || start >= source.length) {
            return 1;
        }
        int step = 0;
        while (!call.isPhrase(step, Phrase.INTO)) {
            step++;
        }
        byte[][] delimiters = new byte[step][];
        Arrays.setAll(delimiters, index -> call.field(3 + index).bytes());
        int at = (int) start;
        int filled = 0;
        for (; step < call.scriptLength() && at < source.length; filled++) {
            Field target = call.field(3 + step++);
            int from = at;
            int found = NOWHERE;
            if (delimiters.length == 0) {
                at = Math.min(
                        source.length,
                        at + target.length() - (target.type().sign().isSeparate() ? 1 : 0));
            } else if (delimiters.length == 1) {
                int end = indexOf(source, from, delimiters[0]);
                found = end == NOWHERE ? NOWHERE : 0;
                at = end == NOWHERE ? source.length : end;
            } else {
                while (at < source.length && (found = delimiterAt(source, at, delimiters)) == NOWHERE) {
                    at++;
                }
            }
            target.receive(TEXT, Arrays.copyOfRange(source, from, at));
            byte[] delimiter = found == NOWHERE ? new byte[0] : delimiters[found];
            if (call.isPhrase(step, Phrase.DELIMITER_IN)) {
                call.field(3 + step++).receive(TEXT, delimiter);
            }
            if (call.isPhrase(step, Phrase.COUNT_IN)) {
                call.field(3 + step++).setInteger(at - (long) from);
            }
            do {
                at += delimiter.length;
            } while (found != NOWHERE && call.isPhrase(found, Phrase.ALL_DELIMITER) && matches(source, at, delimiter));
        }
        call.field(1).setInteger(at + 1L);
        call.field(2).setInteger(call.field(2).integer() + filled);
        return at < source.length ? 1 : 0;
    }

    private static int delimiterAt(byte[] text, int at, byte[][] delimiters) {
        for (int index = 0; index < delimiters.length; index++) {
            if (matches(text, at, delimiters[index])) {
                return index;
            }
        }
        return NOWHERE;
    }

    static int indexOf(byte[] text, int from, byte[] pattern) {
        for (int at = from; at < text.length && pattern.length > 0; at++) {
            if (text[at] == pattern[0] && matches(text, at, pattern)) {
                return at;
            }
        }
        return NOWHERE;
    }

    /** An empty pattern matches nowhere. */
    static boolean matches(byte[] text, int at, byte[] pattern) {
        if (pattern.length > text.length - at) {
            return false;
        }
        for (int index = 0; index < pattern.length; index++) {
            if (text[at + index] != pattern[index]) {
                return false;
            }
        }
        return pattern.length > 0;
    }
}
