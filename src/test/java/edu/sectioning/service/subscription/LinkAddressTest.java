package edu.sectioning.service.subscription;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkAddressTest {
    private static final URI REQUESTED = URI.create("http://inner.example:8080/");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Accept            | */*                                             | http://inner.example:8080
            X-Forwarded-Proto | HTTPS, http                                     | https://inner.example:8080
            X-Forwarded-Host  | uni.example:8443, inner.example                 | http://uni.example:8443
            Forwarded         | for=x;proto=https;host="uni.example", host=next | https://uni.example
            Forwarded         | for=x, proto=https;host=second.example          | http://inner.example:8080
            X-Forwarded-Proto | gopher                                          | http://inner.example:8080
            X-Forwarded-Host  | two words/path                                  | http://inner.example:8080
            """)
    void theAddressIsTheOneThatTheCallerUsed(String header, String value, String base) {
        assertThat(LinkAddress.of(Optional.empty(), REQUESTED, headers(header, value))
                        .base())
                .isEqualTo(base);
    }

    @Test
    void aConfiguredAddressOutranksEveryHeader() {
        LinkSecret secret = LinkSecret.random();
        LinkAddress address = LinkAddress.of(
                Optional.of(URI.create("https://groups.example/")),
                REQUESTED,
                headers("X-Forwarded-Host", "other.example"));
        assertThat(address.with(secret)).isEqualTo("https://groups.example/calendar.ics?key=" + secret.reveal());
    }

    private static Function<String, String> headers(String name, String value) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.put(name, value);
        return headers::get;
    }
}
