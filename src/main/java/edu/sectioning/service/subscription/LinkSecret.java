package edu.sectioning.service.subscription;

import edu.sectioning.domain.input.Sha256;
import edu.sectioning.store.subscription.StoredLink;
import edu.sectioning.store.subscription.Subscriber;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** 256 bits that nobody can guess. They are too many to search, so a plain digest is enough to store. */
public final class LinkSecret {
    private static final int BYTES = 32;
    private static final Pattern FORM = Pattern.compile("[0-9a-f]{" + 2 * BYTES + "}");
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String text;

    private LinkSecret(String text) {
        this.text = text;
    }

    public static LinkSecret random() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return new LinkSecret(HexFormat.of().formatHex(bytes));
    }

    public static Optional<LinkSecret> parse(@Nullable String text) {
        return Optional.ofNullable(text).filter(FORM.asMatchPredicate()).map(LinkSecret::new);
    }

    /** The secret of one link, which whoever keeps this one can work out again. It does not give this one away. */
    public LinkSecret derive(Subscriber subscriber, UUID link) {
        return new LinkSecret(
                Sha256.hex(String.join("\n", link.toString(), subscriber.term(), subscriber.key(), text)));
    }

    public boolean opens(StoredLink link) {
        return digest().equals(link.digest());
    }

    /** The secret itself. It is not {@code toString}, so that it gets into no message by accident. */
    public String reveal() {
        return text;
    }

    String digest() {
        return Sha256.hex(text);
    }
}
