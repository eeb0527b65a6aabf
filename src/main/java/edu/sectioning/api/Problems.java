package edu.sectioning.api;

import edu.sectioning.live.Missing;
import edu.sectioning.live.Refusal;
import edu.sectioning.model.BadInput;
import edu.sectioning.terms.TimetableTag;
import edu.sectioning.terms.Transactions;
import io.quarkus.logging.Log;
import io.quarkus.security.ForbiddenException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.UUID;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a route throws into problem details. */
public class Problems {
    private static final int RETRY_SECONDS = 5;

    @ServerExceptionMapper
    Response badInput(BadInput bad) {
        return Problem.of(bad).answer().build();
    }

    @ServerExceptionMapper
    Response refusal(Refusal refusal) {
        return Problem.of(refusal.grounds()).answer().build();
    }

    @ServerExceptionMapper
    Response missing(Missing missing) {
        return answer(Response.Status.NOT_FOUND, missing);
    }

    @ServerExceptionMapper
    Response mismatch(TimetableTag.Mismatch mismatch) {
        return answer(Response.Status.PRECONDITION_FAILED, mismatch);
    }

    @ServerExceptionMapper
    Response forbidden(ForbiddenException forbidden) {
        return Problem.of(Response.Status.FORBIDDEN, "Your role does not allow this. Ask an admin.")
                .answer()
                .build();
    }

    @ServerExceptionMapper
    Response noRoute(WebApplicationException failure) {
        Response.StatusType status = failure.getResponse().getStatusInfo();
        return Problem.of(status, status.getReasonPhrase() + ". /q/openapi lists the routes and what they take.")
                .answer()
                .build();
    }

    @ServerExceptionMapper
    Response failure(Throwable failure) {
        if (Transactions.isOutage(failure)) {
            Log.warnf(
                    "A request met a database that is away or busy: %s",
                    failure.getClass().getName());
            return Problem.of(
                            Response.Status.SERVICE_UNAVAILABLE, "The database is away or busy. Try again in a moment.")
                    .answer()
                    .header("Retry-After", RETRY_SECONDS)
                    .build();
        }
        UUID incident = UUID.randomUUID();
        Log.errorf(failure, "Incident %s", incident);
        return Problem.of(
                        Response.Status.INTERNAL_SERVER_ERROR,
                        "The service failed. Its log has the details under incident " + incident + ".")
                .answer()
                .build();
    }

    private static Response answer(Response.Status status, RuntimeException failure) {
        return Problem.of(status, Objects.requireNonNull(failure.getMessage()))
                .answer()
                .build();
    }
}
