package org.zcics.services.file;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Option;
import org.zcics.services.file.View.Found;
import org.zcics.services.region.Call;
import org.zcics.services.store.Key;
import org.zcics.services.store.UnitOfWork;

/**
 * What a RIDFLD and the options beside it ask for: the records whose positions start with {@code prefix}, or with
 * {@code orHigher} also those beyond. A {@code keyLength} below the view's is a generic key. {@code isEnd} says that
 * the whole RIDFLD is X'FF'.
 */
record Search(View view, Key prefix, int keyLength, boolean orHigher, boolean isEnd) {
    private static final int LONGEST_ZCICS_KEYLENGTH = 128;

    /** From READ, STARTBR, RESETBR, WRITE or DELETE. */
    static Search of(Call call, View view, boolean orHigherByDefault) {
        if (Identification.of(call) != view.identification()) {
            throw FileCondition.WRONG_IDENTIFICATION.raise();
        }
        boolean orHigher = call.has(Option.GTEQ) || (orHigherByDefault && !call.has(Option.EQUAL));
        if (view.identification() != Identification.KEY) {
            boolean meansSomething = call.dialect() == Dialect.IBM && view.identification() == Identification.RRN;
            return read(call, view, 0, orHigher && meansSomething);
        }
        int full = view.key().length();
        int length = keyLength(call, full, call.has(Option.GENERIC));
        if (call.has(Option.GENERIC) && length >= full && !isIgnored(call)) {
            throw FileCondition.GENERIC_KEY_TOO_LONG.raise();
        }
        if (!call.has(Option.GENERIC) && length != full) {
            throw FileCondition.WRONG_KEY_LENGTH.raise();
        }
        return read(call, view, length, orHigher);
    }

    static int keyLength(Call call, int otherwise, boolean generic) {
        int length = isIgnored(call) ? otherwise : call.number(Option.KEYLENGTH, otherwise);
        if (length < 0 && generic) {
            throw FileCondition.NEGATIVE_KEY_LENGTH.raise();
        }
        return length;
    }

    private static boolean isIgnored(Call call) {
        return call.dialect() == Dialect.ZCICS && call.number(Option.KEYLENGTH, 0) > LONGEST_ZCICS_KEYLENGTH;
    }

    /** Reads the RIDFLD, whose kind and key length are known to be valid. */
    static Search read(Call call, View view, int keyLength, boolean orHigher) {
        boolean keyed = view.identification() == Identification.KEY;
        byte[] field = call.read(Option.RIDFLD, keyed ? keyLength : numberLength(call));
        boolean isEnd = !keyed || keyLength == view.key().length();
        long number = 0;
        for (byte part : field) {
            isEnd &= part == (byte) 0xFF;
            number = number << Byte.SIZE | (part & 0xFF);
        }
        return new Search(
                view, keyed ? view.start().plus(field) : view.start().plus(number), keyLength, orHigher, isEnd);
    }

    private static int numberLength(Call call) {
        return call.has(Option.XRBA) ? Long.BYTES : Integer.BYTES;
    }

    /** Puts a record's whole key, RBA or RRN into the RIDFLD. */
    static void identify(Call call, View view, Found found) {
        byte[] name = view.identity(found).name();
        if (view.identification() != Identification.KEY && !call.has(Option.XRBA)) {
            if (found.key().number() >>> Integer.SIZE != 0) {
                throw FileCondition.WRONG_IDENTIFICATION.raise();
            }
            name = Arrays.copyOfRange(name, Integer.BYTES, Long.BYTES);
        }
        call.write(Option.RIDFLD, name);
    }

    boolean isGeneric() {
        return keyLength < view.key().length();
    }

    /** Whether {@link #prefix} is itself the key of the one record that can match. */
    boolean isExact() {
        return !orHigher && !isGeneric() && view.index() == null;
    }

    @Nullable
    Found find(UnitOfWork work) {
        if (isExact()) {
            return view.stillAt(prefix, prefix, work.get(prefix));
        }
        return view.first(work, prefix, limit());
    }

    /** The lowest position above those that match. */
    Key limit() {
        return orHigher ? view.end() : prefix.end();
    }

    Found require(UnitOfWork work) {
        Found found = find(work);
        if (found == null) {
            throw view.missing(work, prefix).raise();
        }
        return found;
    }
}
