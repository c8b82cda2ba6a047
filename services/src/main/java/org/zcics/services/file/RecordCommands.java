package org.zcics.services.file;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.KeyField;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.services.file.FileRequest.Result;
import org.zcics.services.file.FileUse.Handle;
import org.zcics.services.file.FileUse.Hold;
import org.zcics.services.file.View.Found;
import org.zcics.services.recovery.Request;
import org.zcics.services.region.Call;
import org.zcics.services.store.Key;
import org.zcics.services.store.UnitOfWork;

/** READ, WRITE, REWRITE, DELETE and UNLOCK. */
final class RecordCommands {
    /** A record as it will be stored, and the LENGERR that follows if it had to be cut or padded for that. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Outgoing(byte[] record, @Nullable FileCondition lengthError) {
        void reportLength() {
            if (lengthError != null) {
                throw lengthError.raise();
            }
        }
    }

    private RecordCommands() {}

    static boolean isForUpdate(Call call) {
        return call.has(Option.UPDATE) || call.has(Option.TOKEN);
    }

    static void read(FileRequest request) {
        Call call = request.call();
        Search search = Search.of(call, request.view(), false);
        Result result = isForUpdate(call)
                ? readForUpdate(request, search)
                : request.perform(unit -> request.result(unit, search.require(unit), true));

        request.deliver(result, request.file(), false);
    }

    private static Result readForUpdate(FileRequest request, Search search) {
        boolean withToken = request.call().has(Option.TOKEN);
        if (!withToken && request.use().holds.containsKey(new Handle(request.file(), FileUse.NO_TOKEN))) {
            throw FileCondition.UPDATE_OUTSTANDING.raise();
        }
        Result result = request.update((unit, update) -> {
            Result locked = request.result(unit, lock(unit, update, search), true);
            update.keep(locked.found());
            return locked;
        });
        request.call()
                .setNumber(Option.TOKEN, request.use().hold(request.file(), request.view(), result.found(), withToken));
        return result;
    }

    private static Found lock(UnitOfWork unit, Update update, Search search) {
        Found found = update.lock(search);
        if (found == null) {
            throw search.view().missing(unit, search.prefix()).raise();
        }
        return found;
    }

    static void write(FileRequest request) {
        View view = request.view();
        StoredCluster cluster = view.cluster();
        Key named = Search.of(request.call(), view, false).prefix();
        Outgoing outgoing = outgoing(request);
        byte[] record = outgoing.record();
        if (view.identification() == Identification.KEY
                && !named.equals(view.start().plus(view.key().of(record)))) {
            throw FileCondition.KEY_DIFFERS_FROM_RIDFLD.raise();
        }
        if (cluster.is(Organization.RRDS) && (named.number() < 1 || named.number() > Integer.MAX_VALUE)) {
            throw FileCondition.INVALID_RRN.raise();
        }
        Found written = request.update((unit, update) -> switch (cluster.definition()
                .organization()) {
            case KSDS ->
                update.add(cluster.start().plus(cluster.definition().key().of(record)), record);
            case RRDS -> update.add(named, record);
            case ESDS -> update.append(record);
        });
        if (view.identification() == Identification.RBA) {
            Search.identify(request.call(), view, written);
        }
        outgoing.reportLength();
    }

    private static Outgoing outgoing(FileRequest request) {
        View view = request.view();
        Cluster cluster = view.cluster().definition();
        int size = cluster.recordSize();
        int length = request.call().length(Option.FROM, Option.LENGTH, Option.FLENGTH);
        boolean fixed = request.file().definition().fixed()
                || (cluster.fixed() && view.cluster().is(Organization.RRDS));
        if (length < 1) {
            throw (fixed ? FileCondition.NOT_THE_FIXED_LENGTH : FileCondition.TOO_LONG_FOR_FILE).raise();
        }
        byte[] record = request.call().read(Option.FROM, Math.min(length, size));
        if (record.length < Math.max(cluster.key().end(), view.key().end())) {
            throw FileCondition.TOO_SHORT_FOR_KEY.raise();
        }
        if (fixed && length != size) {
            return new Outgoing(Arrays.copyOf(record, size), FileCondition.NOT_THE_FIXED_LENGTH);
        }
        return new Outgoing(record, length > size ? FileCondition.TOO_LONG_FOR_FILE : null);
    }

    static void rewrite(FileRequest request) {
        Handle handle = holdHandle(request);
        Hold hold = hold(request, handle, FileCondition.REWRITE_WITHOUT_READ);
        Outgoing outgoing = outgoing(request);
        byte[] record = outgoing.record();
        changeHeld(request, handle, hold, (update, old) -> {
            StoredCluster cluster = request.view().cluster();
            for (KeyField key :
                    List.of(cluster.definition().key(), request.view().key())) {
                if (old.length < key.end() || !Arrays.equals(key.of(old), key.of(record))) {
                    throw FileCondition.KEY_CHANGED.raise();
                }
            }
            if (cluster.is(Organization.ESDS) && old.length != record.length) {
                throw FileCondition.ESDS_LENGTH_CHANGED.raise();
            }
            update.change(hold.key(), old, record);
        });
        outgoing.reportLength();
    }

    /** The hold ends even if the change is refused, as it does in CICS. */
    private static void changeHeld(FileRequest request, Handle handle, Hold hold, BiConsumer<Update, byte[]> change) {
        request.update((unit, update) -> {
            try {
                if (hold.record() == null) {
                    throw FileCondition.NO_RECORD.raise();
                }
                change.accept(update, hold.record());
                return true;
            } finally {
                request.use().release(unit, handle);
            }
        });
    }

