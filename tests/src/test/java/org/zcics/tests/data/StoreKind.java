package org.zcics.tests.data;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.zcics.services.store.Store;

/** The stores that must give the same results. */
enum StoreKind {
    SQLITE,
    POSTGRES;

    /** Opens one and the same store, empty at first, each time that it is called. */
    Supplier<Store> opener(Path folder) {
        if (this == SQLITE) {
            return () -> Store.sqlite(folder);
        }
        String url = Postgres.newStore();
        return () -> Store.postgres(url);
    }

    /** The command-line options for such a store. */
    List<String> options(Path folder) {
        return this == SQLITE ? List.of("--data", folder.toString()) : List.of("--store", Postgres.newStore());
    }
}
