package edu.sectioning.console.frame;

import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.domain.input.Sha256;
import edu.sectioning.security.Caller;
import edu.sectioning.service.operations.Submissions;
import edu.sectioning.store.submission.RequestWrites;
import edu.sectioning.store.submission.SubmissionKey;
import edu.sectioning.store.submission.SubmissionRow;
import edu.sectioning.term.result.Refusal;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The form that the current request deals with. A browser is redirected after every form: to the result if it is
 * saved, back to the form's page if it is refused, and otherwise to a <em>replay</em>. That is a GET which runs the
 * form's handler on the stored fields while every write is blocked, so it can be reloaded, translated and paged.
 */
@RequestScoped
public class Submission {
    /** The hidden field that tells one showing of a form from another. */
    static final String TOKEN = "once";

    /** The query parameter of a replay. */
    static final String SENT = "sent";

    /** The query parameter of a page to which a refused form has returned. */
    static final String REFUSED = "refused";

    private static final Pattern REFERER = Pattern.compile("https?://[^/]+(/(?![/\\\\])[!-~]*)");
    private static final Pattern TERM = Pattern.compile("/terms/([^/]+)");

    /** A refused form, for its page to show again. */
    public record RefusedForm(String path, List<Form.Entry> fields, List<String> sentences) {}

    private record Tracked(SubmissionKey key, String thread, String form) {}

    private final Submissions submissions;
    private final RequestWrites writes;
    private final Caller caller;
    private final RoutingContext request;
    private @Nullable Tracked tracked;
    private @Nullable Href origin;
    private boolean replay;

    Submission(Submissions submissions, RequestWrites writes, Caller caller, RoutingContext request) {
        this.submissions = submissions;
        this.writes = writes;
        this.caller = caller;
        this.request = request;
    }

    /**
     * The page that had the form. For a form on a replay it is the page where the first form began, since the replay
     * would show that form's old faults and its old timetable's tag.
     */
    public Optional<Href> origin() {
        return Optional.ofNullable(origin).or(this::referer).map(Submission::withoutNotes);
    }

    /** Returns nothing if this request is to carry the form out, and otherwise what became of it. */
    Optional<SubmissionRow> claim(String form) {
        Optional<SubmissionRow> parent = referer()
                .flatMap(page -> page.parameter(SENT).or(() -> page.parameter(REFUSED)))
                .flatMap(this::find);
        origin = parent.filter(
                        row -> referer().flatMap(page -> page.parameter(SENT)).isPresent())
                .map(SubmissionRow::origin)
                .map(Href::new)
                .or(this::origin)
                .orElse(null);
        SubmissionKey key =
                SubmissionKey.of(caller.name(), Sha256.hex(request.request().uri() + " " + form));
        String thread = parent.map(SubmissionRow::thread).orElse(key.id());
        Matcher term = TERM.matcher(request.normalizedPath());
        Optional<SubmissionRow> other = submissions.claim(
                key,
                thread,
                term.lookingAt() ? term.group(1) : null,
                request.normalizedPath(),
                origin == null ? null : origin.text());
        if (other.isEmpty()) {
            tracked = new Tracked(key, thread, form);
        }
        return other;
    }

    /** The caller's own form with this id, unless it has expired. */
    Optional<SubmissionRow> find(String id) {
        return id.matches("[0-9a-f]{64}") ? submissions.find(SubmissionKey.of(caller.name(), id)) : Optional.empty();
    }

    void beginReplay(String id, SubmissionRow row, String form) {
        tracked = new Tracked(SubmissionKey.of(caller.name(), id), row.thread(), form);
        origin = row.origin() == null ? null : new Href(row.origin());
        replay = true;
        writes.block(Submission::possibleNow);
    }

    /** Ends a replay as its first commit would. A handler needs this only before a write that catches failures. */
    public void refuseReplay() {
        if (replay) {
            throw possibleNow();
        }
    }

    private static Refusal possibleNow() {
        return new Refusal("replay", FormMessage.POSSIBLE_NOW.with());
    }

    boolean isTracked() {
        return tracked != null;
    }

    boolean isReplay() {
        return replay;
    }

    /** Whether the answer is to a POST, which a browser must not repeat. */
    boolean isPost() {
        return HttpMethod.POST.equals(request.request().method());
    }

    /** htmx stays on the form's page, and with it the chosen files. */
    boolean isHtmx() {
        return request.request().getHeader("HX-Request") != null;
    }

    /** A replay keeps its token, so that its forms are saved once however often it is opened. */
    String token() {
        return replay && tracked != null ? tracked.key.id() : UUID.randomUUID().toString();
    }

    /** Stores the form and returns the address of its replay, unless the page is to be shown at once. */
    Optional<Href> toReplay() {
        if (tracked == null || replay || isHtmx()) {
            return Optional.empty();
        }
        return Optional.of(keep(tracked, new Href(request.request().uri()).with(SENT, tracked.key.id()), Map.of()));
    }

    /** Stores the form with its refusal and returns the address of its page, if that is known and the refusal has sentences. */
    Optional<Href> toOrigin(Function<Words, List<String>> refusal) {
        if (tracked == null
                || origin == null
                || isHtmx()
                || refusal.apply(Words.ENGLISH).isEmpty()) {
            return Optional.empty();
        }
        Map<String, List<String>> sentences =
                Stream.of(Words.ENGLISH, Words.GERMAN).collect(Collectors.toMap(Words::language, refusal));
        return Optional.of(keep(tracked, withoutNotes(origin).with(REFUSED, tracked.key.id()), sentences));
    }

    private Href keep(Tracked form, Href location, Map<String, List<String>> sentences) {
        writes.allow();
        submissions.keepUnsaved(form.key, location.text(), form.form, sentences);
        tracked = null;
        return location;
    }

    /** A form that ends without a {@code location} may be sent again. */
    void end(@Nullable String location) {
        Tracked form = tracked;
        tracked = null;
        if (form == null || replay) {
            return;
        }
        if (location == null) {
            submissions.release(form.key);
        } else {
            submissions.finish(form.key, form.thread, location);
        }
    }

    /** The form that has returned to this page. */
    Optional<RefusedForm> refused(Words words) {
        return Optional.ofNullable(request.request().getParam(REFUSED))
                .flatMap(this::find)
                .filter(row -> row.form() != null && row.sentences().containsKey(words.language()))
                .map(row -> new RefusedForm(
                        row.path(),
                        Form.of(String.valueOf(row.form())).without(),
                        row.sentences().getOrDefault(words.language(), List.of())));
    }

    /** The address without the parameters that an earlier form left in it. */
    static Href withoutNotes(Href page) {
        return page.without(REFUSED).withoutNotice();
    }

    private Optional<Href> referer() {
        return Optional.ofNullable(request.request().getHeader("Referer"))
                .map(REFERER::matcher)
                .filter(Matcher::matches)
                .map(found -> new Href(found.group(1)));
    }
}
