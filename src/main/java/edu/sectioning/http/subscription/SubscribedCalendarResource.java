package edu.sectioning.http.subscription;

import edu.sectioning.domain.input.Message;
import edu.sectioning.export.Calendars;
import edu.sectioning.export.Download;
import edu.sectioning.service.Terms;
import edu.sectioning.service.subscription.LinkAddress;
import edu.sectioning.service.subscription.LinkSecret;
import edu.sectioning.service.subscription.SubscriptionMessage;
import edu.sectioning.service.subscription.Subscriptions;
import edu.sectioning.store.subscription.Subscriber;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.state.StudentStanding;
import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a calendar program asks for. The link's secret takes the place of a sign-in. */
@Path(LinkAddress.PATH)
public class SubscribedCalendarResource {
    private static final int AFTER_PAGE_HEADERS = 500;

    private final Subscriptions subscriptions;
    private final Terms terms;

    SubscribedCalendarResource(Subscriptions subscriptions, Terms terms) {
        this.subscriptions = subscriptions;
        this.terms = terms;
    }

    /**
     * Unlike a page, a calendar may be kept by its reader, who asks again with its tag. And a browser that shows an error
     * page under a link must not name the link when it fetches that page's styles.
     */
    static void replacePageHeaders(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (context.normalizedPath().startsWith(LinkAddress.PATH)) {
                        context.response()
                                .putHeader("Referrer-Policy", "no-referrer")
                                .putHeader(HttpHeaders.CACHE_CONTROL, "private, no-cache");
                    }
                    context.next();
                },
                AFTER_PAGE_HEADERS);
    }

    /** The tag is weak, because two files with the same events differ in their time stamps. */
    @GET
    @PermitAll
    public Response calendar(@QueryParam(LinkAddress.KEY) @Nullable String key, @Context Request request) {
        Optional<Download> found =
                LinkSecret.parse(key).flatMap(subscriptions::openedBy).flatMap(this::calendarOf);
        if (found.isEmpty()) {
            Message why = SubscriptionMessage.NO_LINK.with();
            return Response.status(Response.Status.NOT_FOUND)
                    .entity(why.text() + "\n\n" + why.in(Locale.GERMAN) + "\n")
                    .type("text/plain;charset=UTF-8")
                    .build();
        }
        Download file = found.get();
        EntityTag tag = new EntityTag(Calendars.digest(file), true);
        Response.ResponseBuilder unchanged = request.evaluatePreconditions(tag);
        Response.ResponseBuilder answer = unchanged == null
                ? Response.ok(file.content(), file.mediaType())
                        .header(HttpHeaders.CONTENT_DISPOSITION, file.disposition())
                : unchanged;
        return answer.tag(tag).build();
    }

    private Optional<Download> calendarOf(Subscriber subscriber) {
        String term = subscriber.term();
        try {
            if (subscriber.isTeacher()) {
                return Optional.of(Calendars.ofTeacher(term, terms.schedule(term), subscriber.name()));
            }
            StudentStanding standing = terms.student(term, subscriber.name());
            return Optional.of(Calendars.ofStudent(
                    standing.schedule(), standing.placement().placement()));
        } catch (Missing erasedMeanwhile) {
            return Optional.empty();
        }
    }
}
