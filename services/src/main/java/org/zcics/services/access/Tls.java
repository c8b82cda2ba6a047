package org.zcics.services.access;

import io.netty.buffer.ByteBufAllocator;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslProvider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.UnrecoverableKeyException;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import javax.net.ssl.SSLException;

/** A server's certificate and key, ready to serve TLS 1.2 and 1.3 on any number of ports. */
public final class Tls {
    /** How long a client has for the handshake. */
    public static final Duration HANDSHAKE_TIME = Duration.ofSeconds(10);

    private static final int LARGEST_FILE = 1 << 20;

    /** Java 17 cannot verify an EdDSA signature of nothing. */
    private static final byte SAMPLE = 1;

    private final SslContext context;
    private final Executor handshakes = Workers.named("zcics-tls");

    private Tls(SslContext context) {
        this.context = context;
    }

    /** {@code certificates} has the server's own first. The two may be the same file. */
    public static Tls fromPem(Path certificates, Path key) throws IOException {
        List<X509Certificate> chain = new Pem(certificates, read(certificates)).certificates();
        return of(certificates, chain, key, new Pem(key, read(key)).privateKey());
    }

    /** A PKCS #12 file that holds one key. */
    public static Tls fromKeyStore(Path file, String password) throws IOException {
        byte[] bytes = read(file);
        List<KeyStore.PrivateKeyEntry> keys = new ArrayList<>();
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(bytes), password.toCharArray());
            for (String alias : Collections.list(store.aliases())) {
                if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
                    keys.add((KeyStore.PrivateKeyEntry)
                            store.getEntry(alias, new KeyStore.PasswordProtection(password.toCharArray())));
                }
            }
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new AccessException(
                    file
                            + (e instanceof UnrecoverableKeyException
                                            || e.getCause() instanceof UnrecoverableKeyException
                                    ? ": the password does not open it; give the right one in --tls-password-file"
                                    : ": not a PKCS #12 key store; for PEM files use --tls-cert and --tls-key"),
                    e);
        }
        if (keys.size() != 1) {
            throw new AccessException(file + ": it holds " + keys.size() + " private keys; give a key store with one");
        }
        Certificate[] chain = keys.get(0).getCertificateChain();
        return of(
                file,
                Arrays.stream(chain).map(X509Certificate.class::cast).toList(),
                file,
                keys.get(0).getPrivateKey());
    }

    private static byte[] read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new AccessException(file + ": a folder; name the file in it");
        }
        try (InputStream input = Files.newInputStream(file)) {
            byte[] bytes = input.readNBytes(LARGEST_FILE + 1);
            if (bytes.length > LARGEST_FILE) {
                throw new AccessException(file + ": over 1 MB, so not a certificate or a key");
            }
            return bytes;
        }
    }

    private static Tls of(Path chainFile, List<X509Certificate> chain, Path keyFile, PrivateKey key)
            throws AccessException {
        X509Certificate own = chain.get(0);
        if (!belongTogether(own, key, keyFile)) {
            throw new AccessException(keyFile + ": the key does not belong to the first certificate in " + chainFile
                    + "; give the matching pair, with the server's own certificate first");
        }
        Instant expiry = own.getNotAfter().toInstant();
        if (expiry.isBefore(Instant.now())) {
            throw new AccessException(chainFile + ": the certificate expired at " + expiry + "; renew it");
        }
        try {
            return new Tls(SslContextBuilder.forServer(key, chain)
                    .sslProvider(SslProvider.JDK)
                    .protocols("TLSv1.3", "TLSv1.2")
                    .build());
        } catch (SSLException e) {
            throw new AccessException(
                    chainFile + ": not a chain; list each certificate once, before the one that signed it", e);
        }
    }

    /** Java would find a mismatch only in each handshake, and tell only the client. */
    private static boolean belongTogether(X509Certificate certificate, PrivateKey key, Path keyFile)
            throws AccessException {
        try {
            Signature signature = Signature.getInstance(
                    switch (key.getAlgorithm()) {
                        case "RSA" -> "SHA256withRSA";
                        case "EC" -> "SHA256withECDSA";
                        default -> key.getAlgorithm();
                    });
            signature.initSign(key);
            signature.update(SAMPLE);
            byte[] signed = signature.sign();
            return verifies(signature, certificate, signed);
        } catch (GeneralSecurityException e) {
            throw new AccessException(keyFile + ": Java cannot sign with this key; use RSA, P-256 or P-384", e);
        }
    }

    private static boolean verifies(Signature signature, X509Certificate certificate, byte[] signed) {
        try {
            signature.initVerify(certificate.getPublicKey());
            signature.update(SAMPLE);
            return signature.verify(signed);
        } catch (InvalidKeyException | SignatureException ofAnotherKind) {
            return false;
        }
    }

    /** Goes first in a connection's pipeline. The handshake's arithmetic is done off the event loop. */
    public SslHandler newHandler(ByteBufAllocator allocator) {
        SslHandler handler = context.newHandler(allocator, handshakes);
        handler.setHandshakeTimeoutMillis(HANDSHAKE_TIME.toMillis());
        return handler;
    }
}
