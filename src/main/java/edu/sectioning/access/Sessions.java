package edu.sectioning.access;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Browser sessions opened with the admin token. The cookie holds its own end and a signature, so every instance
 * accepts it without shared state, and a new admin token ends them all.
 */
@Singleton
final class Sessions {
    static final String COOKIE = "sectioning_session";

    private final AdminToken token;
    private final Duration length;

    Sessions(AdminToken token, @ConfigProperty(name = "sectioning.session-length") Duration length) {
        this.token = token;
        this.length = length;
    }

    String open(Instant now) {
        var end = Long.toString(now.plus(length).getEpochSecond());
        return end + "." + token.signature(COOKIE + end);
    }

    boolean isOpen(String cookie, Instant now) {
        var parts = cookie.split("\\.", -1);
        return parts.length == 2
                && token.signed(COOKIE + parts[0], parts[1])
                && now.getEpochSecond() < Long.parseLong(parts[0]);
    }
}
