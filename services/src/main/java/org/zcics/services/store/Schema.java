package org.zcics.services.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/**
 * The versions of a store's tables. Step n, counted from 1, leads from version n - 1 to n; an empty store has version 0.
 *
 * @param readVersion queries that are run in turn: the version is the last one's result, or 0 as soon as one has no row
 * @param writeVersion a statement that lacks only the number
 */
record Schema(List<String> readVersion, String writeVersion, List<List<String>> steps) {
    static final Schema SQLITE = new Schema(
            List.of("PRAGMA user_version"),
            "PRAGMA user_version = ",
            List.of(List.of("CREATE TABLE zcics_records (key BLOB PRIMARY KEY, value BLOB NOT NULL) WITHOUT ROWID")));

    static final Schema POSTGRES = new Schema(
            List.of(
                    "SELECT 1 FROM pg_tables WHERE tablename = 'zcics_schema' AND schemaname = current_schema()",
                    "SELECT version FROM zcics_schema"),
            "UPDATE zcics_schema SET version = ",
            List.of(List.of(
                    "CREATE TABLE zcics_schema (version integer NOT NULL)",
                    "INSERT INTO zcics_schema VALUES (0)",
                    // Room in each page lets a rewritten record stay there, and spares the index.
                    "CREATE TABLE zcics_records (key bytea PRIMARY KEY, value bytea NOT NULL) WITH (fillfactor = 85)",
                    "CREATE UNLOGGED TABLE zcics_sequences (id integer PRIMARY KEY, next bigint NOT NULL)")));

    /** Refuses a store that is later than this schema. {@code store} is how the message refers to it. */
    int version(Connection connection, String store) throws SQLException {
        int version = 0;
        for (String query : readVersion) {
            try (Statement statement = connection.createStatement();
                    ResultSet row = statement.executeQuery(query)) {
                if (!row.next()) {
                    return 0;
                }
                version = row.getInt(1);
            }
        }
        if (version < 0 || version > steps.size()) {
            throw new StoreException(
                    StoreException.Kind.REFUSED,
                    store + " has version " + version + ", and this release knows only up to " + steps.size()
                            + "; use a newer zcics",
                    null);
        }
        return version;
    }

    /** Brings a store from {@code version} to the last one, within the caller's transaction. */
    void migrate(Connection connection, int version) throws SQLException {
        for (int step = version; step < steps.size(); step++) {
            for (String sql : steps.get(step)) {
                Sql.execute(connection, sql);
            }
            Sql.execute(connection, writeVersion + (step + 1));
        }
    }
}
