package edu.sectioning.security;

import edu.sectioning.domain.input.MessageCode;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;

/** Why a request is turned away for what it lacks, whichever route it asks for. */
enum AccessRefusal implements MessageCode {
    NOT_SIGNED_IN,
    FROM_ANOTHER_SITE,
    NO_STUDENT_CLAIM,
    NO_TEACHER_CLAIM;

    /** For a request that has not reached a route. */
    void send(RoutingContext context) {
        Response.Status status = this == NOT_SIGNED_IN ? Response.Status.UNAUTHORIZED : Response.Status.FORBIDDEN;
        var problem = JsonObject.of(
                "type", "about:blank", "title", status.getReasonPhrase(), "status", status.getStatusCode());
        context.response()
                .setStatusCode(status.getStatusCode())
                .putHeader("Content-Type", "application/problem+json")
                .end(problem.put("detail", with().text()).encode());
    }
}
