package org.zcics.services.storage;

import static org.zcics.runtime.command.Option.DATA;
import static org.zcics.runtime.command.Option.DATAPOINTER;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.INITIMG;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Option.SHARED;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.StorageCommands;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.TaskStorage;

/** GETMAIN and FREEMAIN. A full region raises NOSTG at once: no task waits for storage. */
public final class StorageControl implements Domain {
    private static final int LONGEST_BY_LENGTH = 65_520;
    /** For each task, and for shared storage. Each area costs the JVM's heap more than a small one costs its task. */
    private static final int MOST_AREAS = 250_000;

    /** By address, the length of each area of shared storage. */
    private final Map<Integer, Integer> shared = new ConcurrentHashMap<>();

    @Override
    public void install(Installation installation) {
        installation.command(StorageCommands.GETMAIN, this::getmain);
        installation.command(StorageCommands.FREEMAIN, this::freemain);
    }

    private void getmain(Call call) {
        int length = call.has(LENGTH) ? call.number(LENGTH) & 0xFFFF : call.number(FLENGTH);
        int image = call.number(INITIMG, 0);
        int address = 0;
        try {
            address = allocate(call, length);
        } finally {
            call.setPointer(SET, address);
        }
        if (image != 0) {
            call.task().storage().bytes().fill(address, length, image);
        }
    }

    private int allocate(Call call, int length) {
        if (length <= 0 || (call.has(LENGTH) && length > LONGEST_BY_LENGTH)) {
            throw new ConditionException(Condition.LENGERR, 1);
        }
        TaskStorage storage = call.task().storage();
        if ((call.has(SHARED) ? shared.size() : storage.acquiredCount()) >= MOST_AREAS) {
            throw new ConditionException(Condition.NOSTG, 2);
        }
        if (!call.has(SHARED)) {
            return storage.acquire(length);
        }
        int address = call.region().sharedStorage().allocate(length);
        shared.put(address, length);
        return address;
    }

    private void freemain(Call call) {
        int address = call.has(DATA) ? call.address(DATA) : call.pointer(DATAPOINTER);
        if (!call.task().storage().release(address)) {
            Integer length = shared.remove(address);
            if (length == null) {
                throw new ConditionException(Condition.INVREQ, 1);
            }
            call.region().sharedStorage().free(address, length);
        }
    }
}
