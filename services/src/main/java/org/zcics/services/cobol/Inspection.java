package org.zcics.services.cobol;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Phrase;

/** One pass of INSPECT over a field: TALLYING, REPLACING or CONVERTING. */
final class Inspection {
    private static final int ZONE = 0xF0;
    private static final byte[] NOTHING = {};
    private static final byte[] IDENTITY = new byte[256];

    static {
        for (int code = 0; code < IDENTITY.length; code++) {
            IDENTITY[code] = (byte) code;
        }
    }

    /** What is looked for, and the part of the field in which it still may be. */
    private static final class Comparison {
        final Phrase kind;
        final byte[] pattern;
        final int width;
        final @Nullable Field tally;
        byte[] replacement = NOTHING;
        int from;
        int to;
        int count;

        Comparison(Phrase kind, byte[] pattern, @Nullable Field tally, int length) {
            this.kind = kind;
            this.pattern = pattern;
            this.width = kind == Phrase.CHARACTERS ? 1 : pattern.length;
            this.tally = tally;
            this.to = length;
        }
    }

    private final byte[] text;
    private final List<Comparison> comparisons = new ArrayList<>(4);

    private Inspection(byte[] text) {
        this.text = text;
    }

    static int serve(SupportCall call) {
        Field subject = call.field(0);
        Inspection inspection = new Inspection(unsigned(subject));
        inspection.readScript(call);
        if (call.isPhrase(0, Phrase.CONVERTING)) {
            inspection.convert(inspection.comparisons.get(0));
        } else {
            inspection.scan();
        }
        if (!call.isPhrase(0, Phrase.TALLY)) {
            inspection.storeInto(subject);
        }
        return 0;
    }

    /** A signed number is inspected without its sign. */
    private static byte[] unsigned(Field field) {
        byte[] bytes = field.bytes();
        int sign = signPlace(field);
        if (sign != Strings.NOWHERE) {
            bytes[sign] |= (byte) ZONE;
        }
        return bytes;
    }

    private static int signPlace(Field field) {
        FieldType type = field.type();
        boolean inZone = type.kind() == FieldType.Kind.ZONED
                && type.isSigned()
                && !type.sign().isSeparate();
        return !inZone ? Strings.NOWHERE : type.sign() == FieldType.Sign.LEADING ? 0 : field.length() - 1;
    }

    private void storeInto(Field subject) {
        int sign = signPlace(subject);
        if (sign != Strings.NOWHERE && (text[sign] & ZONE) == ZONE) {
            text[sign] &= (byte) (subject.bytes()[sign] | 15);
        }
        subject.setBytes(text);
    }

    private void readScript(SupportCall call) {
        Field tally = null;
        for (int step = 0, next = 1; step < call.scriptLength(); step++) {
            Phrase phrase = call.phrase(step);
            switch (phrase) {
                case TALLY -> tally = call.field(next++);
                case CHARACTERS -> comparisons.add(new Comparison(phrase, NOTHING, tally, text.length));
                case BY, BEFORE, AFTER -> qualify(phrase, unsigned(call.field(next++)));
                default -> comparisons.add(new Comparison(phrase, unsigned(call.field(next++)), tally, text.length));
            }
        }
    }

    private void qualify(Phrase phrase, byte[] operand) {
        Comparison last = comparisons.get(comparisons.size() - 1);
        if (phrase == Phrase.BY) {
            last.replacement = operand;
            return;
        }
        int found = Strings.indexOf(text, 0, operand);
        if (phrase == Phrase.BEFORE) {
            last.to = found == Strings.NOWHERE ? text.length : found;
        } else {
            last.from = found == Strings.NOWHERE ? text.length : found + operand.length;
        }
    }

    private void scan() {
        boolean[] starters = starters();
        int end = end();
        for (int at = 0; at < end; at++) {
            if (starters != null && !starters[text[at] & 0xFF]) {
                continue;
            }
            for (int index = 0; index < comparisons.size(); index++) {
                Comparison comparison = comparisons.get(index);
                if (at < comparison.from || at + comparison.width > comparison.to) {
                    continue;
                }
                boolean found = comparison.kind == Phrase.CHARACTERS || Strings.matches(text, at, comparison.pattern);
                if (comparison.kind == Phrase.LEADING ? !found : found && comparison.kind == Phrase.FIRST) {
                    comparison.to = 0;
                    end = end();
                }
                if (found) {
                    accept(index, at);
                    at += comparison.width - 1;
                    break;
                }
            }
        }
        for (Comparison comparison : comparisons) {
            if (comparison.tally != null && comparison.count > 0) {
                comparison.tally.setInteger(comparison.tally.integer() + comparison.count);
            }
        }
    }

    /** The bytes at which something may be found; null if every place must be looked at. */
    private boolean @Nullable [] starters() {
        for (Comparison comparison : comparisons) {
            if (comparison.kind == Phrase.LEADING || comparison.pattern.length == 0) {
                return null;
            }
        }
        boolean[] starters = new boolean[IDENTITY.length];
        for (Comparison comparison : comparisons) {
            starters[comparison.pattern[0] & 0xFF] = true;
        }
        return starters;
    }

    private void accept(int index, int at) {
        Comparison comparison = comparisons.get(index);
        comparison.count++;
        byte[] replacement = comparison.replacement;
        for (int offset = 0; offset < comparison.width && replacement.length > 0; offset++) {
            text[at + offset] = replacement[offset < replacement.length ? offset : offset % replacement.length];
        }
        // What one comparison takes is not leading for those after it.
        for (int later = index + 1; later < comparisons.size(); later++) {
            Comparison other = comparisons.get(later);
            if (other.kind == Phrase.LEADING && at >= other.from) {
                other.to = 0;
            }
        }
    }

    /** Nothing can be found from here on. */
    private int end() {
        int end = 0;
        for (Comparison comparison : comparisons) {
            end = Math.max(end, comparison.to);
        }
        return end;
    }

    private void convert(Comparison comparison) {
        byte[] table = IDENTITY.clone();
        byte[] replacement = comparison.replacement;
        for (int at = comparison.pattern.length - 1; at >= 0 && replacement.length > 0; at--) {
            table[comparison.pattern[at] & 0xFF] = replacement[at < replacement.length ? at : at % replacement.length];
        }
        for (int at = comparison.from; at < comparison.to; at++) {
            text[at] = table[text[at] & 0xFF];
        }
    }
}
