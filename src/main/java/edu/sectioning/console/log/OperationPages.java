package edu.sectioning.console.log;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.frame.Submission;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.service.Terms;
import edu.sectioning.service.operations.Operations;
import edu.sectioning.store.operation.Operation;
import edu.sectioning.store.operation.OperationRows;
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

/** The log of the office's writes, and undo. */
@Path("/terms/{term}/operations")
@RolesAllowed(ADMIN)
public class OperationPages {
    private static final int PAGE = 50;

    @CheckedTemplate(basePath = "log")
    record OperationLog(TermLinks term, Listing<Operation> listing) implements TemplateInstance {}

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
    public Response log(
            @PathParam("term") String term,
            @QueryParam("sort") @DefaultValue("") String sort,
            @QueryParam("page") @DefaultValue("") String page) {
        TermLinks links = links(term);
        return pages.show(new OperationLog(
                links,
                Listing.stored(
                        operations.count(term),
                        PAGE,
                        page,
                        links.at("operations"),
                        sort,
                        OperationRows.SortColumn.TIME,
                        slice -> operations.sorted(term, slice))));
    }

    @POST
    @Path("{operation:\\d{1,18}}/undo")
    public Response undo(@PathParam("term") String term, @PathParam("operation") long id, String body) {
        TermLinks links = links(term);
        Words words = pages.words();
        Operation operation = operations.get(term, id);
        Href back = submission.origin().orElse(links.at("operations"));
        return confirmation.ask(
                term,
                Form.of(body),
                new Confirmation.Proposal(words.say("askUndo", id), null, true, back, back.withNotice(Notice.UNDONE)),
                options -> operations.reverse(term, id, options),
                reversal -> UndoEffects.of(operation, reversal, words));
    }

    private TermLinks links(String term) {
        return TermLinks.of(term, terms.schedule(Ids.term(term)));
    }
}
