package org.zcics.services.store;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collection;

/**
 * How keys are locked in PostgreSQL. Each key has two advisory locks, and whoever holds either one holds the key.
 *
 * <ul>
 *   <li>A {@link SharedConnection} holds the <em>claim</em>, which it takes only if nobody holds or awaits the turn. It
 *       never waits.
 *   <li>An {@link OwnConnection} holds the <em>turn</em>, which it asks for only once nobody holds the claim.
 * </ul>
 *
 * <p>A session that must wait first takes the turns of all that it has claimed, which nobody else can have, and then gives
 * up the claims. So every session in a deadlock holds its keys on the connection on which it waits, and PostgreSQL sees
 * the circle.
 *
 * <p>With a key comes a share in the same lock of its space, which keeps out a load and a lock on the whole space.
 */
final class AdvisoryLocks {
    // Statements for arrays of keys' numbers and of their spaces' numbers. A claim's number is the turn's complement.
    private static final String EACH = " FROM unnest(?::bigint[], ?::bigint[]) AS wanted (key, space)";

    static final String TRY_CLAIMS = """
            SELECT CASE
                WHEN NOT (pg_try_advisory_xact_lock_shared(space) AND pg_try_advisory_xact_lock_shared(key)) THEN false
                WHEN NOT pg_try_advisory_lock(~key) THEN false
                WHEN pg_try_advisory_lock_shared(~space) THEN true
                ELSE NOT pg_advisory_unlock(~key) END""" + EACH;
    static final String FREE_CLAIMS =
            "SELECT count(pg_advisory_unlock(~key) = pg_advisory_unlock_shared(~space))" + EACH;
    static final String TAKE_CLAIMED_TURNS = "SELECT pg_advisory_lock_shared(space), pg_advisory_lock(key)" + EACH;

    // Statements for one key's number and its space's.
    private static final String ONE = " FROM (SELECT ?::bigint, ?::bigint) AS wanted (key, space)";
    private static final String WAIT = "SELECT set_config('lock_timeout', current_setting('zcics.lock_wait'), true), ";

    static final String TAKE_TURN =
            WAIT + "pg_advisory_lock_shared(space), pg_advisory_xact_lock_shared(~key), pg_advisory_lock(key)" + ONE;
    static final String TRY_TURN = """
            SELECT CASE
                WHEN NOT pg_try_advisory_xact_lock_shared(~key) THEN false
                WHEN NOT pg_try_advisory_lock_shared(space) THEN false
                ELSE pg_try_advisory_lock(key) END""" + ONE;
    static final String FREE_TURN = "SELECT pg_advisory_unlock(key)" + ONE;
    static final String TAKE_SPACE = WAIT + "pg_advisory_xact_lock(~space), pg_advisory_lock(space)" + ONE;
    static final String TAKE_SPACE_UNTIL_COMMIT =
            "SELECT pg_advisory_xact_lock(~space), pg_advisory_xact_lock(space)" + ONE;

    static final String FREE_ALL = "SELECT pg_advisory_unlock_all()";

    /** Takes the arrays twice. The transaction's own locks hold the kept turns while the session lets go of everything. */
    static final String FREE_ALL_BUT = "BEGIN; SELECT pg_advisory_xact_lock(key)" + EACH + "; " + FREE_ALL
            + "; SELECT pg_advisory_lock(key)" + EACH + "; COMMIT";

    /** Tells this store's locks from those of stores in other schemas of the database. */
    private final long seed;

    AdvisoryLocks(long seed) {
        this.seed = seed;
    }

    /** By FNV-1a. Two keys with one number would only wait for each other. */
    long number(Key key) {
        long hash = 0xCBF29CE484222325L ^ seed;
        for (byte part : key.bytes()) {
            hash = (hash ^ (part & 0xFF)) * 0x100000001B3L;
        }
        return hash;
    }

    /** Sets the first two parameters. */
    PreparedStatement bind(PreparedStatement statement, Key key) throws SQLException {
        statement.setLong(1, number(key));
        statement.setLong(2, number(Key.of(key.space())));
        return statement;
    }

    /** Sets two parameters, from {@code first} on. */
    PreparedStatement bind(PreparedStatement statement, int first, Collection<Key> keys) throws SQLException {
        long[] numbers = new long[keys.size()];
        long[] spaces = new long[numbers.length];
        int index = 0;
        for (Key key : keys) {
            numbers[index] = number(key);
            spaces[index++] = number(Key.of(key.space()));
        }
        statement.setObject(first, numbers);
        statement.setObject(first + 1, spaces);
        return statement;
    }
}