    static void delete(FileRequest request) {
        Call call = request.call();
        View view = request.view();
        if (view.cluster().is(Organization.ESDS)) {
            throw FileCondition.DELETE_FROM_ESDS.raise();
        }
        if (!call.has(Option.RIDFLD)) {
            Handle handle = holdHandle(request);
            Hold hold = hold(request, handle, FileCondition.DELETE_WITHOUT_READ);
            changeHeld(request, handle, hold, (update, old) -> update.change(hold.key(), old, null));
        } else if (call.has(Option.GENERIC)) {
            deleteGeneric(request);
        } else {
            Search search = Search.of(call, view, false);
            boolean duplicate = request.update((unit, update) -> {
                Found found = lock(unit, update, search);
                boolean more = view.hasDuplicate(unit, found, true);
                update.change(found.key(), found.record(), null);
                return more;
            });
            call.setNumber(Option.NUMREC, 1);
            request.reportDuplicate(duplicate);
        }
    }

    private static void deleteGeneric(FileRequest request) {
        if (request.view().identification() != Identification.KEY) {
            throw FileCondition.GENERIC_DELETE_WITHOUT_KEYS.raise();
        }
        Search all = Search.of(request.call(), request.view(), false);
        int count = 0;
        try {
            // Each search starts at the record last deleted: the store still has those, until the commit.
            for (Key from = all.prefix(); from != null; ) {
                Key start = from;
                from = request.update((unit, update) -> deleteNext(update, all, start))
                        .orElse(null);
                count += from == null ? 0 : 1;
            }
        } finally {
            request.call().setNumber(Option.NUMREC, Math.min(count, Short.MAX_VALUE));
        }
        if (count == 0) {
            throw FileCondition.NO_RECORD.raise();
        }
    }

    private static Optional<Key> deleteNext(Update update, Search all, Key from) {
        Found found = update.lockFirst(from, all.prefix().end());
        if (found == null) {
            return Optional.empty();
        }
        update.change(found.key(), found.record(), null);
        return Optional.of(found.position().successor());
    }

    static void unlock(FileRequest request) {
        Handle handle = holdHandle(request);
        if (request.call().has(Option.TOKEN)) {
            hold(request, handle, FileCondition.UNKNOWN_TOKEN);
        }
        request.use().work.run(Request.FILE, unit -> request.use().release(unit, handle));
    }

    private static Handle holdHandle(FileRequest request) {
        return new Handle(request.file(), request.call().number(Option.TOKEN, FileUse.NO_TOKEN));
    }

    private static Hold hold(FileRequest request, Handle handle, FileCondition ifNone) {
        Hold hold = request.use().holds.get(handle);
        boolean withToken = request.call().has(Option.TOKEN);
        if (hold == null || (withToken && handle.number() == FileUse.NO_TOKEN)) {
            throw (withToken ? FileCondition.UNKNOWN_TOKEN : ifNone).raise();
        }
        return hold;
    }
}
