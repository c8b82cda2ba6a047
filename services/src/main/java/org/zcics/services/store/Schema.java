package org.zcics.services.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** The versions of a store's tables. Step n, counted from 1, leads from version n - 1 to n; an empty store has version 0. */
record Schema(List<List<String>> steps) {
    static final Schema SQLITE = new Schema(List.of(List.of(
            "CREATE TABLE zcics_schema (version INTEGER NOT NULL)",
            "INSERT INTO zcics_schema VALUES (0)",
            "CREATE TABLE zcics_records (key BLOB PRIMARY KEY, value BLOB NOT NULL) WITHOUT ROWID")));

    static final Schema POSTGRES = new Schema(List.of(List.of(
            "CREATE TABLE zcics_schema (version integer NOT NULL)",
            "INSERT INTO zcics_schema VALUES (0)",
            // Room in each page lets a rewritten record stay there, and spares the index.
            "CREATE TABLE zcics_records (key bytea PRIMARY KEY, value bytea NOT NULL) WITH (fillfactor = 85)",
            "CREATE UNLOGGED TABLE zcics_sequences (id integer PRIMARY KEY, next bigint NOT NULL)")));

    /**
     * The version of a store, which {@code existsQuery} shows to have a {@code zcics_schema} table by returning a row.
     *
     * @throws StoreException if it is later than this schema
     */
    int version(Connection connection, String existsQuery, String store) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            try (ResultSet table = statement.executeQuery(existsQuery)) {
                if (!table.next()) {
                    return 0;
                }
            }
            try (ResultSet row = statement.executeQuery("SELECT version FROM zcics_schema")) {
                int version = row.next() ? row.getInt(1) : 0;
                if (version < 1) {
                    throw new StoreException(store + " is damaged: it has lost its version");
                }
                if (version > steps.size()) {
                    throw new StoreException(store + " has version " + version + ", and this release knows only up to "
                            + steps.size() + "; use a later release of zcics");
                }
                return version;
            }
        }
    }

    /** Brings a store from {@code version} to the last one, within the caller's transaction. */
    void migrate(Connection connection, int version) throws SQLException {
        if (version == steps.size()) {
            return;
        }
        try (Statement statement = connection.createStatement()) {
            for (List<String> step : steps.subList(version, steps.size())) {
                for (String sql : step) {
                    statement.execute(sql);
                }
            }
            statement.execute("UPDATE zcics_schema SET version = " + steps.size());
        }
    }
}
