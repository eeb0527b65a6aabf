package edu.sectioning.console.term;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.config.MailServer;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.service.Terms;
import edu.sectioning.service.sending.Mails;
import edu.sectioning.store.mail.MailFailure;
import edu.sectioning.store.mail.MailRows;
import edu.sectioning.term.mail.EmailAddress;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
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
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a term's mails go out, and which students they do not reach. */
@Path("/terms/{term}/mails")
@RolesAllowed(ADMIN)
public class MailPage {
    /** A student whom mails do not reach. {@code reply} is the server's. */
    public record Unreached(
            Person person,
            String address,
            String why,
            @Nullable String reply) {}

    /** {@code state}, like a line's {@code why}, ends the key of a sentence. */
    @CheckedTemplate(basePath = "term")
    record MailReport(
            TermLinks term, String state, boolean on, long waiting, boolean retryable, Listing<Unreached> listing)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Mails mails;
    private final MailServer server;

    MailPage(Pages pages, Terms terms, Mails mails, MailServer server) {
        this.pages = pages;
        this.terms = terms;
        this.mails = mails;
        this.server = server;
    }

    @GET
    public Response show(
            @PathParam("term") String id,
            @QueryParam("sort") @DefaultValue("") String sort,
            @QueryParam("page") @DefaultValue("") String page) {
        Snapshot term = terms.snapshot(Ids.term(id));
        boolean notifies = term.timetable().settings().notifies();
        List<MailRows.Undelivered> refused = mails.undelivered(id).stream()
                .filter(mail -> mail.failure() != MailFailure.INVALID)
                .toList();
        TermLinks links = TermLinks.of(term);
        SortOrder<Unreached> order = new SortOrder<Unreached>(sort)
                .text("student", line -> line.person().label())
                .text("email", Unreached::address)
                .text("why", Unreached::why);
        return pages.show(new MailReport(
                links,
                server.isConfigured() ? (notifies ? "on" : "off") : "noServer",
                server.isConfigured() && notifies,
                mails.backlog(id).waiting(),
                !refused.isEmpty(),
                Listing.of(unreached(term, refused), page, links.at("mails"), order)));
    }

    /** Those whom the server has refused come first, then invalid addresses, then missing ones. */
    private List<Unreached> unreached(Snapshot term, List<MailRows.Undelivered> refused) {
        List<Unreached> lines = new ArrayList<>();
        refused.forEach(
                mail -> lines.add(line(term, mail.student(), mail.retrying() ? "deferred" : "refused", mail.reply())));
        List<Unreached> missing = new ArrayList<>();
        for (StudentRecord record : term.students()) {
            if (EmailAddress.given(record.student().details()).isEmpty()) {
                missing.add(line(term, record.id(), "missing", null));
            } else if (EmailAddress.of(record.student().details()).isEmpty()) {
                lines.add(line(term, record.id(), "invalid", null));
            }
        }
        lines.addAll(missing);
        return lines;
    }

    private static Unreached line(Snapshot term, String student, String why, @Nullable String reply) {
        String address = term.student(student)
                .flatMap(record -> EmailAddress.given(record.student().details()))
                .orElse("");
        return new Unreached(Person.of(term, student), address, why, reply);
    }

    @POST
    @Path("retry")
    public Response retry(@PathParam("term") String id) {
        TermLinks links = TermLinks.of(id, terms.schedule(Ids.term(id)));
        mails.retry(id);
        return pages.goTo(links.at("mails").withNotice(Notice.MAILS_RETRIED));
    }
}
