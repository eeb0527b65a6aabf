package edu.sectioning.console.start;

import static edu.sectioning.security.Roles.ENROLMENT;

import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.service.teaching.Teaching;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.store.TermSummary;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;

/** The start page of each role. */
@Path("/")
public class StartPages {
    /** The office's list of terms. While it is empty, it offers an example of each kind of file. */
    @CheckedTemplate(basePath = "start")
    record TermList(Listing<TermSummary> listing, List<TableKind> kinds, OwnPages own) implements TemplateInstance {}

    /** Callers who may not list all terms see their own terms, or a form that looks a student up. */
    @CheckedTemplate(basePath = "start")
    record OwnTermList(OwnPages own, boolean lookUp) implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Teaching teaching;
    private final Caller caller;

    StartPages(Pages pages, Terms terms, Teaching teaching, Caller caller) {
        this.pages = pages;
        this.terms = terms;
        this.teaching = teaching;
        this.caller = caller;
    }

    @GET
    @Authenticated
    public Response start(@QueryParam("sort") @DefaultValue("") String sort) {
        OwnPages own = OwnPages.of(caller, terms, teaching);
        if (caller.isOffice()) {
            SortOrder<TermSummary> order = new SortOrder<TermSummary>(sort)
                    .text("term", term -> Objects.requireNonNullElse(term.name(), term.id()))
                    .value("status", TermSummary::published)
                    .value("students", TermSummary::students)
                    .value("unplaced", term -> term.published() ? term.unplaced() : null);
            return pages.show(new TermList(Listing.whole(terms.list(), Href.START, order), TableKind.imported(), own));
        }
        boolean lookUp = caller.has(ENROLMENT);
        return own.only()
                .filter(page -> !lookUp)
                .map(pages::goTo)
                .orElseGet(() -> pages.show(new OwnTermList(own, lookUp)));
    }

    @GET
    @Path("look-up")
    @RolesAllowed(ENROLMENT)
    public Response lookUp(
            @QueryParam("term") @DefaultValue("") String term, @QueryParam("id") @DefaultValue("") String student) {
        return pages.goTo(TermLinks.studentIn(Ids.term(term.strip()), student));
    }
}
