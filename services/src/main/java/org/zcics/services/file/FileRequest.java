package org.zcics.services.file;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Option;
import org.zcics.services.file.FileUse.Handle;
import org.zcics.services.file.View.Found;
import org.zcics.services.recovery.Request;
import org.zcics.services.region.Call;
import org.zcics.services.store.UnitOfWork;

/** A file command whose file is known to be open and to allow it. */
record FileRequest(Call call, CicsFile file, View view, FileUse use) {
    /** A record for the program, and whether others have its alternate key. */
    record Result(Found found, boolean duplicate) {}

    boolean isIbm() {
        return call.dialect() == Dialect.IBM;
    }

    <T> T perform(Function<UnitOfWork, T> action) {
        return use.work.perform(Request.FILE, action);
    }

    <T> T update(BiFunction<UnitOfWork, Update, T> action) {
        boolean wait = !call.has(Option.NOSUSPEND);
        return perform(unit -> {
            try (Update update = use.update(unit, view, wait)) {
                return action.apply(unit, update);
            }
        });
    }

    Handle browseHandle() {
        return new Handle(file, call.number(Option.REQID, 0));
    }

    Result result(UnitOfWork unit, Found found, boolean forward) {
        return new Result(found, view.hasDuplicate(unit, found, forward));
    }

    /** Hands the record over, and then raises what its length or its key calls for. */
    void deliver(Result result, Object bufferOwner, boolean setIsLimited) {
        byte[] record = result.found().record();
        boolean limited = setIsLimited && (call.isField(Option.LENGTH) || call.isField(Option.FLENGTH));
        int room = limited ? call.length(Option.INTO, Option.LENGTH, Option.FLENGTH) : record.length;
        if (!call.deliver(record, bufferOwner, Option.LENGTH, Option.FLENGTH) || room < record.length) {
            throw FileCondition.TOO_LONG_FOR_AREA.raise();
        }
        reportDuplicate(result.duplicate());
    }

    /** zCICS has no DUPKEY, so its programs hear of it only if they ask for conditions. */
    void reportDuplicate(boolean duplicate) {
        if (duplicate && (isIbm() || call.isNoHandle() || call.handles(Condition.DUPKEY))) {
            throw FileCondition.MORE_WITH_THIS_KEY.raise();
        }
    }
}
