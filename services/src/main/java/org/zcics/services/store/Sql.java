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
    private static final String FIRST = RANGE + " LIMIT 1";
    private static final String LAST = RANGE + " DESC LIMIT 1";
    private static final String CLEAR = "DELETE FROM zcics_records WHERE key >= ? AND key < ?";

    private static final int ROWS_FETCHED_AT_ONCE = 1000;

    private Sql() {}

    static byte @Nullable [] get(PreparedStatement get, Key key) throws SQLException {
        get.setBytes(1, key.bytes());
        try (ResultSet result = get.executeQuery()) {
            return result.next() ? result.getBytes(1) : null;
        }
    }

    /** The query for {@link #rows}. */
    static String scan(boolean upward, int limit) {
        if (limit == 1) {
            return upward ? FIRST : LAST;
        }
        return RANGE + (upward ? " LIMIT " : " DESC LIMIT ") + limit;
    }

    static List<Row> rows(PreparedStatement scan, Key from, Key to) throws SQLException {
        List<Row> rows = new ArrayList<>();
        forEach(scan, from, to, rows::add);
        return rows;
    }

    static void forEach(Connection connection, Key from, Key to, Consumer<Row> action) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(RANGE)) {
            query.setFetchSize(ROWS_FETCHED_AT_ONCE);
            forEach(query, from, to, action);
        }
    }

    private static void forEach(PreparedStatement query, Key from, Key to, Consumer<Row> action) throws SQLException {
        try (ResultSet result = range(query, from, to).executeQuery()) {
            while (result.next()) {
                action.accept(new Row(new Key(result.getBytes(1)), result.getBytes(2)));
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
}
