package edu.sectioning.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The shared secret that signs in as an admin. It is also the key of the browser sessions that it opens. */
@Singleton
final class AdminToken {
    /** The actor that history shows for whoever used the token. */
    static final String PRINCIPAL = "admin-token";

    private static final int SHORTEST = 24;
    private static final String HMAC = "HmacSHA256";

    private final Optional<String> secret;

    AdminToken(@ConfigProperty(name = "sectioning.admin-token") Optional<String> configured) {
        // A secret that was read from a file often ends in a line break, which no header can carry.
        secret = configured.map(String::strip);
        if (secret.isPresent() && secret.get().length() < SHORTEST) {
            throw new ConfigurationException(
                    "SECTIONING_ADMIN_TOKEN has %d characters, but needs at least %d. Make one with: openssl rand -hex 24"
                            .formatted(secret.get().length(), SHORTEST));
        }
    }

    boolean isConfigured() {
        return secret.isPresent();
    }

    boolean matches(String presented) {
        return secret.isPresent() && sameInConstantTime(presented.strip(), secret.get());
    }

    String signature(String text) {
        try {
            var mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(secret.orElseThrow().getBytes(UTF_8), HMAC));
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has " + HMAC, e);
        }
    }

    boolean signed(String text, String signature) {
        return secret.isPresent() && sameInConstantTime(signature, signature(text));
    }

    /** The time taken depends only on the length of the first argument. */
    private static boolean sameInConstantTime(String presented, String expected) {
        return MessageDigest.isEqual(presented.getBytes(UTF_8), expected.getBytes(UTF_8));
    }
}
