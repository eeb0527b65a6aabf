package edu.sectioning.store;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** All that remains of a term's erased students: a keyed hash of each id, with the student's highest revision. */
public final class Erased {
    public static final Erased NOBODY = new Erased("", Map.of());

    private static final String HMAC = "HmacSHA256";

    private final String key;
    private final Map<String, Long> revisions;

    Erased(String key, Map<String, Long> revisions) {
        this.key = key;
        this.revisions = revisions;
    }

    /** Whether an event of this revision is one from before the student's erasure. */
    public boolean covers(String student, long revision) {
        return revisionOf(student) >= revision;
    }

    /** The student's highest revision when they were erased, or -1 if they never were. */
    public long revisionOf(String student) {
        return revisions.isEmpty() ? -1 : revisions.getOrDefault(digest(student), -1L);
    }

    String digest(String student) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key.getBytes(StandardCharsets.UTF_8), HMAC));
            return HexFormat.of().formatHex(mac.doFinal(student.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every JDK has " + HMAC, impossible);
        }
    }
}
