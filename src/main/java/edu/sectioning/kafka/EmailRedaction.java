package edu.sectioning.kafka;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.json.Json;
import edu.sectioning.json.read.EventReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a student's {@code email} out of a rejected record that is sent on. The record need not be valid JSON, nor UTF-8, so it
 * is read with one character for each byte.
 */
final class EmailRedaction {
    private static final String OPEN_TEXT = "\"(?:[^\"\\\\]++|\\\\.)*+";
    private static final Pattern FIELD = Pattern.compile("(?i)([\"'])e-?mail\\1\\s*+:\\s*+(?!null\\b)");
    private static final Pattern TOKEN = Pattern.compile("(?s)" + OPEN_TEXT + "\"?|[\\[\\]{},]|[^\"\\[\\]{},]++");
    private static final Pattern DATA = Pattern.compile("(?s)(\"data(_base64)?\"\\s*+:\\s*+)(" + OPEN_TEXT + ")\"?");
    private static final Pattern ADDRESS = Pattern.compile("(?<![^\\s\"])[^\\s\"@]++@[^\\s\"]++");

    private EmailRedaction() {}

    /** An unknown field takes its place, so that sending the record again does not clear the address. No other data changes. */
    static byte @Nullable [] ofRecord(byte @Nullable [] value) {
        if (value == null) {
            return null;
        }
        if (isUtf16(value)) {
            // Unlike UTF_16, these two keep a byte order mark as a character.
            Charset charset = value[0] == 0 || value[0] == (byte) 0xFE ? UTF_16BE : UTF_16LE;
            byte[] utf8 = new String(value, charset).getBytes(UTF_8);
            byte[] left = ofBytes(utf8);
            return Arrays.equals(left, utf8) ? ofBytes(value) : new String(left, UTF_8).getBytes(charset);
        }
        return ofBytes(value);
    }

    private static boolean isUtf16(byte[] value) {
        return value.length > 1
                && (value[0] == 0 || value[1] == 0 || value[0] == (byte) 0xFE || value[0] == (byte) 0xFF);
    }

    private static byte[] ofBytes(byte[] value) {
        return DATA.matcher(new String(withoutFields(value), ISO_8859_1))
                .replaceAll(data -> Matcher.quoteReplacement(ofEncodedData(data).orElse(data.group())))
                .getBytes(ISO_8859_1);
    }

    /** The message about such a record may quote the address. */
    static String ofMessage(String message) {
        return ADDRESS.matcher(message).replaceAll("[address]");
    }

    /** A CloudEvent may hold its data as a text or in Base64. The result is empty if that needs no change. */
    private static Optional<String> ofEncodedData(MatchResult data) {
        boolean base64 = data.group(2) != null;
        return text(data.group(3) + "\"")
                .flatMap(text -> base64 ? EventReader.decoded(text) : Optional.of(text.getBytes(UTF_8)))
                .flatMap(bytes -> Optional.of(withoutFields(bytes)).filter(left -> !Arrays.equals(left, bytes)))
                .map(left -> base64 ? Base64.getEncoder().encodeToString(left) : new String(left, UTF_8))
                .map(text -> data.group(1) + new String(Json.text(text).getBytes(UTF_8), ISO_8859_1));
    }

    private static Optional<String> text(String literal) {
        try {
            return Optional.of(Json.parse(literal.getBytes(ISO_8859_1)).asText());
        } catch (BadInput noText) {
            return Optional.empty();
        }
    }

    private static byte[] withoutFields(byte[] json) {
        String text = new String(json, ISO_8859_1);
        StringBuilder left = new StringBuilder();
        Matcher field = FIELD.matcher(text);
        int at = 0;
        while (field.find(at)) {
            left.append(text, at, field.start()).append("\"emailRemoved\": true");
            at = endOfValue(text, field.end());
        }
        return left.append(text, at, text.length()).toString().getBytes(ISO_8859_1);
    }

    /** A value ends at the first comma or closing bracket that is not its own, or with the record. */
    private static int endOfValue(String text, int start) {
        Matcher token = TOKEN.matcher(text).region(start, text.length());
        int depth = 0;
        while (token.find()) {
            char first = text.charAt(token.start());
            if (first == '[' || first == '{') {
                depth++;
            } else if (first == ']' || first == '}') {
                depth--;
            }
            if (depth < 0 || (depth == 0 && first == ',')) {
                return token.start();
            }
        }
        return text.length();
    }
}
