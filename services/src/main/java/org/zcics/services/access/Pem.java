package org.zcics.services.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The certificates and the key of a PEM file. Netty's own reader does not tell what is wrong with one. */
final class Pem {
    private static final Pattern BLOCK =
            Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL);
    private static final String PKCS8 = "PRIVATE KEY";

    private final Path file;
    private final List<MatchResult> blocks;

    Pem(Path file, byte[] bytes) {
        this.file = file;
        // Without its zero bytes, the UTF-16 that PowerShell writes is ASCII too.
        blocks = BLOCK.matcher(new String(bytes, ISO_8859_1).replace("\0", ""))
                .results()
                .toList();
    }

    /** At least one. */
    List<X509Certificate> certificates() throws AccessException {
        List<X509Certificate> chain = new ArrayList<>();
        try {
            CertificateFactory factory = CertificateFactory.getInstance("X.509");
            for (MatchResult block : blocks) {
                if (block.group(1).equals("CERTIFICATE")) {
                    chain.add((X509Certificate) factory.generateCertificate(new ByteArrayInputStream(content(block))));
                }
            }
        } catch (CertificateException | IllegalArgumentException e) {
            throw new AccessException(file + ": a certificate in it is damaged; copy the file anew", e);
        }
        if (chain.isEmpty()) {
            throw new AccessException(file + ": it has no PEM certificate, from BEGIN CERTIFICATE to END CERTIFICATE;"
                    + " for a PKCS #12 file use --tls-keystore");
        }
        return chain;
    }

    PrivateKey privateKey() throws AccessException {
        MatchResult block = blocks.stream()
                .filter(found -> found.group(1).endsWith(PKCS8))
                .findFirst()
                .orElseThrow(() -> new AccessException(
                        file + ": it has no PEM private key; name the file that has one with --tls-key"));
        if (!block.group(1).equals(PKCS8)) {
            throw new AccessException(file + ": the key is encrypted, or not in PKCS #8 form; convert it with"
                    + " 'openssl pkey -in " + file + " -out plain-key.pem'");
        }
        for (String algorithm : List.of("RSA", "EC", "EdDSA")) {
            try {
                return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(content(block)));
            } catch (GeneralSecurityException | IllegalArgumentException ofAnotherKind) {
                // The next algorithm may be the key's.
            }
        }
        throw new AccessException(file + ": the key is damaged, or is not RSA, EC or EdDSA; give another");
    }

    private static byte[] content(MatchResult block) {
        return Base64.getMimeDecoder().decode(block.group(2));
    }
}
