package org.zcics.services.access;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zcics.services.store.Row;

/** An entry of the user list. After a change of password or role, the entry is no longer equal to what it was. */
public final class User {
    public static final int NAME_LENGTH = 8;

    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9#$@]{1," + NAME_LENGTH + "}");
    private static final int OPERATOR = 1;

    private final String name;
    private final boolean operator;
    private final PasswordHash password;
    private final byte[] stored;

    User(String name, boolean operator, PasswordHash password) {
        this.name = name;
        this.operator = operator;
        this.password = password;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream output = new DataOutputStream(bytes)) {
            output.writeInt(operator ? OPERATOR : 0);
            password.write(output);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        stored = bytes.toByteArray();
    }

    /** Flags that it does not know, and bytes after the hash, are left for later releases. */
    static User parse(Row row) throws IOException {
        DataInputStream input = new DataInputStream(new ByteArrayInputStream(row.value()));
        return new User(
                new String(row.key().name(), US_ASCII), (input.readInt() & OPERATOR) != 0, PasswordHash.read(input));
    }

    /** The name in capitals, or an empty string if no user can have it. */
    public static String normalName(String typed) {
        return NAME.matcher(typed).matches() ? typed.toUpperCase(Locale.ROOT) : "";
    }

    /** In capitals. */
    public String name() {
        return name;
    }

    /** Whether the user may have CEMT, CEDF, CEBR and the status page. */
    public boolean isOperator() {
        return operator;
    }

    PasswordHash password() {
        return password;
    }

    byte[] stored() {
        return stored;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof User user && name.equals(user.name) && Arrays.equals(stored, user.stored);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
