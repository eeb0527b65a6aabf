package edu.sectioning.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import edu.sectioning.json.ChangeView;
import edu.sectioning.live.Refusal;
import edu.sectioning.model.BadInput;
import edu.sectioning.model.Fault;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** RFC 9457 problem details. Bad input has {@code errors}; a refusal has the {@code rule} and those concerned. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @Nullable List<Fault> errors,
        @Nullable String rule,
        @Nullable List<String> students,
        @Nullable List<String> modules,
        @Nullable List<BrokenRule> breaches,
        @Nullable List<ChangeView> changes,
        @Nullable String confirm) {

    static final String MEDIA_TYPE = "application/problem+json";

    private static final String NO_TYPE = "about:blank";

    /** One of the rules that a write would break. */
    public record BrokenRule(String rule, List<String> students, List<String> modules, String message) {}

    static Problem of(Response.StatusType status, String detail) {
        return new Problem(
                NO_TYPE,
                status.getReasonPhrase(),
                status.getStatusCode(),
                detail,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    static Problem of(BadInput bad) {
        Response.Status status = bad.kind() == BadInput.Kind.TOO_LARGE
                ? Response.Status.REQUEST_ENTITY_TOO_LARGE
                : Response.Status.BAD_REQUEST;
        int more = bad.faults().size() - 1;
        String detail = bad.faults().get(0).detail() + (more == 0 ? "" : " The list of errors has " + more + " more.");
        return new Problem(
                NO_TYPE,
                status.getReasonPhrase(),
                status.getStatusCode(),
                detail,
                bad.faults(),
                null,
                null,
                null,
                null,
                null,
                null);
    }

    static Problem of(Refusal.Grounds grounds) {
        Response.Status status = Response.Status.CONFLICT;
        List<BrokenRule> breaches = grounds.breaches().stream()
                .map(b -> new BrokenRule(b.rule().label(), b.students(), b.modules(), b.message()))
                .toList();
        return new Problem(
                NO_TYPE,
                status.getReasonPhrase(),
                status.getStatusCode(),
                grounds.message(),
                null,
                grounds.rule(),
                grounds.students(),
                grounds.modules(),
                breaches.isEmpty() ? null : breaches,
                grounds.confirm() == null ? null : ChangeView.of(grounds.changes()),
                grounds.confirm());
    }

    /** For a refusal that comes before any route. */
    void send(RoutingContext context) {
        // The body is read and dropped, or a client that is still sending would never see the answer.
        context.request().handler(dropped -> {}).resume();
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(io.vertx.core.json.Json.encode(this));
    }

    Response.ResponseBuilder answer() {
        return Response.status(status).type(MEDIA_TYPE).entity(this);
    }
}
