package edu.sectioning.console.view;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An address within the console. */
public record Href(String text) {
    public static final Href START = new Href("/");

    /** The query parameter that names the operation which a notice confirms. */
    public static final String OPERATION = "operation";

    public Href slash(String segment) {
        return new Href(text + "/" + encode(segment));
    }

    /** Adds a query parameter, unless its value is null or empty. */
    public Href with(String name, @Nullable Object value) {
        String given = Objects.toString(value, "");
        if (given.isEmpty()) {
            return this;
        }
        return withQuery(Stream.concat(query(), Stream.of(name + "=" + encode(given))));
    }

    public Href without(String name) {
        return withQuery(query().filter(pair -> !pair.startsWith(name + "=")));
    }

    /** The first value of a query parameter, as it is written in the address. */
    public Optional<String> parameter(String name) {
        return query().filter(pair -> pair.startsWith(name + "="))
                .map(pair -> pair.substring(name.length() + 1))
                .findFirst();
    }

    public Href withEach(String name, List<String> values) {
        Href all = this;
        for (String value : values) {
            all = all.with(name, value);
        }
        return all;
    }

    public Href withNotice(Notice notice) {
        return with(Notice.PARAMETER, notice);
    }

    public Href withoutNotice() {
        return without(Notice.PARAMETER).without(OPERATION);
    }

    private Stream<String> query() {
        return Stream.of(text.replaceFirst("#.*", "")
                        .replaceFirst("[^?]*\\??", "")
                        .split("&", -1))
                .filter(pair -> !pair.isEmpty());
    }

    private Href withQuery(Stream<String> pairs) {
        String query = pairs.collect(Collectors.joining("&"));
        return new Href(text.replaceFirst("[?#].*", "")
                + (query.isEmpty() ? "" : "?" + query)
                + text.replaceFirst("[^#]*", ""));
    }

    private static String encode(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8).replace("+", "%20");
    }

    @Override
    public String toString() {
        return text;
    }
}
