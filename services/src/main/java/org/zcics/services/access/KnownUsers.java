package org.zcics.services.access;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.services.store.LockWaitException;
import org.zcics.services.store.StoreException;

/** A region's copy of the user list. Only {@link #refresh} ever waits for the store. */
final class KnownUsers {
    private static final Logger LOG = LoggerFactory.getLogger(KnownUsers.class);

    private final UserList list;
    private final ReentrantLock reading = new ReentrantLock();
    private byte @Nullable [] stamp;
    private boolean everSeen;
    private volatile Map<String, User> users = Map.of();
    private volatile @Nullable String fault;
    private volatile boolean knownToBeNone;
    private volatile boolean stopped;

    KnownUsers(UserList list) {
        this.list = list;
    }

    void refresh() {
        reading.lock();
        try {
            byte[] current = list.stamp();
            if (!Arrays.equals(current, stamp)) {
                if (current.length > 0) {
                    knownToBeNone = false;
                }
                adopt(list.read());
                stamp = current;
            }
            if (fault != null) {
                LOG.info("The user list can be read again");
            }
            fault = null;
        } catch (StoreException failure) {
            // An outage does not lock a region that had no users just before it. Every other doubt does.
            if (failure.kind() == StoreException.Kind.REFUSED) {
                knownToBeNone = false;
            }
            stamp = null;
            if (fault == null && !knownToBeNone && !stopped) {
                LOG.error("Nobody can sign on, as the user list cannot be read: {}", failure.getMessage());
                fault = String.valueOf(failure.getMessage());
            }
        } catch (LockWaitException interrupted) {
            // The region is closing.
        } finally {
            reading.unlock();
        }
    }

    Verdict changePassword(User user, String password) {
        try {
            User changed = list.changeOwnPassword(user, password);
            if (changed == null) {
                return Verdict.Refused.WRONG;
            }
            LOG.info("{} has a new password", user);
            refresh();
            return new Verdict.Accepted(changed);
        } catch (AccessException unfit) {
            return Verdict.Refused.BAD_NEW_PASSWORD;
        } catch (StoreException failure) {
            LOG.error("The password of {} cannot be changed: {}", user, failure.getMessage());
            return Verdict.Refused.UNAVAILABLE;
        }
    }

    /** The store is about to close, which is no fault. */
    void stop() {
        stopped = true;
    }

    private void adopt(Map<String, User> now) {
        if (now.isEmpty() && !users.isEmpty()) {
            LOG.warn("The last user was removed: nobody can sign on until one is added, or the region is restarted");
        }
        users = now;
        everSeen |= !now.isEmpty();
        knownToBeNone = !everSeen;
    }

    /** True only if the list was read, and has been empty ever since the region started. */
    boolean areKnownToBeNone() {
        return knownToBeNone;
    }

    /** Why the list cannot be read now; null if it can. */
    @Nullable
    String fault() {
        return fault;
    }

    /** As of the last good reading. */
    Map<String, User> byName() {
        return users;
    }
}
