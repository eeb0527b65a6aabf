package edu.sectioning.json;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.model.BadInput;
import edu.sectioning.model.Fault;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** JSON for tests, with single quotes in the place of double ones. */
final class Bodies {
    private Bodies() {}

    static byte[] bytes(String text) {
        return text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    static JsonNode json(String text) {
        return Json.parse(bytes(text));
    }

    static BadInput refusal(Runnable reading) {
        return Objects.requireNonNull(catchThrowableOfType(BadInput.class, reading::run), "it was accepted");
    }

    static List<String> pointers(Runnable reading) {
        return refusal(reading).faults().stream().map(Fault::pointer).toList();
    }
}
