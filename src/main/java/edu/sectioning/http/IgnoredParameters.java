package edu.sectioning.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.json.Json;
import edu.sectioning.spreadsheet.reading.ImportOptions;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Names the query parameters that a route does not know. The OpenAPI document is the one list of those that it knows. */
@Singleton
public class IgnoredParameters {
    private static final String HEADER = "Ignored-Parameters";

    /** Every write takes these, also one that never needs consent or keeps no reason. */
    private static final Set<String> OF_EVERY_WRITE = Set.of("dryRun", "force", "reason");

    /** A proxy refuses an answer whose headers are too long. */
    private static final int MOST_NAMES = 20;

    private static final int LONGEST_NAME = 60;

    private record KnownRoute(Pattern methodAndPath, Set<String> parameters) {
        boolean knows(String name) {
            return parameters.contains(name) || (parameters.contains("columns") && ImportOptions.namesColumn(name));
        }
    }

    private final List<KnownRoute> routes = new ArrayList<>();

    void readDocument(@Observes StartupEvent start, OpenApiDocumentService documents) {
        JsonNode document = Json.parse(documents.getDocument(OpenApiFilter.DEFAULT_DOCUMENT_NAME, Format.JSON));
        for (var path : document.path("paths").properties()) {
            String pattern = Stream.of(path.getKey().split("\\{\\w+}", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("[^/]+"));
            for (var method : path.getValue().properties()) {
                Set<String> known = new HashSet<>("get".equals(method.getKey()) ? Set.of() : OF_EVERY_WRITE);
                known.addAll(queryParameters(document, method.getValue()));
                routes.add(new KnownRoute(Pattern.compile("(?i:" + method.getKey() + ") " + pattern + "/?"), known));
            }
        }
    }

    private static List<String> queryParameters(JsonNode document, JsonNode operation) {
        return operation
                .path("parameters")
                .valueStream()
                .map(given -> given.has("$ref")
                        ? document.at(given.get("$ref").asText().substring(1))
                        : given)
                .filter(parameter -> "query".equals(parameter.path("in").asText()))
                .map(parameter -> parameter.path("name").asText())
                .toList();
    }

    /** The names are percent-encoded, so that none can add a header or a further name. */
    @ServerResponseFilter
    void name(ContainerRequestContext request, ContainerResponseContext response) {
        List<String> given = Parameters.names(request.getUriInfo());
        if (given.isEmpty()) {
            return;
        }
        String asked = request.getMethod().replace("HEAD", "GET") + " "
                + request.getUriInfo().getRequestUri().getRawPath();
        String ignored = routes.stream()
                .filter(route -> route.methodAndPath.matcher(asked).matches())
                .limit(1)
                .flatMap(route -> given.stream().filter(name -> !route.knows(name)))
                .limit(MOST_NAMES)
                .map(IgnoredParameters::encoded)
                .collect(Collectors.joining(", "));
        if (!ignored.isEmpty()) {
            response.getHeaders().putSingle(HEADER, ignored);
        }
    }

    /** A long name is cut between two characters, so that it can still be decoded. */
    static String encoded(String name) {
        StringBuilder encoded = new StringBuilder();
        name.codePoints()
                .mapToObj(point ->
                        URLEncoder.encode(Character.toString(point), UTF_8).replace("+", "%20"))
                .takeWhile(next -> encoded.length() + next.length() <= LONGEST_NAME)
                .forEachOrdered(encoded::append);
        return encoded.toString();
    }
}
