package org.zcics.services.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One long transaction on a connection of its own. */
final class PostgresBulkWrite implements Store.BulkWrite {
    private static final String INSERT =
            "INSERT INTO zcics_records SELECT * FROM unnest(?::bytea[], ?::bytea[]) ON CONFLICT DO NOTHING RETURNING key";

    private final PostgresStore store;
    private final Connection connection;

    PostgresBulkWrite(PostgresStore store, Collection<Integer> exclusive) {
        this.store = store;
        connection = store.connect();
        try {
            connection.setAutoCommit(false);
            try (PreparedStatement lock = connection.prepareStatement(AdvisoryLocks.TAKE_SPACE_UNTIL_COMMIT)) {
                for (int space : exclusive) {
                    store.locks().bind(lock, Key.of(space)).execute();
                }
            }
        } catch (SQLException failure) {
            close();
            throw store.translate(failure);
        }
    }

    @Override
    public void clear(int space) {
        try {
            Sql.clear(connection, space);
            Sql.execute(connection, "DELETE FROM zcics_sequences WHERE id = " + space);
        } catch (SQLException failure) {
            throw store.translate(failure);
        }
    }

    @Override
    public int insert(List<Row> rows) {
        Set<Key> inserted = new HashSet<>();
        try (PreparedStatement insert = connection.prepareStatement(INSERT)) {
            insert.setObject(1, rows.stream().map(row -> row.key().bytes()).toArray(byte[][]::new));
            insert.setObject(2, rows.stream().map(Row::value).toArray(byte[][]::new));
            try (ResultSet result = insert.executeQuery()) {
                while (result.next()) {
                    inserted.add(new Key(result.getBytes(1)));
                }
            }
        } catch (SQLException failure) {
            throw store.translate(failure);
        }
        for (int index = 0; index < rows.size(); index++) {
            if (!inserted.remove(rows.get(index).key())) {
                return index;
            }
        }
        return -1;
    }

    @Override
    public List<Row> scan(Key from, Key to, boolean upward, int limit) {
        try (PreparedStatement scan = connection.prepareStatement(Sql.scan(upward, limit))) {
            return Sql.rows(scan, from, to);
        } catch (SQLException failure) {
            throw store.translate(failure);
        }
    }

    @Override
    public void commit(Changes last) {
        try (PreparedStatement apply = connection.prepareStatement(PostgresSql.APPLY)) {
            PostgresSql.bind(apply, last).execute();
            connection.commit();
        } catch (SQLException failure) {
            throw store.translate(failure);
        }
    }

    @Override
    public void close() {
        store.close(connection);
    }
}
