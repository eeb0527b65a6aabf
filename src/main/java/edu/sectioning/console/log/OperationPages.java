package edu.sectioning.console.log;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.frame.Submission;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.service.Terms;
import edu.sectioning.service.operations.Operations;
import edu.sectioning.store.operation.Operation;
import edu.sectioning.term.undo.Undone;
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
import org.jspecify.annotations.Nullable;

/** The log of the office's writes, and undo. */
@Path("/terms/{term}/operations")
@RolesAllowed(ADMIN)
public class OperationPages {
    private static final int PAGE = 50;

    /** {@code older} leads to the next page, if there is one. */
    @CheckedTemplate(basePath = "log")
    record OperationLog(
            TermLinks term,
            List<Operation> operations,
            boolean newest,
            @Nullable Href older) implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Operations operations;
    private final Confirmation confirmation;
    private final Submission submission;

    OperationPages(Pages pages, Terms terms, Operations operations, Confirmation confirmation, Submission submission) {
        this.pages = pages;
        this.terms = terms;
        this.operations = operations;
        this.confirmation = confirmation;
        this.submission = submission;
    }

    @GET
    public Response log(@PathParam("term") String term, @QueryParam("before") @DefaultValue("") String before) {
        TermLinks links = links(term);
        boolean newest = !before.matches("\\d{1,18}");
        Operations.OperationPage page = operations.page(term, newest ? Long.MAX_VALUE : Long.parseLong(before), PAGE);
        Href older = page.next() == null ? null : links.at("operations").with("before", page.next());
        return pages.show(new OperationLog(links, page.operations(), newest, older));
    }

    @POST
    @Path("{operation:\\d{1,18}}/undo")
    public Response undo(@PathParam("term") String term, @PathParam("operation") long id, String body) {
        TermLinks links = links(term);
        Words words = pages.words();
        Operation operation = operations.get(term, id);
        Href log = links.at("operations");
        Href back = submission.origin().orElse(log);
        // The undo may take away the module whose page it was asked on.
        Href done = back.text().startsWith(links.at("module") + "?") ? links.at("modules") : back;
        return confirmation.ask(
                term,
                Form.of(body),
                new Confirmation.Proposal(words.say("askUndo", id), null, true, back, done.withNotice(Notice.UNDONE)),
                options -> operations.undo(term, id, options),
                undone -> details(operation, undone, words));
    }

    private static List<Confirmation.Detail> details(Operation operation, Undone undone, Words words) {
        return List.of(
                new Confirmation.Detail(words.say("takenBack"), List.of(words.say(operation.summary()))),
                new Confirmation.Detail(
                        words.say("staysAsItIs"),
                        undone.skipped().stream()
                                .map(skipped -> words.say(skipped.message()))
                                .toList()));
    }

    private TermLinks links(String term) {
        return TermLinks.of(term, terms.schedule(Ids.term(term)));
    }
}
