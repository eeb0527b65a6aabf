package edu.sectioning.console.term;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.SearchQuery;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.console.view.WaitingEnrolment;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.service.Terms;
import edu.sectioning.term.state.Snapshot;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** Every enrolment without a group, and why. */
@Path("/terms/{term}")
@RolesAllowed({ADMIN, VIEWER})
public class UnplacedPage {
    /** {@code reasons} are those that occur in the term. */
    @CheckedTemplate(basePath = "term")
    record UnplacedList(
            TermLinks term, String q, String chosen, List<String> reasons, Listing<WaitingEnrolment.Line> listing)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;

    UnplacedPage(Pages pages, Terms terms) {
        this.pages = pages;
        this.terms = terms;
    }

    @GET
    @Path("unplaced")
    public Response list(
            @PathParam("term") String id,
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("reason") @DefaultValue("") String reason,
            @QueryParam("sort") @DefaultValue("") String sort,
            @QueryParam("page") @DefaultValue("") String page) {
        Snapshot term = terms.snapshot(Ids.term(id));
        TermLinks links = TermLinks.of(term);
        Words words = pages.words();
        SearchQuery query = new SearchQuery(q);
        List<WaitingEnrolment> all = WaitingEnrolment.all(term);
        List<WaitingEnrolment> found = all.stream()
                .filter(enrolment -> reason.isEmpty() || enrolment.reason().equals(reason))
                .filter(enrolment -> query.finds(
                        enrolment.record().id(),
                        enrolment.record().student().details().name(),
                        enrolment.unplaced().module()))
                .toList();
        List<String> reasons =
                all.stream().map(WaitingEnrolment::reason).distinct().sorted().toList();
        Href address = links.at("unplaced").with("q", q).with("reason", reason);
        SortOrder<WaitingEnrolment> order = new SortOrder<WaitingEnrolment>(sort)
                .text("student", enrolment -> Person.labelOf(enrolment.record()))
                .text("module", enrolment -> enrolment.unplaced().module())
                .text("why", enrolment -> words.say("reason_" + enrolment.reason()));
        return pages.show(new UnplacedList(
                links,
                q,
                reason,
                reasons,
                Listing.of(found, page, address, order).map(enrolment -> enrolment.line(term, words))));
    }
}
