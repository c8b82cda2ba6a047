package org.zcics.services.store;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How PostgreSQL writes records and hands out numbers, on a connection of any kind. */
final class PostgresSql {
    /** Takes three parameters, which {@link #bind} sets. */
    static final String APPLY = """
            WITH deleted AS (DELETE FROM zcics_records WHERE key = ANY (?::bytea[]))
            INSERT INTO zcics_records SELECT * FROM unnest(?::bytea[], ?::bytea[])
            ON CONFLICT (key) DO UPDATE SET value = excluded.value""";

    /** Locks may be freed only after this: they must outlast the commit. */
    static final String APPLY_AND_COMMIT = "BEGIN; " + APPLY + "; COMMIT; ";

    static final String RESERVE = """
            INSERT INTO zcics_sequences AS s VALUES (?, ?::bigint + ?)
            ON CONFLICT (id) DO UPDATE SET next = greatest(s.next + ?, excluded.next) RETURNING next""";

    /** What is done with a prepared statement. */
    @FunctionalInterface
    interface Request<T> {
        @Nullable
        T run(PreparedStatement statement) throws SQLException;
    }

    private PostgresSql() {}

    static PreparedStatement bind(PreparedStatement apply, Changes changes) throws SQLException {
        List<byte[]> deleted = new ArrayList<>();
        List<byte[]> keys = new ArrayList<>();
        List<byte[]> values = new ArrayList<>();
        changes.values().forEach((key, value) -> {
            if (Changes.isDeletion(value)) {
                deleted.add(key.bytes());
            } else {
                keys.add(key.bytes());
                values.add(value);
            }
        });
        apply.setObject(1, deleted.toArray(byte[][]::new));
        apply.setObject(2, keys.toArray(byte[][]::new));
        apply.setObject(3, values.toArray(byte[][]::new));
        return apply;
    }

    static long reserve(PreparedStatement reserve, int sequence, long floor, int count) throws SQLException {
        reserve.setInt(1, sequence);
        reserve.setLong(2, floor);
        reserve.setInt(3, count);
        reserve.setInt(4, count);
        try (ResultSet result = reserve.executeQuery()) {
            result.next();
            return result.getLong(1) - count;
        }
    }
}
