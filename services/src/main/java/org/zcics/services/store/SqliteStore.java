package org.zcics.services.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The embedded store. One process writes to it, so locks, sequences and a cache live in that process's memory. */
final class SqliteStore implements Store {
    private static final long CACHE_BYTES = Runtime.getRuntime().maxMemory() / 16;

    private final SqliteFolder folder;
    private final RecordCache cache = new RecordCache(CACHE_BYTES);
    private final LockTable locks = new LockTable();
    private final GroupCommit commits = new GroupCommit(this::writeGroup);
    private final Map<Integer, Long> sequences = new ConcurrentHashMap<>();

    SqliteStore(SqliteFolder folder) {
        this.folder = folder;
    }

    private SqliteDatabase database() {
        return folder.database();
    }

    @Override
    public Session session() {
        return new SqliteSession();
    }

    @Override
    public boolean isShared() {
        return false;
    }

    @Override
    public boolean isUnused() {
        return !folder.hasDatabase();
    }

    @Override
    public BulkWrite bulkWrite(Collection<Integer> exclusive) {
        return new SqliteBulkWrite();
    }

    @Override
    public void forEach(Key from, Key to, Consumer<Row> action) {
        database().read(connection -> {
            Sql.forEach(connection.jdbc(), from, to, action);
            return true;
        });
    }

    private void writeGroup(List<Changes> group) {
        try (SqliteBulkWrite transaction = new SqliteBulkWrite()) {
            List<Key> keys = new ArrayList<>();
            group.forEach(changes -> keys.addAll(changes.values().keySet()));
            cache.changing(keys, () -> transaction.commit(group));
        }
    }

    @Override
    public void close() {
        cache.changingAll(folder::close);
    }

    private final class SqliteSession implements Session {
        private final LockTable.Owner owner = locks.new Owner();

        @Override
        public byte @Nullable [] get(Key key) {
            // Another process may be writing to a store that this one only reads.
            return folder.isReadOnly() ? read(key) : cache.get(key, this::read);
        }

        private byte @Nullable [] read(Key key) {
            return database().read(connection -> Sql.get(connection.prepared(Sql.GET), key));
        }

        @Override
        public List<Row> scan(Key from, Key to, boolean upward, int limit) {
            return Objects.requireNonNull(database()
                    .read(connection -> Sql.rows(connection.prepared(Sql.scan(upward, limit)), from, to)));
        }

        @Override
        public boolean lock(Key key, boolean wait) {
            return owner.lock(key, wait);
        }

        @Override
        public void unlock(Key key) {
            owner.unlock(key);
        }

        @Override
        public void write(Changes changes) {
            if (!changes.isEmpty()) {
                commits.write(changes);
            }
        }

        @Override
        public void commit(Changes changes, Set<Key> kept) {
            try {
                write(changes);
            } finally {
                owner.unlockAllBut(kept);
            }
        }

        @Override
        public long reserve(int sequence, long floor, int count) {
            return sequences.compute(sequence, (id, next) -> Math.max(next == null ? 0 : next, floor) + count) - count;
        }
    }

    private final class SqliteBulkWrite implements BulkWrite {
        private final SqliteDatabase database = database();
        private final SqliteConnection connection = database.begin();
        private boolean committed;

        @Override
        public void clear(int space) {
            try {
                Sql.clear(connection.jdbc(), space);
                sequences.remove(space);
            } catch (SQLException failure) {
                throw database.translate(failure);
            }
        }

        @Override
        public int insert(List<Row> rows) {
            try {
                for (int index = 0; index < rows.size(); index++) {
                    if (!connection.insert(rows.get(index))) {
                        return index;
                    }
                }
                return -1;
            } catch (SQLException failure) {
                throw database.translate(failure);
            }
        }

        @Override
        public List<Row> scan(Key from, Key to, boolean upward, int limit) {
            try {
                return Sql.rows(connection.prepared(Sql.scan(upward, limit)), from, to);
            } catch (SQLException failure) {
                throw database.translate(failure);
            }
        }

        @Override
        public void commit(Changes last) {
            cache.changingAll(() -> commit(List.of(last)));
        }

        void commit(List<Changes> group) {
            try {
                for (Changes changes : group) {
                    connection.apply(changes);
                }
                connection.execute("COMMIT");
                committed = true;
            } catch (SQLException failure) {
                throw database.translate(failure);
            }
        }

        @Override
        public void close() {
            database.end(committed);
        }
    }
}
