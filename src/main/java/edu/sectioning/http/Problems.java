package edu.sectioning.http;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Message;
import edu.sectioning.security.Caller;
import edu.sectioning.service.FailureKind;
import edu.sectioning.service.RedactedFailure;
import edu.sectioning.service.TimetableTag;
import edu.sectioning.service.feed.CursorEnded;
import edu.sectioning.service.memory.Overloaded;
import edu.sectioning.service.selfservice.TooManyWrites;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.Refusal;
import io.quarkus.logging.Log;
import io.quarkus.security.ForbiddenException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a route throws into problem details. */
public class Problems {
    private static final int RETRY_SECONDS = 5;
    private static final int UPLOAD_RETRY_SECONDS = 10;

    private final Caller caller;

    Problems(Caller caller) {
        this.caller = caller;
    }

    @ServerExceptionMapper
    Response badInput(BadInput bad) {
        return ProblemDetails.of(bad).answer().build();
    }

    @ServerExceptionMapper
    Response refusal(Refusal refusal) {
        return ProblemDetails.conflict(refusal.grounds(), null, null).answer().build();
    }

    @ServerExceptionMapper
    Response consentMissing(ConsentMissing missing) {
        return missing.problem().answer().build();
    }

    @ServerExceptionMapper
    Response missing(Missing missing) {
        return answer(Response.Status.NOT_FOUND, missing.message());
    }

    @ServerExceptionMapper
    Response cursorEnded(CursorEnded ended) {
        return answer(Response.Status.GONE, ended.message());
    }

    @ServerExceptionMapper
    Response mismatch(TimetableTag.Mismatch mismatch) {
        return answer(Response.Status.PRECONDITION_FAILED, mismatch.message());
    }

    @ServerExceptionMapper
    Response forbidden(ForbiddenException forbidden) {
        return answer(
                Response.Status.FORBIDDEN,
                caller.missingClaims().stream().findFirst().orElse(HttpMessage.FORBIDDEN.with()));
    }

    @ServerExceptionMapper
    Response tooManyWrites(TooManyWrites tooMany) {
        return ProblemDetails.of(Response.Status.TOO_MANY_REQUESTS, tooMany.message())
                .answer()
                .header("Retry-After", tooMany.retrySeconds())
                .build();
    }

    @ServerExceptionMapper
    Response overloaded(Overloaded overloaded) {
        return unavailable(HttpMessage.OVERLOADED, UPLOAD_RETRY_SECONDS);
    }

    @ServerExceptionMapper
    Response noRoute(WebApplicationException failure) {
        Response.StatusType status = failure.getResponse().getStatusInfo();
        return answer(status, HttpMessage.NO_ROUTE.with(status.getReasonPhrase()));
    }

    @ServerExceptionMapper
    Response failure(Throwable failure) {
        FailureKind kind = FailureKind.of(failure);
        if (kind.isTemporary()) {
            Log.warnf("A request is told to try again: %s", FailureKind.describe(failure));
            return tryAgain(kind);
        }
        UUID incident = UUID.randomUUID();
        String cause = kind == FailureKind.INSTALLATION ? ": " + FailureKind.describe(failure) : "";
        Log.errorf(RedactedFailure.of(failure), "Incident %s%s", incident, cause);
        return answer(Response.Status.INTERNAL_SERVER_ERROR, HttpMessage.INCIDENT.with(incident.toString()));
    }

    static Response tryAgain(FailureKind kind) {
        HttpMessage why = switch (kind) {
            case BUSY -> HttpMessage.TERM_BUSY;
            case UNREADABLE_DATA -> HttpMessage.NEWER_DATA;
            default -> HttpMessage.DATABASE_AWAY;
        };
        return unavailable(why, RETRY_SECONDS);
    }

    private static Response unavailable(HttpMessage why, int retrySeconds) {
        return ProblemDetails.of(Response.Status.SERVICE_UNAVAILABLE, why.with())
                .answer()
                .header("Retry-After", retrySeconds)
                .build();
    }

    private static Response answer(Response.StatusType status, Message detail) {
        return ProblemDetails.of(status, detail).answer().build();
    }
}
