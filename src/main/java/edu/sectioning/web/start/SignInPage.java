package edu.sectioning.web.start;

import edu.sectioning.access.SignInMethods;
import edu.sectioning.web.frame.Pages;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;

/** The form for the admin token. {@code access} takes what it posts. */
@Path("/sign-in")
@PermitAll
public class SignInPage {
    /** The ways to sign in, and what the last attempt came to. */
    public record Page(boolean oidc, boolean adminToken, boolean failed, boolean signedOut) {}

    private final Pages pages;
    private final SignInMethods methods;

    SignInPage(Pages pages, SignInMethods methods) {
        this.pages = pages;
        this.methods = methods;
    }

    @GET
    public Response form(@QueryParam("failed") boolean failed, @QueryParam("signedOut") boolean signedOut) {
        return pages.show("sign-in", new Page(methods.oidc(), methods.adminToken(), failed, signedOut));
    }
}
