package org.zcics.services.access;

import org.zcics.services.store.Store;

/** User lists whose hashes cost next to nothing, which the product offers to nobody. */
public final class QuickUsers {
    private QuickUsers() {}

    public static UserList in(Store store) {
        return new UserList(store, 1);
    }
}
