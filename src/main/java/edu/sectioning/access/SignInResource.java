package edu.sectioning.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Trades the admin token for a browser session. The page with the form belongs to the console. */
@Path(SignInResource.PATH)
@PermitAll
public class SignInResource {
    static final String PATH = "/sign-in";

    private final AdminToken adminToken;
    private final Sessions sessions;

    SignInResource(AdminToken adminToken, Sessions sessions) {
        this.adminToken = adminToken;
        this.sessions = sessions;
    }

    @POST
    @Operation(hidden = true)
    public Response signIn(@FormParam("token") @DefaultValue("") String token, RoutingContext context) {
        if (!adminToken.matches(token)) {
            return seeOther(PATH + "?failed=true");
        }
        context.response()
                .addCookie(Cookie.cookie(Sessions.COOKIE, sessions.open(Instant.now()))
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setSecure(isHttps(context)));
        return seeOther("/");
    }

    /** The location stays relative, so that it is right behind any proxy. */
    static Response seeOther(String location) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", location)
                .build();
    }

    /** The browser's own word counts, because TLS usually ends at a proxy. */
    private static boolean isHttps(RoutingContext context) {
        var origin = context.request().getHeader("Origin");
        return context.request().isSSL() || (origin != null && origin.startsWith("https:"));
    }
}
