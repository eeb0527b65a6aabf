package edu.sectioning.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.json.Json;
import java.nio.charset.Charset;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmailRedactionTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"email\":\"ada@example.edu\"",
                "\"E-Mail\" : \"a\\\"da@example.edu\"",
                "\"email\": [\"a@example.edu\", \"b@example.edu\"]",
                "\"email\": {\"own\": \"a@example.edu\"}",
                "\"email\": {\"own\": {\"note\": \"}, ]\"}, \"work\": [[1], \"a@example.edu\"]}",
                "'email': 'ada@example.edu'"
            })
    void theAddressGoesAndTheRestStays(String field) {
        assertThat(redacted("{\"name\": \"Müller\", " + field + ", \"id\": 1}"))
                .isEqualTo("{\"name\": \"Müller\", \"emailRemoved\": true, \"id\": 1}");
    }

    @Test
    void theAddressGoesFromACloudEventsTextAndBase64() {
        var event = "{\"name\": \"Müller $1\", \"email\": \"ada@example.edu\"}";
        var left = "{\"name\": \"Müller $1\", \"emailRemoved\": true}";

        assertThat(redacted(asText(event))).isEqualTo(asText(left));
        assertThat(redacted(inBase64(event))).isEqualTo(inBase64(left));
        assertThat(redacted(inBase64(left))).isEqualTo(inBase64(left));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM"})
    void aRecordInUtf16StaysInIt(String name) {
        var charset = Charset.forName(name);
        assertThat(EmailRedaction.ofRecord("{\"name\": \"Ü\", \"email\": \"ada@example.edu\"}".getBytes(charset)))
                .isEqualTo("{\"name\": \"Ü\", \"emailRemoved\": true}".getBytes(charset));
    }

    @Test
    void aRecordMayEndInTheMiddleOfAnAddress() {
        assertThat(redacted("{\"email\": \"ada@exam")).isEqualTo("{\"emailRemoved\": true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"email\": null}",
                "{\"data\": \"\\q\"}",
                "{\"data_base64\": \"?\"}",
                "{\"name\": \"email: none\"}",
                "{\"id\": \"ada@example.edu\"}"
            })
    void aRecordWithoutAnAddressKeepsItsBytes(String record) {
        assertThat(redacted(record)).isEqualTo(record);
    }

    @Test
    void aMessageDoesNotQuoteTheAddress() {
        assertThat(EmailRedaction.ofMessage("email \"ada@example.edu\" is too long."))
                .isEqualTo("email \"[address]\" is too long.");
    }

    private static String asText(String event) {
        return "{\"data\": " + Json.text(event) + ", \"id\": 1}";
    }

    private static String inBase64(String event) {
        return "{\"data_base64\": \"" + Base64.getEncoder().encodeToString(event.getBytes(UTF_8)) + "\", \"id\": 1}";
    }

    private static String redacted(String record) {
        return new String(EmailRedaction.ofRecord(record.getBytes(UTF_8)), UTF_8);
    }
}
