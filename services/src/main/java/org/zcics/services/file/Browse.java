package org.zcics.services.file;

import org.jspecify.annotations.Nullable;
import org.zcics.services.file.View.Found;
import org.zcics.services.region.Call;
import org.zcics.services.store.Key;
import org.zcics.services.store.UnitOfWork;

/**
 * A browse. Its position lies between two records: reading forward moves it past the next one, and reading back
 * before the previous one, so a change of direction reads the same record again. It holds no lock and no snapshot.
 */
final class Browse {
    private final View view;
    private final boolean ibm;
    private final int closings;

    /** What last positioned the browse. */
    private Search search;

    /** What the RIDFLD starts with for as long as the program leaves it alone. */
    private Key identity;

    /** Null until a record has been read since {@link #search}. */
    private @Nullable Key position;

    private final boolean generic;

    /** Raises NOTFND if nothing is there to start at. {@code closings} is the file's count of them. */
    Browse(UnitOfWork work, Search search, boolean ibm, int closings) {
        this.view = search.view();
        this.ibm = ibm;
        this.closings = closings;
        this.search = search;
        identity = search.prefix();
        generic = search.isGeneric();
        if (!search.isEnd() && (ibm || isKeyed())) {
            search.require(work);
        }
    }

    View view() {
        return view;
    }

    int closings() {
        return closings;
    }

    private boolean isKeyed() {
        return view.identification() == Identification.KEY;
    }

    /** Takes note of the RIDFLD of a READNEXT or READPREV: a changed one moves the browse. */
    void follow(Call call, boolean forward) {
        if (Identification.of(call) != view.identification()) {
            throw (ibm ? FileCondition.IDENTIFICATION_CHANGED : FileCondition.WRONG_IDENTIFICATION).raise();
        }
        if (generic && !forward) {
            throw FileCondition.READPREV_IN_GENERIC_BROWSE.raise();
        }
        int length = isKeyed() ? keyLength(call, forward) : 0;
        Search asked = Search.read(call, view, length, search.orHigher());
        if (length != search.keyLength() || !identity.startsWith(asked.prefix())) {
            search = asked;
            identity = asked.prefix();
            position = null;
        }
    }

    private int keyLength(Call call, boolean forward) {
        int full = view.key().length();
        int length = Search.keyLength(call, generic ? search.keyLength() : full, generic);
        if (generic && length > full) {
            throw FileCondition.GENERIC_KEY_TOO_LONG.raise();
        }
        // In zCICS a length of 0 restarts any browse at the first record.
        if (!generic && length != full && (ibm || !forward || length != 0)) {
            throw FileCondition.WRONG_KEY_LENGTH.raise();
        }
        return length;
    }

    Found next(UnitOfWork work) {
        Found found = position == null ? firstForward(work) : view.first(work, position, view.end());
        if (found == null) {
            throw FileCondition.END_OF_FILE.raise();
        }
        position = found.position().successor();
        identity = view.identity(found);
        return found;
    }

    private @Nullable Found firstForward(UnitOfWork work) {
        Found found = search.isEnd() && !isKeyed() ? null : view.first(work, search.prefix(), view.end());
        boolean mustMatch = switch (view.identification()) {
            case KEY -> !search.orHigher();
            case RRN -> ibm && !search.orHigher();
            case RBA -> found != null || !view.isPastEnd(work, search.prefix());
        };
        if (mustMatch && !search.isEnd() && (found == null || !found.position().startsWith(search.prefix()))) {
            throw view.missing(work, search.prefix()).raise();
        }
        return found;
    }

    Found previous(UnitOfWork work) {
        Found found = position == null ? firstBackward(work) : view.last(work, view.start(), position);
        if (found == null) {
            throw FileCondition.END_OF_FILE.raise();
        }
        position = found.position();
        identity = view.identity(found);
        return found;
    }

    /** IBM reads the record that the RIDFLD names, which must exist. zCICS reads the one before it. */
    private @Nullable Found firstBackward(UnitOfWork work) {
        Key wanted = search.prefix();
        if (search.isEnd()) {
            return view.last(work, view.start(), view.end());
        }
        if (ibm) {
            Found found = view.last(work, wanted, wanted.end());
            if (found == null) {
                throw view.missing(work, wanted).raise();
            }
            return found;
        }
        if (view.identification() == Identification.RBA && work.get(wanted) == null && !view.isPastEnd(work, wanted)) {
            throw FileCondition.RBA_INSIDE_RECORD.raise();
        }
        return view.last(work, view.start(), wanted);
    }
}
