package edu.sectioning.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionsTest {
    private static final Instant NOW = Instant.parse("2030-04-01T08:00:00Z");
    private static final String TOKEN = "a-token-of-24-characters";

    private final String cookie = instance(TOKEN).open(NOW);

    @Test
    void anyInstanceWithTheSameTokenAcceptsASessionUntilItEnds() {
        assertThat(instance(TOKEN).isOpen(cookie, NOW.plusSeconds(3599))).isTrue();
        assertThat(instance(TOKEN).isOpen(cookie, NOW.plusSeconds(3600))).isFalse();
    }

    @Test
    void aNewTokenOrNoneEndsEverySession() {
        assertThat(instance(TOKEN + "2").isOpen(cookie, NOW)).isFalse();
        assertThat(instance(null).isOpen(cookie, NOW)).isFalse();
    }

    @Test
    void aSessionCannotBeProlonged() {
        assertThat(instance(TOKEN).isOpen("9" + cookie, NOW)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "x.y", "99999999999", "1.2.3"})
    void aMalformedCookieIsNoSession(String malformed) {
        assertThat(instance(TOKEN).isOpen(malformed, NOW)).isFalse();
    }

    private static Sessions instance(String token) {
        return new Sessions(new AdminToken(Optional.ofNullable(token)), Duration.ofHours(1));
    }
}
