package edu.sectioning.console.events;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.InputMessage;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.service.intake.Revisions;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.state.StudentStanding;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.LongPredicate;

/** Shows what forgetting a student's revisions does, and forgets them unless an event has raised them meanwhile. */
@Path("/terms/{term}")
@RolesAllowed(ADMIN)
public class RevisionsPage {
    /**
     * The preview.
     *
     * @param highest the revision that would be forgotten, or 0 if there is none
     * @param skipped the outdated events since the revisions were last forgotten, newest first
     * @param stale whether the user has accepted another revision than the one that stands now
     */
    @CheckedTemplate(basePath = "events")
    record RevisionsForm(
            TermLinks term,
            String id,
            String label,
            long highest,
            List<HistoryLine> skipped,
            String reason,
            boolean stale)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Revisions revisions;
    private final Caller caller;

    RevisionsPage(Pages pages, Terms terms, Revisions revisions, Caller caller) {
        this.pages = pages;
        this.terms = terms;
        this.revisions = revisions;
        this.caller = caller;
    }

    static Href address(TermLinks term, String student) {
        return term.at("revisions").with("student", student);
    }

    @GET
    @Path("revisions")
    public Response preview(@PathParam("term") String term, @QueryParam("student") @DefaultValue("") String given) {
        String student = Ids.student(given);
        long highest = revisions
                .forget(Ids.term(term), student, WriteOptions.by(caller.name()).withDryRun(true))
                .highest();
        return pages.show(form(term, student, highest, "", false));
    }

    @POST
    @Path("revisions")
    public Response forget(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        String student = Ids.student(form.text("student"));
        String reason = form.has("reason") ? Ids.clean(InputMessage.THE_REASON, form.text("reason")) : null;
        WriteOptions options = WriteOptions.by(caller.name()).because(reason);
        LongPredicate seen = highest -> highest == 0 || Long.toString(highest).equals(form.text("highest"));
        // A form that was not accepted is run again to show it, and may then commit nothing.
        Written<Revisions.Forgotten> written =
                revisions.forget(Ids.term(term), student, options.withDryRun(true), seen);
        if (written instanceof Written.Applied) {
            written = revisions.forget(term, student, options, seen);
        }
        return written instanceof Written.Applied
                ? pages.goTo(TermLinks.studentIn(term, student).withNotice(Notice.FORGOTTEN))
                : pages.show(
                        Response.Status.CONFLICT,
                        form(term, student, written.value().highest(), form.text("reason"), true));
    }

    private RevisionsForm form(String term, String student, long highest, String reason, boolean stale) {
        StudentStanding standing = terms.student(term, student);
        return new RevisionsForm(
                TermLinks.of(term, standing.schedule()),
                student,
                Person.labelOf(standing.record()),
                highest,
                StudentHistory.stillSkipped(terms.history(term, student)).stream()
                        .map(entry -> HistoryLine.ofSkipped(entry, pages.words()))
                        .toList(),
                reason,
                stale);
    }
}
