package edu.sectioning.http.route;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.http.Parameters;
import edu.sectioning.http.ProblemDetails;
import edu.sectioning.security.Caller;
import edu.sectioning.service.intake.Rejections;
import edu.sectioning.store.RejectedFilter;
import edu.sectioning.store.RejectedRow;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Records from the enrolment system that could not be used. */
@Path("/api/v1/rejected")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(ADMIN)
public class RejectedResource {
    private static final int DEFAULT_PAGE = 100;
    private static final int LARGEST_PAGE = 200;
    private static final int SHOWN_BYTES = 16 << 10;

    /** A record with the start of its key and value, read as UTF-8. {@code bytes} is the value's whole length. */
    public record Rejected(
            long id,
            Instant time,
            String reason,
            String message,
            @Nullable String term,
            @Nullable String student,
            @Nullable String key,
            @Nullable String value,
            int bytes) {
        static Rejected of(RejectedRow row) {
            byte[] value = row.value();
            return new Rejected(
                    row.id(),
                    row.time(),
                    row.reason(),
                    row.message().english(),
                    row.term(),
                    row.student(),
                    text(row.key()),
                    text(value),
                    value == null ? 0 : value.length);
        }

        private static @Nullable String text(byte @Nullable [] bytes) {
            return bytes == null
                    ? null
                    : new String(bytes, 0, Math.min(bytes.length, SHOWN_BYTES), StandardCharsets.UTF_8);
        }
    }

    /** {@code next} is the path of the following page, if there is one. */
    public record RejectedPage(
            List<Rejected> rejected, long total, @Nullable String next) {}

    private final Rejections rejections;
    private final Caller caller;

    RejectedResource(Rejections rejections, Caller caller) {
        this.rejections = rejections;
        this.caller = caller;
    }

    @GET
    public RejectedPage listRejected(
            @QueryParam("before") @Nullable String before,
            @QueryParam("limit") @Nullable String limit,
            @QueryParam("term") @Nullable String term,
            @QueryParam("student") @Nullable String student,
            @QueryParam("reason") @Nullable String reason) {
        int size = (int) Parameters.number("limit", limit, DEFAULT_PAGE, LARGEST_PAGE);
        RejectedFilter filter = Rejections.filter(term, student, reason);
        Rejections.Page page =
                rejections.page(filter, Parameters.number("before", before, Long.MAX_VALUE, Long.MAX_VALUE), size);
        String next = page.next() == null
                ? null
                : "/api/v1/rejected?before=" + page.next() + "&limit=" + size + query(filter);
        return new RejectedPage(page.records().stream().map(Rejected::of).toList(), page.total(), next);
    }

    @POST
    @Path("retry")
    public Rejections.Retry retry(@BeanParam WriteParameters parameters) {
        return rejections.retry(RejectedFilter.ALL, parameters.by(caller));
    }

    @POST
    @Path("{record}/retry")
    public Rejections.Retry retryOne(@RestPath String record, @BeanParam WriteParameters parameters) {
        return rejections.retry(id(record), parameters.by(caller));
    }

    @DELETE
    @Path("{record}")
    @Produces({MediaType.APPLICATION_JSON, ProblemDetails.MEDIA_TYPE})
    public void dismiss(@RestPath String record, @BeanParam WriteParameters parameters) {
        rejections.dismiss(id(record), parameters.by(caller));
    }

    private static long id(String given) {
        return Parameters.number("record", given, 0, Long.MAX_VALUE);
    }

    private static String query(RejectedFilter filter) {
        return filter.parameters().entrySet().stream()
                .map(given -> "&" + given.getKey() + "=" + URLEncoder.encode(given.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining());
    }
}
