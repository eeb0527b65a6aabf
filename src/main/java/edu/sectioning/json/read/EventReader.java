package edu.sectioning.json.read;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.input.Range;
import edu.sectioning.json.Json;
import edu.sectioning.term.revision.StudentChange;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a record of the enrolments topic: plain JSON, or a CloudEvent in structured mode. */
public final class EventReader {
    private static final List<String> FIELDS = List.of("term", "revision", "student");

    private EventReader() {}

    public static Event read(byte @Nullable [] value) {
        if (value == null) {
            throw new BadInput(BadInput.Kind.MALFORMED, ValueMessage.NO_VALUE.with(), Fault.Path.ROOT);
        }
        if (value.length > Limits.EVENT_BYTES) {
            Message tooLarge = ValueMessage.RECORD_TOO_LARGE.with(value.length, Limits.EVENT_BYTES >> 10);
            throw new BadInput(BadInput.Kind.TOO_LARGE, tooLarge, Fault.Path.ROOT);
        }
        Value event = unwrapped(Value.lenient(Json.parse(value))).object(FIELDS);
        String term = event.get("term").id();
        if (!term.isEmpty()) {
            Ids.termFault(term).ifPresent(event.get("term")::fault);
        }
        long revision = event.get("revision").whole(new Range(1, Long.MAX_VALUE));
        StudentChange student = ChangeReader.ofEvent(event);
        event.faults().throwIfAny();
        return new Event(term, revision, student);
    }

    /** Never throws, so that even a record that is cut off or too large can be erased with its student. */
    public static Subject subject(byte @Nullable [] value) {
        return value == null ? new Subject(null, null, 0) : SubjectScan.of(value);
    }

    private static Value unwrapped(Value record) {
        if (!record.get("specversion").isPresent() || record.get("student").isPresent()) {
            return record;
        }
        Value encoded = record.get("data_base64");
        if (encoded.isPresent()) {
            String base64 = encoded.node().asText();
            byte[] data = decoded(base64)
                    .orElseThrow(() -> new BadInput(
                            BadInput.Kind.MALFORMED, ValueMessage.NOT_BASE64.with(Quote.of(base64)), encoded.path()));
            return Value.lenient(Json.parse(data));
        }
        Value data = record.get("data");
        return data.node().isTextual()
                ? Value.lenient(Json.parse(data.node().asText().getBytes(StandardCharsets.UTF_8)))
                : data;
    }

    /** The bytes of a CloudEvent's {@code data_base64}, unless it is no Base64. */
    public static Optional<byte[]> decoded(String base64) {
        try {
            return Optional.of(Base64.getDecoder().decode(base64.replaceAll("\\s", "")));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
