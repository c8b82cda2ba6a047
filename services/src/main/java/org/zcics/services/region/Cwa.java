package org.zcics.services.region;

import java.util.concurrent.Semaphore;
import org.zcics.runtime.machine.Storage;

/** The common work area. One task at a time works on a copy of it. */
final class Cwa {
    private final byte[] bytes;
    private final Semaphore lock = new Semaphore(1);

    Cwa(int size) {
        bytes = new byte[size];
    }

    void checkOut(Task task, int address) {
        if (!lock.tryAcquire()) {
            task.waits().block("CWA", false, () -> {
                lock.acquire();
                return true;
            });
        }
        task.cpu.storage().write(address, bytes);
    }

    void checkIn(Storage storage, int address) {
        System.arraycopy(storage.bytes(), address, bytes, 0, bytes.length);
        lock.release();
    }
}
