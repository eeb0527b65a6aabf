package edu.sectioning.http.subscription;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.STUDENT;
import static edu.sectioning.security.Roles.TEACHER;

import edu.sectioning.config.SectioningConfig;
import edu.sectioning.http.route.WriteParameters;
import edu.sectioning.security.Caller;
import edu.sectioning.service.subscription.LinkAddress;
import edu.sectioning.service.subscription.LinkSecret;
import edu.sectioning.service.subscription.Subscriptions;
import edu.sectioning.store.subscription.Subscriber;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.RestPath;

/** Makes and ends the calendar links of students and teachers. */
@Path("/api/v1/terms")
@Produces(MediaType.APPLICATION_JSON)
public class CalendarLinkResource {
    /** The answer that holds a link's secret. It is given once. */
    public record LinkView(String url) {}

    private final Subscriptions subscriptions;
    private final Caller caller;
    private final SectioningConfig config;
    private final UriInfo uri;
    private final HttpHeaders headers;

    CalendarLinkResource(
            Subscriptions subscriptions, Caller caller, SectioningConfig config, UriInfo uri, HttpHeaders headers) {
        this.subscriptions = subscriptions;
        this.caller = caller;
        this.config = config;
        this.uri = uri;
        this.headers = headers;
    }

    @POST
    @Path("{term}/students/{student}/calendar-link")
    @RolesAllowed({ADMIN, STUDENT})
    public Response renewForStudent(
            @RestPath String term, @RestPath String student, @BeanParam WriteParameters parameters) {
        return renew(Subscriber.student(term, student), parameters);
    }

    @DELETE
    @Path("{term}/students/{student}/calendar-link")
    @RolesAllowed({ADMIN, STUDENT})
    public void endForStudent(@RestPath String term, @RestPath String student, @BeanParam WriteParameters parameters) {
        end(Subscriber.student(term, student), parameters);
    }

    @POST
    @Path("{term}/teachers/{teacher}/calendar-link")
    @RolesAllowed({ADMIN, TEACHER})
    public Response renewForTeacher(
            @RestPath String term, @RestPath String teacher, @BeanParam WriteParameters parameters) {
        return renew(Subscriber.teacher(term, teacher), parameters);
    }

    @DELETE
    @Path("{term}/teachers/{teacher}/calendar-link")
    @RolesAllowed({ADMIN, TEACHER})
    public void endForTeacher(@RestPath String term, @RestPath String teacher, @BeanParam WriteParameters parameters) {
        end(Subscriber.teacher(term, teacher), parameters);
    }

    private Response renew(Subscriber subscriber, WriteParameters parameters) {
        caller.mustBeAbleToActFor(subscriber.isTeacher() ? TEACHER : STUDENT, subscriber.name());
        LinkAddress address = LinkAddress.of(config.publicUrl(), uri.getBaseUri(), headers::getHeaderString);
        LinkSecret secret =
                subscriptions.renew(subscriber, parameters.by(caller).dryRun());
        return Response.ok(new LinkView(address.with(secret)))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    private void end(Subscriber subscriber, WriteParameters parameters) {
        caller.mustBeAbleToActFor(subscriber.isTeacher() ? TEACHER : STUDENT, subscriber.name());
        subscriptions.end(subscriber, parameters.by(caller).dryRun());
    }
}
