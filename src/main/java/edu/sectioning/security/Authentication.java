package edu.sectioning.security;

import io.quarkus.logging.Log;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Decides who is calling, and asks Quarkus's OIDC where that is needed. A bearer token works everywhere; a cookie only on the console's
 * pages, so that no other site can make a browser call the API.
 */
@Singleton
final class Authentication implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";
    private static final SecurityIdentity ADMIN = QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal(AdminToken.PRINCIPAL))
            .addRole(Roles.ADMIN)
            .build();
    /** Unlike no identity at all, it keeps Quarkus from trying its OIDC by itself. */
    private static final SecurityIdentity NOBODY = QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal(""))
            .setAnonymous(true)
            .build();

    /** These answer without the database or the provider, whatever cookies come with them. */
    private static final Pattern WITHOUT_SESSION =
            Pattern.compile("/(q|assets|webjars)/.*|/favicon\\.ico|/calendar\\.ics|" + SignOutResource.PATH);

    /** The library quotes a refused token or its claims, which name a person. */
    private static final Pattern TOKEN_CONTENT = Pattern.compile("(?s)\\(claims->.*}\\)|eyJ[\\w.-]+");

    private static final String INCOMPLETE = SignInNotice.INCOMPLETE.name();

    private final AdminToken adminToken;
    private final AdminSessions adminSessions;
    private final OidcSessions oidcSessions;
    private final SignInMethods methods;
    private final OidcAuthenticationMechanism oidc;

    Authentication(
            AdminToken adminToken,
            AdminSessions adminSessions,
            OidcSessions oidcSessions,
            SignInMethods methods,
            OidcAuthenticationMechanism oidc) {
        this.adminToken = adminToken;
        this.adminSessions = adminSessions;
        this.oidcSessions = oidcSessions;
        this.methods = methods;
        this.oidc = oidc;
    }

    /** Whether this request's OIDC sign-in failed in a way that another trip to the provider would only repeat. */
    static boolean isIncomplete(RoutingContext context) {
        return context.get(INCOMPLETE, false);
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
        var identity = takesNoSession(context) ? Uni.createFrom().item(NOBODY) : session(context, providers);
        // The error page for an outage needs an identity, like every page.
        return identity.invoke(() -> claimTheChallenge(context))
                .onFailure()
                .invoke(() -> QuarkusHttpUser.setIdentity(NOBODY, context));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        if (isApi(context) || takesNoSession(context) || bearerToken(context).isPresent()) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            AccessRefusal.NOT_SIGNED_IN.send(context);
        } else if (context.request().getHeader("HX-Request") != null) {
            // A fragment cannot follow a redirect to a sign-in page; its whole page can.
            context.response().putHeader("HX-Refresh", "true");
            AccessRefusal.NOT_SIGNED_IN.send(context);
        } else {
            return HttpAuthenticationMechanism.super.sendChallenge(context);
        }
        return Uni.createFrom().item(true);
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        if (isApi(context)) {
            return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
        }
        if (!methods.oidc()) {
            return Uni.createFrom().item(seeOther(SignInResource.PATH));
        }
        var explained = seeOther(SignInNotice.INCOMPLETE.address());
        if (isIncomplete(context)) {
            return Uni.createFrom().item(explained);
        }
        return oidc.getChallenge(context)
                .map(challenge -> challenge.status == 302 ? challenge : explained)
                .onFailure()
                .invoke(Authentication::logIncomplete)
                .onFailure()
                .recoverWithItem(explained);
    }

    @Override
    public int getPriority() {
        return oidc.getPriority() + 1;
    }

    private void claimTheChallenge(RoutingContext context) {
        context.put(HttpAuthenticationMechanism.class.getName(), this);
    }

    private Uni<SecurityIdentity> session(RoutingContext context, IdentityProviderManager providers) {
        return adminSessions.isOpen(context).chain(admin -> {
            if (admin) {
                return Uni.createFrom().item(ADMIN);
            }
            return methods.oidc() && !SignedInResource.isCancelled(context)
                    ? oidcSessions.load(context).chain(() -> oidcSession(context, providers))
                    : Uni.createFrom().item(NOBODY);
        });
    }

    /** A session that fails counts as none, so that an open page still shows, and any other asks for a sign-in. */
    private Uni<SecurityIdentity> oidcSession(RoutingContext context, IdentityProviderManager providers) {
        return oidc.authenticate(context, providers)
                .onFailure(failure -> !(failure instanceof AuthenticationRedirectException))
                .recoverWithUni(failure -> {
                    if (!(failure instanceof AuthenticationFailedException)) {
                        logIncomplete(failure);
                        context.put(INCOMPLETE, true);
                    }
                    return oidcSessions.discard(context).replaceWith(NOBODY);
                })
                .replaceIfNullWith(NOBODY);
    }

    private static void logIncomplete(Throwable failure) {
        var reason = TOKEN_CONTENT.matcher(failure.toString()).replaceAll("[token]");
        Log.warnf("A browser could not sign in through the OIDC provider: %s", reason.replaceAll("\\p{Cntrl}+", " "));
    }

    private static ChallengeData seeOther(String location) {
        return new ChallengeData(303, "Location", location);
    }

    private static boolean takesNoSession(RoutingContext context) {
        return WITHOUT_SESSION.matcher(context.normalizedPath()).matches();
    }

    private static Optional<String> bearerToken(RoutingContext context) {
        return Optional.ofNullable(context.request().getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()));
    }
}
