package edu.sectioning.console.subscription;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.STUDENT;
import static edu.sectioning.security.Roles.TEACHER;

import edu.sectioning.config.SectioningConfig;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.service.subscription.LinkAddress;
import edu.sectioning.service.subscription.LinkSecret;
import edu.sectioning.service.subscription.Subscriptions;
import edu.sectioning.store.subscription.StoredLink;
import edu.sectioning.store.subscription.Subscriber;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Shows, makes and ends a calendar link. The secret is not stored, yet a reload must show it again. So the browser keeps a
 * random seed in a cookie until it is closed, and each secret that it makes is derived from that seed and the link's id.
 * The form brings the id, so sending it twice makes one link.
 */
@Path("/terms/{term}/subscription")
@RolesAllowed({ADMIN, STUDENT, TEACHER})
public class SubscriptionPages {
    private static final String SEED = "sectioning-calendar-seed";
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /**
     * @param url the present link, if this browser made it
     * @param next the id that the form gives a new link
     * @param outdated whether the last form was refused, because it had shown another link
     */
    @CheckedTemplate(basePath = "subscription")
    record SubscriptionForm(
            TermLinks term,
            Subscriber subscriber,
            Href address,
            Href back,
            @Nullable StoredLink link,
            @Nullable String url,
            UUID next,
            boolean outdated)
            implements TemplateInstance {}

    /** Whose link the address names, and the browser's seed. */
    public static class SubscriptionParameters {
        @PathParam("term")
        String term = "";

        @QueryParam("student")
        @DefaultValue("")
        String student = "";

        @QueryParam("teacher")
        @DefaultValue("")
        String teacher = "";

        @CookieParam(SEED)
        @Nullable
        String seed;
    }

    private final Pages pages;
    private final Terms terms;
    private final Subscriptions subscriptions;
    private final Caller caller;
    private final SectioningConfig config;
    private final UriInfo uri;
    private final HttpHeaders headers;

    SubscriptionPages(
            Pages pages,
            Terms terms,
            Subscriptions subscriptions,
            Caller caller,
            SectioningConfig config,
            UriInfo uri,
            HttpHeaders headers) {
        this.pages = pages;
        this.terms = terms;
        this.subscriptions = subscriptions;
        this.caller = caller;
        this.config = config;
        this.uri = uri;
        this.headers = headers;
    }

    @GET
    public Response show(@BeanParam SubscriptionParameters given, @QueryParam("outdated") boolean outdated) {
        Subscriber subscriber = admit(given);
        Optional<StoredLink> link = subscriptions.present(subscriber);
        LinkSecret seed = seed(given);
        Optional<String> url = link.flatMap(stored -> Optional.of(seed.derive(subscriber, stored.id()))
                .filter(secret -> secret.opens(stored))
                .map(base()::with));
        TermLinks term = TermLinks.of(subscriber.term(), terms.schedule(subscriber.term()));
        Href back = subscriber.isTeacher()
                ? term.at("teacher").with("name", subscriber.name())
                : term.student(subscriber.name());
        return keeping(
                seed,
                pages.show(new SubscriptionForm(
                        term,
                        subscriber,
                        address(subscriber),
                        back,
                        link.orElse(null),
                        url.orElse(null),
                        UUID.randomUUID(),
                        outdated)));
    }

    @POST
    public Response change(@BeanParam SubscriptionParameters given, String body) {
        Subscriber subscriber = admit(given);
        Form form = Form.of(body);
        UUID seen = id(form, "shown").orElse(null);
        LinkSecret seed = seed(given);
        boolean done = form.has("end")
                ? subscriptions.end(subscriber, seen)
                : id(form, "next")
                        .map(next -> subscriptions.renew(subscriber, seen, next, seed.derive(subscriber, next)))
                        .orElse(false);
        return keeping(seed, pages.goTo(address(subscriber).with("outdated", done ? null : true)));
    }

    private Subscriber admit(SubscriptionParameters given) {
        Subscriber subscriber = given.teacher.isEmpty()
                ? Subscriber.student(given.term, given.student)
                : Subscriber.teacher(given.term, given.teacher);
        caller.mustBeAbleToActFor(subscriber.isTeacher() ? TEACHER : STUDENT, subscriber.name());
        return subscriber;
    }

    private static LinkSecret seed(SubscriptionParameters given) {
        return LinkSecret.parse(given.seed).orElseGet(LinkSecret::random);
    }

    private Response keeping(LinkSecret seed, Response answer) {
        NewCookie cookie = new NewCookie.Builder(SEED)
                .value(seed.reveal())
                .path("/terms")
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .secure(LinkAddress.of(Optional.empty(), uri.getBaseUri(), headers::getHeaderString)
                        .isHttps())
                .build();
        return Response.fromResponse(answer).cookie(cookie).build();
    }

    private LinkAddress base() {
        return LinkAddress.of(config.publicUrl(), uri.getBaseUri(), headers::getHeaderString);
    }

    private static Href address(Subscriber subscriber) {
        return TermLinks.home(subscriber.term())
                .slash("subscription")
                .with(subscriber.isTeacher() ? "teacher" : "student", subscriber.name());
    }

    private static Optional<UUID> id(Form form, String field) {
        return Optional.of(form.text(field)).filter(ID.asMatchPredicate()).map(UUID::fromString);
    }
}
