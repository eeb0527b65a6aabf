package edu.sectioning.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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
                "'email': 'ada@example.edu'"
            })
    void theAddressGoesAndTheRestStays(String field) {
        assertThat(redacted("{\"name\": \"Müller\", " + field + ", \"id\": 1}"))
                .isEqualTo("{\"name\": \"Müller\", \"emailRemoved\": true, \"id\": 1}");
    }

    @Test
    void aRecordMayEndInTheMiddleOfAnAddress() {
        assertThat(redacted("{\"email\": \"ada@exam")).isEqualTo("{\"emailRemoved\": true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"email\": null}", "{\"name\": \"email: none\"}", "{\"id\": \"ada@example.edu\"}"})
    void aRecordWithoutAnAddressKeepsItsBytes(String record) {
        assertThat(redacted(record)).isEqualTo(record);
    }

    @Test
    void aMessageDoesNotQuoteTheAddress() {
        assertThat(EmailRedaction.ofMessage("email \"ada@example.edu\" is too long."))
                .isEqualTo("email \"[address]\" is too long.");
    }

    private static String redacted(String record) {
        return new String(EmailRedaction.ofRecord(record.getBytes(UTF_8)), UTF_8);
    }
}
