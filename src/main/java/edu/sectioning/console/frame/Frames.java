package edu.sectioning.console.frame;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.security.Caller;
import edu.sectioning.service.operations.Operations;
import edu.sectioning.store.operation.Operation;
import edu.sectioning.store.submission.RequestWrites;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers what the layout shows around a page, and with it how the form that led there has ended. */
@RequestScoped
class Frames {
    private static final Pattern OPERATION = Pattern.compile("([\\w.-]+):(\\d{1,18})");

    private final Caller caller;
    private final RoutingContext request;
    private final Submission submission;
    private final RequestWrites writes;
    private final Operations operations;

    Frames(Caller caller, RoutingContext request, Submission submission, RequestWrites writes, Operations operations) {
        this.caller = caller;
        this.request = request;
        this.submission = submission;
        this.writes = writes;
        this.operations = operations;
    }

    /** The frame of a {@code failed} request asks the database nothing, since that may be what failed. */
    Frame frame(Words words, boolean failed) {
        return new Frame(
                words.language(),
                cookie("sectioning-theme")
                        .filter(Set.of("light", "dark")::contains)
                        .orElse("system"),
                caller.name(),
                caller.has(ADMIN),
                caller.has(ADMIN) || caller.has(VIEWER),
                Notice.named(request.request().getParam(Notice.PARAMETER)),
                failed ? null : undoOffer(words).orElse(null),
                failed ? null : submission.refused(words).orElse(null),
                submission.isPost() ? submission.origin().orElse(Href.START) : null,
                Assets.FINGERPRINT);
    }

    /** Adds the operation that this request has logged to an address that confirms it. */
    Href withOperation(Href next) {
        return writes.logged()
                .filter(logged ->
                        caller.has(ADMIN) && next.parameter(Notice.PARAMETER).isPresent())
                .map(logged -> next.with(Href.OPERATION, logged.term() + ":" + logged.id()))
                .orElse(next);
    }

    Optional<String> cookie(String name) {
        return Optional.ofNullable(request.request().getCookie(name)).map(Cookie::getValue);
    }

    private Optional<Frame.UndoOffer> undoOffer(Words words) {
        return Optional.ofNullable(request.request().getParam(Href.OPERATION))
                .map(OPERATION::matcher)
                .filter(Matcher::matches)
                .filter(named -> caller.has(ADMIN))
                .flatMap(named -> operations
                        .find(named.group(1), Long.parseLong(named.group(2)))
                        .filter(Operation::undoable)
                        .map(operation -> new Frame.UndoOffer(
                                words.say(operation.summary()),
                                TermLinks.home(named.group(1))
                                        .slash("operations")
                                        .slash(named.group(2))
                                        .slash("undo"))));
    }
}
