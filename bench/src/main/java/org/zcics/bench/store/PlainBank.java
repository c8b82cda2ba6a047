package org.zcics.bench.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** The bank as a plain JDBC program would have it: two tables, a connection for each client, and prepared statements. */
final class PlainBank implements AutoCloseable {
    /** Adds to a balance. */
    private interface Posting {
        void post(String account, int cents) throws SQLException;
    }

    private final String url;
    private final boolean sqlite;
    private final List<Connection> connections = new ArrayList<>();

    PlainBank(String url) throws SQLException {
        this.url = url;
        sqlite = url.startsWith("jdbc:sqlite:");
        Connection connection = connect();
        String clustered = sqlite ? " WITHOUT ROWID" : "";
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE accounts (id text PRIMARY KEY, holder text, cents bigint)" + clustered);
            statement.execute(
                    "CREATE TABLE transfers (id text PRIMARY KEY, payer text, payee text, cents bigint)" + clustered);
            for (int number = 0; number < Transfers.ACCOUNTS; number++) {
                statement.addBatch("INSERT INTO accounts VALUES ('%d', '%-32s', %d)"
                        .formatted(Transfers.FIRST_ACCOUNT + number, "Holder", Transfers.FIRST_BALANCE));
            }
            statement.executeBatch();
        }
        connection.commit();
    }

    private Connection connect() throws SQLException {
        Properties settings = new Properties();
        if (sqlite) {
            settings.putAll(Map.of("synchronous", "FULL", "busy_timeout", "60000"));
        }
        Connection connection = DriverManager.getConnection(url, settings);
        connections.add(connection);
        connection.setAutoCommit(false);
        return connection;
    }

    /** Does as the bank's program does: reads each account under a lock, and writes its new balance. */
    Transfers.Client readingClient() throws SQLException {
        Connection connection = connect();
        PreparedStatement read = connection.prepareStatement(
                "SELECT holder, cents FROM accounts WHERE id = ?" + (sqlite ? "" : " FOR UPDATE"));
        PreparedStatement write = connection.prepareStatement("UPDATE accounts SET cents = ? WHERE id = ?");
        return client(connection, (account, cents) -> {
            read.setString(1, account);
            try (ResultSet row = read.executeQuery()) {
                row.next();
                update(write, row.getLong(2) + cents, account);
            }
        });
    }

    /** Leaves the arithmetic to the database, and so never sees an account. */
    Transfers.Client blindClient() throws SQLException {
        Connection connection = connect();
        PreparedStatement add = connection.prepareStatement("UPDATE accounts SET cents = cents + ? WHERE id = ?");
        return client(connection, (account, cents) -> update(add, cents, account));
    }

    private static void update(PreparedStatement statement, long cents, String account) throws SQLException {
        statement.setLong(1, cents);
        statement.setString(2, account);
        statement.executeUpdate();
    }

    private static Transfers.Client client(Connection connection, Posting posting) throws SQLException {
        PreparedStatement insert = connection.prepareStatement("INSERT INTO transfers VALUES (?, ?, ?, ?)");
        return (reference, from, to, cents) -> {
            insert.setString(1, reference);
            insert.setString(2, from);
            insert.setString(3, to);
            insert.setLong(4, cents);
            insert.executeUpdate();
            boolean payerFirst = from.compareTo(to) < 0;
            posting.post(payerFirst ? from : to, payerFirst ? -cents : cents);
            posting.post(payerFirst ? to : from, payerFirst ? cents : -cents);
            connection.commit();
        };
    }

    @Override
    public void close() throws SQLException {
        for (Connection connection : connections) {
            connection.close();
        }
    }
}
