package edu.sectioning.store;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses rejected records by exact values. A null stands for any. */
public record RejectedFilter(
        @Nullable String term,
        @Nullable String student,
        @Nullable String reason) {
    public static final RejectedFilter ALL = new RejectedFilter(null, null, null);

    /** The values that are given, by the names of the query parameters. */
    public Map<String, String> parameters() {
        Map<String, String> given = new LinkedHashMap<>();
        given.put("term", Objects.requireNonNullElse(term, ""));
        given.put("student", Objects.requireNonNullElse(student, ""));
        given.put("reason", Objects.requireNonNullElse(reason, ""));
        given.values().removeIf(String::isEmpty);
        return given;
    }

    /** A condition on {@link RejectedRow} that takes the {@link #parameters}. */
    String condition() {
        return parameters().keySet().stream()
                .map(name -> " and " + ("term".equals(name) ? "termId" : name) + " = :" + name)
                .collect(Collectors.joining("", "id > :after and id <= :last", ""));
    }
}
