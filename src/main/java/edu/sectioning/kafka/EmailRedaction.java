package edu.sectioning.kafka;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps a student's {@code email} out of a rejected record that is sent on. The record need not be valid JSON. */
final class EmailRedaction {
    private static final String VALUE = "\"(?:[^\"\\\\]++|\\\\.)*+\"?|\\[[^\\]]*+\\]?|\\{[^}]*+\\}?|[^,}]*+";
    private static final Pattern FIELD =
            Pattern.compile("(?is)([\"'])e-?mail\\1\\s*+:\\s*+(?!null\\b)(?:" + VALUE + ")");
    private static final Pattern ADDRESS = Pattern.compile("(?<![^\\s\"])[^\\s\"@]++@[^\\s\"]++");

    private EmailRedaction() {}

    /** An unknown field takes its place, so that sending the record again does not clear the address. No other byte changes. */
    static byte @Nullable [] ofRecord(byte @Nullable [] value) {
        return value == null
                ? null
                : FIELD.matcher(new String(value, StandardCharsets.ISO_8859_1))
                        .replaceAll("\"emailRemoved\": true")
                        .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The message about such a record may quote the address. */
    static String ofMessage(String message) {
        return ADDRESS.matcher(message).replaceAll("[address]");
    }
}
