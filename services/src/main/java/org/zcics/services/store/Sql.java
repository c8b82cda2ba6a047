package org.zcics.services.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What both stores say in the same words. */
final class Sql {
    private static final String RANGE = "SELECT key, value FROM zcics_records WHERE key >= ? AND key < ? ORDER BY key";

    static final String GET = "SELECT value FROM zcics_records WHERE key = ?";
    static final String FIRST = RANGE + " LIMIT 1";
    static final String LAST = RANGE + " DESC LIMIT 1";
    static final String CLEAR = "DELETE FROM zcics_records WHERE key >= ? AND key < ?";

    private static final int ROWS_FETCHED_AT_ONCE = 1000;

    private Sql() {}

    static byte @Nullable [] get(PreparedStatement get, Key key) throws SQLException {
        get.setBytes(1, key.bytes());
        try (ResultSet result = get.executeQuery()) {
            return result.next() ? result.getBytes(1) : null;
        }
    }

    /** The row that {@link #FIRST} or {@link #LAST} finds. */
    static @Nullable Row one(PreparedStatement query, Key from, Key to) throws SQLException {
        try (ResultSet result = range(query, from, to).executeQuery()) {
            return result.next() ? row(result) : null;
        }
    }

    static List<Row> read(Connection connection, Key from, Key to, int limit) throws SQLException {
        List<Row> rows = new ArrayList<>();
        forEach(connection, RANGE + " LIMIT " + limit, from, to, rows::add);
        return rows;
    }

    static void forEach(Connection connection, Key from, Key to, Consumer<Row> action) throws SQLException {
        forEach(connection, RANGE, from, to, action);
    }

    private static void forEach(Connection connection, String sql, Key from, Key to, Consumer<Row> action)
            throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(sql)) {
            query.setFetchSize(ROWS_FETCHED_AT_ONCE);
            try (ResultSet result = range(query, from, to).executeQuery()) {
                while (result.next()) {
                    action.accept(row(result));
                }
            }
        }
    }

    static void clear(Connection connection, int space) throws SQLException {
        try (PreparedStatement delete = connection.prepareStatement(CLEAR)) {
            range(delete, Key.of(space), Key.of(space).end()).executeUpdate();
        }
    }

    static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static PreparedStatement range(PreparedStatement statement, Key from, Key to) throws SQLException {
        statement.setBytes(1, from.bytes());
        statement.setBytes(2, to.bytes());
        return statement;
    }

    private static Row row(ResultSet result) throws SQLException {
        return new Row(new Key(result.getBytes(1)), result.getBytes(2));
    }
}
