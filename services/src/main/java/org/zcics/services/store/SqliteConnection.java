package org.zcics.services.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** One connection to the database file, with its prepared statements. Used by one thread at a time. */
final class SqliteConnection implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SqliteConnection.class);
    private static final int CACHE_KILOBYTES = 4096;
    private static final int BUSY_MILLISECONDS = 5000;

    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    /** Memory-mapped reading stays off: with it, a damaged file or disk would end the process by a signal. */
    SqliteConnection(Path file, boolean readOnly, boolean create) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        if (!create) {
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        config.setGetGeneratedKeys(false);
        config.setBusyTimeout(BUSY_MILLISECONDS);
        config.setCacheSize(-CACHE_KILOBYTES);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        connection = config.createConnection("jdbc:sqlite:" + file.toUri());
        // Otherwise the driver follows each statement with a BEGIN and a COMMIT of its own. From here on, SQLite itself
        // commits each statement that is outside our explicit transactions.
        connection.setAutoCommit(false);
        execute("COMMIT");
    }

    Connection jdbc() {
        return connection;
    }

    PreparedStatement prepared(String sql) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        return statement;
    }

    void execute(String sql) throws SQLException {
        prepared(sql).executeUpdate();
    }

    void apply(Changes changes) throws SQLException {
        for (Map.Entry<Key, byte[]> change : changes.values().entrySet()) {
            PreparedStatement statement;
            if (Changes.isDeletion(change.getValue())) {
                statement = prepared("DELETE FROM zcics_records WHERE key = ?");
            } else {
                statement = prepared("INSERT OR REPLACE INTO zcics_records VALUES (?, ?)");
                statement.setBytes(2, change.getValue());
            }
            statement.setBytes(1, change.getKey().bytes());
            statement.executeUpdate();
        }
    }

    /** False if the key is taken. */
    boolean insert(Row row) throws SQLException {
        PreparedStatement insert = prepared("INSERT OR IGNORE INTO zcics_records VALUES (?, ?)");
        insert.setBytes(1, row.key().bytes());
        insert.setBytes(2, row.value());
        return insert.executeUpdate() == 1;
    }

    /** Rolls back an open transaction. */
    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException failure) {
            LOG.warn("Closing a connection to the store failed: {}", failure.getMessage());
        }
    }
}
