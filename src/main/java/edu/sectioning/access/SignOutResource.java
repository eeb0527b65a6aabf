package edu.sectioning.access;

import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Ends the browser's session of either kind. A session at the OIDC provider is the provider's to end. */
@Path("/sign-out")
@PermitAll
public class SignOutResource {
    /** Quarkus spreads a large OIDC session over several cookies with this prefix. */
    private static final String OIDC_COOKIES = "q_session";

    @POST
    @Operation(hidden = true)
    public Response signOut(RoutingContext context) {
        for (var cookie : List.copyOf(context.request().cookies())) {
            var name = cookie.getName();
            if (name.equals(Sessions.COOKIE) || name.startsWith(OIDC_COOKIES)) {
                context.response()
                        .addCookie(Cookie.cookie(name, "").setPath("/").setMaxAge(0));
            }
        }
        return SignInResource.seeOther(SignInResource.PATH + "?signedOut=true");
    }
}
