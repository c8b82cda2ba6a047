package org.zcics.services.access;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.zcics.services.region.Attach;
import org.zcics.services.store.Changes;
import org.zcics.services.store.Key;
import org.zcics.services.store.Row;
import org.zcics.services.store.Store;
import org.zcics.services.store.StoreException;

/**
 * The users of a store: a record for each, after a header with the format and a checksum of them all. So one small read
 * tells a region whether anything has changed, and a list that has lost a record is not taken for a shorter one.
 */
public final class UserList {
    /** The longest password phrase of CICS. */
    public static final int LONGEST_PASSWORD = 100;

    private static final byte FORMAT = 1;
    private static final Key HEADER = Key.of(Key.USERS);

    private final Store store;
    private final int iterations;

    public UserList(Store store) {
        this(store, PasswordHash.ITERATIONS);
    }

    UserList(Store store, int iterations) {
        this.store = store;
        this.iterations = iterations;
    }

    /** In the order of their names. */
    public List<User> all() {
        return List.copyOf(read().values());
    }

    /** Throws if nobody can have the name, or somebody has. */
    public void requireFree(String name) throws AccessException {
        requireFree(name, read());
    }

    public User require(String name) throws AccessException {
        return require(name, read());
    }

    public User add(String name, String password, boolean operator) throws AccessException {
        User user = new User(validName(name), operator, hash(password));
        try (Edit edit = new Edit()) {
            requireFree(name, edit.users());
            edit.commit(user.name(), user);
        }
        return user;
    }

    public User setPassword(String name, String password) throws AccessException {
        PasswordHash hash = hash(password);
        return replace(name, old -> new User(old.name(), old.isOperator(), hash));
    }

    /** For a user who has given their password. Null if their entry has changed since. */
    @Nullable
    User changeOwnPassword(User user, String password) throws AccessException {
        User changed = new User(user.name(), user.isOperator(), hash(password));
        try (Edit edit = new Edit()) {
            if (!user.equals(edit.users().get(user.name()))) {
                return null;
            }
            edit.commit(user.name(), changed);
            return changed;
        }
    }

    public User setOperator(String name, boolean operator) throws AccessException {
        return replace(name, old -> new User(old.name(), operator, old.password()));
    }

    private User replace(String name, Function<User, User> change) throws AccessException {
        try (Edit edit = new Edit()) {
            User user = change.apply(require(name, edit.users()));
            edit.commit(user.name(), user);
            return user;
        }
    }

    public User remove(String name) throws AccessException {
        try (Edit edit = new Edit()) {
            User user = require(name, edit.users());
            edit.commit(user.name(), null);
            return user;
        }
    }

    /** It works on a damaged list too. */
    public void removeAll() {
        try (Store.BulkWrite write = store.bulkWrite(List.of(Key.USERS))) {
            write.clear(Key.USERS);
            write.commit(new Changes());
        }
    }

    private static void requireFree(String name, NavigableMap<String, User> users) throws AccessException {
        if (users.containsKey(validName(name))) {
            throw new AccessException(
                    "there is a user " + validName(name) + " already; 'zcics user passwd' changes a password");
        }
    }

    private static User require(String name, NavigableMap<String, User> users) throws AccessException {
        User user = users.get(validName(name));
        if (user == null) {
            throw new AccessException("there is no user " + validName(name) + "; 'zcics user list' shows who there is");
        }
        return user;
    }

    private static String validName(String typed) throws AccessException {
        String name = User.normalName(typed);
        if (name.isEmpty()) {
            throw new AccessException("a user's name has 1 to " + User.NAME_LENGTH + " letters, digits, #, $ or @");
        }
        if (name.equals(Attach.DEFAULT_USER)) {
            throw new AccessException(name + " is the user of tasks that nobody signed on for; choose another name");
        }
        return name;
    }

    private PasswordHash hash(String password) throws AccessException {
        if (password.isEmpty() || password.length() > LONGEST_PASSWORD) {
            throw new AccessException("a password has 1 to " + LONGEST_PASSWORD + " characters");
        }
        if (!password.equals(password.trim()) || password.chars().anyMatch(Character::isISOControl)) {
            throw new AccessException(
                    "a 3270 cannot send a password that has a control character, or a blank at either end");
        }
        return PasswordHash.of(password, iterations);
    }

    /** What changes whenever the list does. It is read past the store's cache, since another process writes it. */
    byte[] stamp() {
        List<Row> first = store.isUnused() ? List.of() : store.session().scan(HEADER, HEADER.end(), true, 1);
        return first.isEmpty() ? new byte[0] : first.get(0).value();
    }

    NavigableMap<String, User> read() {
        List<Row> rows = new ArrayList<>();
        if (!store.isUnused()) {
            store.forEach(HEADER, HEADER.end(), rows::add);
        }
        return parse(rows);
    }

    private static NavigableMap<String, User> parse(List<Row> rows) {
        NavigableMap<String, User> users = new TreeMap<>();
        if (rows.isEmpty()) {
            return users;
        }
        byte[] header = rows.get(0).key().equals(HEADER) ? rows.get(0).value() : new byte[0];
        List<Row> entries = rows.subList(1, rows.size());
        if (header.length > 0 && header[0] > FORMAT) {
            throw new StoreException("the user list needs a later release of zcics");
        }
        if (!Arrays.equals(header, header(entries))) {
            throw damaged();
        }
        try {
            for (Row entry : entries) {
                User user = User.parse(entry);
                users.put(user.name(), user);
            }
        } catch (IOException unknown) {
            throw damaged();
        }
        return users;
    }

    private static StoreException damaged() {
        return new StoreException(
                "the user list is damaged; restore the store from a backup, or start anew with 'zcics user remove --all'");
    }

    private static byte[] header(Iterable<Row> entries) {
        CRC32C checksum = new CRC32C();
        for (Row entry : entries) {
            checksum.update(entry.key().name());
            checksum.update(entry.value());
        }
        return ByteBuffer.allocate(1 + Integer.BYTES)
                .put(FORMAT)
                .putInt((int) checksum.getValue())
                .array();
    }

    /** One change, which no other process can come between. */
    private final class Edit implements AutoCloseable {
        private final Store.BulkWrite write = store.bulkWrite(List.of(Key.USERS));

        private List<Row> rows() {
            return write.scan(HEADER, HEADER.end(), true, Integer.MAX_VALUE);
        }

        NavigableMap<String, User> users() {
            return parse(rows());
        }

        /** Null removes the user. */
        void commit(String name, @Nullable User user) {
            NavigableMap<Key, Row> entries = new TreeMap<>();
            rows().forEach(row -> entries.put(row.key(), row));
            entries.remove(HEADER);
            Key key = HEADER.plus(name.getBytes(US_ASCII));
            Changes changes = new Changes();
            if (user == null) {
                entries.remove(key);
                changes.delete(key);
            } else {
                entries.put(key, new Row(key, user.stored()));
                changes.put(key, user.stored());
            }
            write.commit(changes.put(HEADER, header(entries.values())));
        }

        @Override
        public void close() {
            write.close();
        }
    }
}
