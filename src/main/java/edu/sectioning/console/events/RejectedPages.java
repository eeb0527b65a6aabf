package edu.sectioning.console.events;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.frame.Submission;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Listing;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.security.Caller;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.service.intake.Rejection;
import edu.sectioning.service.intake.Rejections;
import edu.sectioning.store.RejectedFilter;
import edu.sectioning.store.RejectedRow;
import edu.sectioning.store.RejectedRows;
import edu.sectioning.store.StoredText;
import edu.sectioning.term.result.Missing;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Events that could not be used. The forms carry the list's filter and order, so that a write leads back to the same list. */
@Path("/rejected")
@RolesAllowed(ADMIN)
public class RejectedPages {
    private static final int PAGE = 25;
    private static final int SHOWN_BYTES = 2000;

    /** A record with its message and the start of its value, read as UTF-8. */
    public record Line(RejectedRow row, StoredText.Wording message, String value) {
        static Line of(RejectedRow row, Words words) {
            return new Line(row, row.message().in(words.language()), text(row.value()));
        }
    }

    /**
     * One page of the list.
     *
     * @param filter as it was typed
     * @param faults why the filter cannot be used, if it cannot
     */
    @CheckedTemplate(basePath = "events")
    record RejectedList(
            RejectedFilter filter,
            List<String> reasons,
            List<String> faults,
            Listing<Line> listing,
            List<RetryNote> notes)
            implements TemplateInstance {}

    /** The question before a retry that causes mails. {@code record} is empty for all that pass the filter. */
    @CheckedTemplate(basePath = "events")
    record RetryForm(RejectedFilter filter, String sort, String record, int mails, Href back)
            implements TemplateInstance {}

    private final Pages pages;
    private final Rejections rejections;
    private final Caller caller;
    private final Submission submission;

    RejectedPages(Pages pages, Rejections rejections, Caller caller, Submission submission) {
        this.pages = pages;
        this.rejections = rejections;
        this.caller = caller;
        this.submission = submission;
    }

    static Href address(RejectedFilter filter) {
        Href address = new Href("/rejected");
        for (Map.Entry<String, String> given : filter.parameters().entrySet()) {
            address = address.with(given.getKey(), given.getValue());
        }
        return address;
    }

    @GET
    public Response list(UriInfo uri) {
        Form query = new Form(uri.getQueryParameters());
        Words words = pages.words();
        List<String> reasons =
                Stream.of(Rejection.Reason.values()).map(Enum::name).toList();
        RejectedFilter filter;
        try {
            filter = filter(query);
        } catch (BadInput bad) {
            RejectedFilter typed = new RejectedFilter(query.text("term"), query.text("student"), query.text("reason"));
            List<String> faults = bad.faults().stream()
                    .map(fault -> words.say(fault.message()))
                    .toList();
            return pages.showRefused(
                    new RejectedList(typed, reasons, faults, Listing.of(List.of(), "", address(typed)), List.of()));
        }
        Listing<RejectedRow> listing = Listing.stored(
                Math.toIntExact(rejections.count(filter)),
                PAGE,
                query.text("page"),
                address(filter),
                query.text("sort"),
                RejectedRows.SortField.TIME,
                slice -> rejections.sorted(filter, slice));
        return pages.show(new RejectedList(
                filter, reasons, List.of(), listing.map(row -> Line.of(row, words)), RetryNote.in(query, words)));
    }

    /** Retries the record that the form names, or else all that pass its filter. It asks first if that causes mails. */
    @POST
    public Response retry(String body) {
        Form form = Form.of(body);
        RejectedFilter filter = filter(form);
        Href list = address(filter).with("sort", form.text("sort"));
        WriteOptions options = WriteOptions.by(caller.name());
        Function<WriteOptions, Rejections.Retry> retry = how ->
                form.has("record") ? rejections.retry(number(form.text("record")), how) : rejections.retry(filter, how);
        try {
            int mails = retry.apply(options.withDryRun(true)).mails();
            if (mails > number(form.text("mails"))) {
                return pages.showPreview(new RetryForm(filter, form.text("sort"), form.text("record"), mails, list));
            }
            // The intake would take a blocked commit for the record's own failure, and log an error.
            submission.refuseReplay();
            return pages.goTo(RetryNote.after(retry.apply(options), list));
        } catch (Missing gone) {
            return pages.goTo(RetryNote.Kind.GONE.at(list, 1));
        }
    }

    @POST
    @Path("dismiss")
    public Response dismiss(String body) {
        Form form = Form.of(body);
        Href list = address(filter(form)).with("sort", form.text("sort"));
        try {
            rejections.dismiss(number(form.text("record")), WriteOptions.by(caller.name()));
            return pages.goTo(RetryNote.Kind.DISMISSED.at(list, 1));
        } catch (Missing gone) {
            return pages.goTo(RetryNote.Kind.GONE.at(list, 1));
        }
    }

    private static RejectedFilter filter(Form form) {
        return Rejections.filter(form.text("term"), form.text("student"), form.text("reason"));
    }

    /** Anything but a whole number counts as 0, which is no record's id. */
    static long number(String text) {
        return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
    }

    private static String text(byte @Nullable [] bytes) {
        return bytes == null
                ? ""
                : new String(bytes, 0, Math.min(bytes.length, SHOWN_BYTES), StandardCharsets.UTF_8)
                        + (bytes.length > SHOWN_BYTES ? "…" : "");
    }
}
