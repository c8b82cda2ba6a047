package org.zcics.services.access;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A salted, slow hash. It is stored with its algorithm and count, so that a later release can raise either. */
final class PasswordHash {
    /** OWASP's count for this algorithm. */
    static final int ITERATIONS = 600_000;

    private static final String ALGORITHM = "PBKDF2WithHmacSHA256";
    private static final int SALT_LENGTH = 16;
    private static final int HASH_LENGTH = 32;

    private final int iterations;
    private final byte[] salt;
    private final byte[] hash;

    private PasswordHash(int iterations, byte[] salt, byte[] hash) {
        this.iterations = iterations;
        this.salt = salt;
        this.hash = hash;
    }

    static PasswordHash of(String password, int iterations) {
        byte[] salt = random(SALT_LENGTH);
        return new PasswordHash(iterations, salt, derive(password, salt, iterations));
    }

    /** One that costs as much to check as this one does, and that no password matches. */
    PasswordHash decoy() {
        return new PasswordHash(iterations, random(SALT_LENGTH), random(HASH_LENGTH));
    }

    boolean matches(String password) {
        return MessageDigest.isEqual(hash, derive(password, salt, iterations));
    }

    /** An accented letter is the same whether a keyboard sends it whole or in parts. */
    private static byte[] derive(String password, byte[] salt, int iterations) {
        char[] characters = Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray();
        try {
            return SecretKeyFactory.getInstance(ALGORITHM)
                    .generateSecret(new PBEKeySpec(characters, salt, iterations, HASH_LENGTH * Byte.SIZE))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java lacks " + ALGORITHM, e);
        }
    }

    static byte[] random(int length) {
        byte[] bytes = new byte[length];
        new SecureRandom().nextBytes(bytes);
        return bytes;
    }

    void write(DataOutputStream output) throws IOException {
        output.writeUTF(ALGORITHM);
        output.writeInt(iterations);
        output.writeByte(salt.length);
        output.write(salt);
        output.writeByte(hash.length);
        output.write(hash);
    }

    static PasswordHash read(DataInputStream input) throws IOException {
        String algorithm = input.readUTF();
        int iterations = input.readInt();
        byte[] salt = input.readNBytes(input.readUnsignedByte());
        byte[] hash = input.readNBytes(input.readUnsignedByte());
        if (!algorithm.equals(ALGORITHM) || iterations < 1 || salt.length == 0 || hash.length != HASH_LENGTH) {
            throw new IOException("not a hash that this release knows");
        }
        return new PasswordHash(iterations, salt, hash);
    }
}
