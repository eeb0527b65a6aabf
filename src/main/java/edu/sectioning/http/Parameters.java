package edu.sectioning.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import jakarta.ws.rs.core.UriInfo;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Reads query parameters strictly. */
public class Parameters {

    /** A dry run that is misspelt or has no value must not become a real write. */
    @ServerRequestFilter
    void refuseUnclearDryRun(UriInfo uri) {
        for (String pair : pairs(uri)) {
            String name = pair.replaceFirst("=.*", "");
            if ("dryrun".equalsIgnoreCase(name.replaceAll("[-_]", "")) && !pair.matches("dryRun=.+")) {
                throw new BadInput(Fault.of(HttpMessage.UNCLEAR_DRY_RUN.with(pair)));
            }
        }
    }

    /** A whole number from 1 to {@code most}. */
    public static long number(String name, @Nullable String given, long ifAbsent, long most) {
        if (given == null) {
            return ifAbsent;
        }
        if (given.matches("\\d{1,19}")) {
            long number = Long.parseUnsignedLong(given);
            if (number >= 1 && number <= most) {
                return number;
            }
        }
        throw new BadInput(Fault.of(HttpMessage.NOT_A_NUMBER.with(name, given, most)));
    }

    /** The parameters that have a value. Vert.x would also split them at the semicolon of {@code ?delimiter=;}. */
    public static Map<String, String> of(UriInfo uri) {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : pairs(uri)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2 && !parts[1].isEmpty()) {
                parameters.put(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
            }
        }
        return parameters;
    }

    /** Each parameter's name once, in the order given. */
    static List<String> names(UriInfo uri) {
        return Stream.of(pairs(uri))
                .map(pair -> URLDecoder.decode(pair.split("=", 2)[0], UTF_8))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private static String[] pairs(UriInfo uri) {
        return Objects.requireNonNullElse(uri.getRequestUri().getRawQuery(), "").split("&", -1);
    }
}
