package edu.sectioning.access;

import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

/**
 * Decides who is calling, ahead of Quarkus's OIDC. A bearer token works everywhere; a cookie only on the console's
 * pages, so that no other site can make a browser call the API.
 */
@Singleton
final class Authentication implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";
    private static final SecurityIdentity ADMIN = QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal(AdminToken.PRINCIPAL))
            .addRole(Roles.ADMIN)
            .build();

    private final AdminToken adminToken;
    private final Sessions sessions;
    private final SignInMethods methods;
    private final OidcAuthenticationMechanism oidc;

    Authentication(AdminToken adminToken, Sessions sessions, SignInMethods methods, OidcAuthenticationMechanism oidc) {
        this.adminToken = adminToken;
        this.sessions = sessions;
        this.methods = methods;
        this.oidc = oidc;
    }

    /** Without the slash, because the router ignores what follows a semicolon in {@code /api;x/v1}. */
    static boolean isApi(RoutingContext context) {
        return context.normalizedPath().startsWith("/api");
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        var bearer = bearerToken(context);
        if (bearer.filter(adminToken::matches).isPresent()) {
            return Uni.createFrom().item(ADMIN);
        }
        if (bearer.isPresent() && methods.oidc()) {
            return oidc.authenticate(context, providers).onFailure().invoke(() -> claimTheChallenge(context));
        }
        if (isApi(context)) {
            claimTheChallenge(context);
            return Uni.createFrom().failure(new AuthenticationFailedException());
        }
        return hasSession(context)
                ? Uni.createFrom().item(ADMIN)
                : Uni.createFrom().nullItem();
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        if (isApi(context) || bearerToken(context).isPresent()) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            Refusal.NOT_SIGNED_IN.send(context);
        } else if (context.request().getHeader("HX-Request") != null) {
            // A fragment cannot follow a redirect to a sign-in page; its whole page can.
            context.response().putHeader("HX-Refresh", "true");
            Refusal.NOT_SIGNED_IN.send(context);
        } else if (methods.oidc()) {
            return oidc.sendChallenge(context);
        } else {
            return HttpAuthenticationMechanism.super.sendChallenge(context);
        }
        return Uni.createFrom().item(true);
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom()
                .item(
                        isApi(context)
                                ? new ChallengeData(401, "WWW-Authenticate", "Bearer")
                                : new ChallengeData(303, "Location", SignInResource.PATH));
    }

    @Override
    public int getPriority() {
        return oidc.getPriority() + 1;
    }

    private void claimTheChallenge(RoutingContext context) {
        context.put(HttpAuthenticationMechanism.class.getName(), this);
    }

    private boolean hasSession(RoutingContext context) {
        var cookie = context.request().getCookie(Sessions.COOKIE);
        return cookie != null && sessions.isOpen(cookie.getValue(), Instant.now());
    }

    private static Optional<String> bearerToken(RoutingContext context) {
        return Optional.ofNullable(context.request().getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()));
    }
}
