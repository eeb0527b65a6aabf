package edu.sectioning.console.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import edu.sectioning.console.view.Href;
import edu.sectioning.service.RedactedFailure;
import edu.sectioning.store.submission.SubmissionRow;
import edu.sectioning.term.result.Missing;
import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/** Takes every form of the console through its {@link Submission}, so that no handler has to. */
public class SubmissionFilters {
    /** Carries the token of a form that htmx sends with files, and whose body is therefore not read here. */
    private static final String TOKEN_HEADER = "Sectioning-Once";

    /** What stands in place of a preview once it is confirmed. Without a {@code result}, the write has not ended. */
    @CheckedTemplate(basePath = "frame")
    record AlreadySent(@Nullable String result) implements TemplateInstance {}

    private final Submission submission;
    private final Pages pages;
    private final ErrorPages errors;

    SubmissionFilters(Submission submission, Pages pages, ErrorPages errors) {
        this.submission = submission;
        this.pages = pages;
        this.errors = errors;
    }

    @ServerRequestFilter(preMatching = true, nonBlocking = true)
    void routeReplay(ContainerRequestContext route, RoutingContext request) {
        if (replayed(request) != null) {
            route.setMethod(HttpMethod.POST.name());
        }
    }

    /** This runs on the handler's worker thread, once the caller's role is checked and the body has arrived. */
    @ServerRequestFilter(priority = Priorities.USER + 1)
    Optional<Response> begin(ContainerRequestContext route, RoutingContext request) {
        String id = replayed(request);
        if (id != null) {
            return replay(id, route, request);
        }
        if (!HttpMethod.POST.equals(request.request().method()) || !takesForms(request)) {
            return Optional.empty();
        }
        Optional<SubmissionRow> other = Optional.empty();
        String token = route.getHeaderString(TOKEN_HEADER);
        if (MediaType.APPLICATION_FORM_URLENCODED_TYPE.isCompatible(route.getMediaType())) {
            String body = read(route);
            if (Form.of(body).has(Submission.TOKEN)) {
                other = submission.claim(body);
            }
        } else if (token != null) {
            other = submission.claim(new Href("").with(Submission.TOKEN, token).text());
        }
        return other.map(row -> row.state() == SubmissionRow.State.RUNNING || row.location() == null
                ? pages.show(new AlreadySent(null))
                : pages.redirect(new Href(row.location())));
    }

    private Optional<Response> replay(String id, ContainerRequestContext route, RoutingContext request) {
        SubmissionRow row = submission
                .find(id)
                .filter(found -> found.path().equals(request.normalizedPath()))
                .orElseThrow(() -> new Missing(FormMessage.EXPIRED.with()));
        String form = row.form();
        if (form == null) {
            return Optional.of(pages.show(new AlreadySent(row.location())));
        }
        submission.beginReplay(id, row, form);
        route.setEntityStream(new ByteArrayInputStream(form.getBytes(UTF_8)));
        return Optional.empty();
    }

    @ServerResponseFilter
    void end(ContainerResponseContext response, RoutingContext request, @Nullable Throwable thrown) {
        if (!Headers.isConsole(request)) {
            return;
        }
        if (submission.isTracked()) {
            try {
                settle(response, thrown);
            } catch (RuntimeException failure) {
                // The answer is right without the row, and must not turn a saved write into a failure.
                Log.warn("The result of a form could not be stored", RedactedFailure.of(failure));
            }
        }
        errors.draw(response, thrown);
    }

    private void settle(ContainerResponseContext response, @Nullable Throwable thrown) {
        Optional<Href> form = submission.toOrigin(words -> ErrorPages.sentences(thrown, words));
        if (form.isPresent()) {
            try (Response redirect = pages.redirect(form.get())) {
                response.setEntity(null);
                response.setStatus(redirect.getStatus());
                response.getHeaders().clear();
                response.getHeaders().putAll(redirect.getHeaders());
            }
        } else {
            submission.end(Objects.toString(response.getHeaders().getFirst(pages.redirectHeader()), null));
        }
    }

    private static @Nullable String replayed(RoutingContext request) {
        return HttpMethod.GET.equals(request.request().method()) && takesForms(request)
                ? new Href(request.request().uri()).parameter(Submission.SENT).orElse(null)
                : null;
    }

    /** Signing in and out belongs to the package {@code security}. */
    private static boolean takesForms(RoutingContext request) {
        return Headers.isConsole(request) && !request.normalizedPath().startsWith("/sign");
    }

    private static String read(ContainerRequestContext route) {
        try {
            byte[] body = route.getEntityStream().readAllBytes();
            route.setEntityStream(new ByteArrayInputStream(body));
            return new String(body, UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
