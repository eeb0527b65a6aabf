package edu.sectioning.console.frame;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import edu.sectioning.console.text.ConsoleMessage;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A posted form. Its values go on to the readers of {@code json}, so that pages accept exactly what routes accept. */
public record Form(Map<String, List<String>> fields) {
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    private static final int MOST_FIELDS = 250_000;

    /** A confirmation page sends each entry again as a hidden field. */
    public record Entry(String name, String value) {}

    public static Form of(String urlEncoded) {
        if (STRAY_PERCENT.matcher(urlEncoded).find()) {
            throw new BadInput(Fault.of(ConsoleMessage.NOT_URL_ENCODED.with()));
        }
        // The decoder silently drops the fields beyond its limit, which would save half a form.
        if (urlEncoded.chars().filter(character -> character == '&').count() >= MOST_FIELDS) {
            throw new BadInput(Fault.of(FormMessage.TOO_MANY_FIELDS.with(MOST_FIELDS)));
        }
        return new Form(
                new QueryStringDecoder(urlEncoded, StandardCharsets.UTF_8, false, MOST_FIELDS, true).parameters());
    }

    public List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    /** Returns the trimmed value, or an empty text if the field is absent. */
    public String text(String name) {
        return all(name).stream().findFirst().orElse("").strip();
    }

    /** Returns one value of a field that the form repeats, or an empty text if there are too few. */
    public String at(String name, int index) {
        return index < all(name).size() ? all(name).get(index) : "";
    }

    /** Returns the values of one field that another does not have, in the form's order. */
    public Set<String> difference(String name, String other) {
        Set<String> values = new LinkedHashSet<>(all(name));
        all(other).forEach(values::remove);
        return values;
    }

    public boolean has(String name) {
        return !text(name).isEmpty();
    }

    /** Returns a JSON null if the field is empty. */
    public JsonNode string(String name) {
        return has(name) ? JsonNodeFactory.instance.textNode(text(name)) : JsonNodeFactory.instance.nullNode();
    }

    public JsonNode number(String name) {
        return has(name) ? asNumber(text(name)) : JsonNodeFactory.instance.nullNode();
    }

    /** A value that is not a whole number stays a text, so that the JSON reader reports it with its field. */
    public static JsonNode asNumber(String text) {
        return text.matches("-?\\d{1,9}")
                ? JsonNodeFactory.instance.numberNode(Integer.parseInt(text))
                : JsonNodeFactory.instance.textNode(text);
    }

    /** The fields to send again. The next page has a token of its own. */
    List<Entry> without(String... names) {
        return fields.entrySet().stream()
                .filter(field -> !Submission.TOKEN.equals(field.getKey())
                        && !List.of(names).contains(field.getKey()))
                .flatMap(field -> field.getValue().stream().map(value -> new Entry(field.getKey(), value)))
                .toList();
    }
}
