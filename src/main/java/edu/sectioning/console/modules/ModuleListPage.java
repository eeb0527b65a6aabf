package edu.sectioning.console.modules;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.ModuleLine;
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
import java.util.Comparator;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** All modules of a term. */
@Path("/terms/{term}")
@RolesAllowed({ADMIN, VIEWER})
public class ModuleListPage {
    /** {@code only} is {@code short}, {@code waiting}, or empty for all. */
    @CheckedTemplate(basePath = "modules")
    record ModuleList(TermLinks term, String q, String only, Listing<ModuleLine> listing) implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;

    ModuleListPage(Pages pages, Terms terms) {
        this.pages = pages;
        this.terms = terms;
    }

    @GET
    @Path("modules")
    public Response list(
            @PathParam("term") String id,
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("only") @DefaultValue("") String only,
            @QueryParam("sort") @DefaultValue("") String sort,
            @QueryParam("page") @DefaultValue("") String page) {
        Snapshot term = terms.snapshot(Ids.term(id));
        TermLinks links = TermLinks.of(term);
        SearchQuery query = new SearchQuery(q);
        Stream<ModuleLine> found = ModuleLine.all(term, WaitingEnrolment.all(term)).stream()
                .filter(line -> query.finds(
                        line.module().id(), line.module().title(), line.module().course()));
        Stream<ModuleLine> chosen = switch (only) {
            case "short" -> most(found, ModuleLine::missing);
            case "waiting" -> most(found, ModuleLine::waiting);
            default -> found;
        };
        return pages.show(new ModuleList(
                links,
                q,
                only,
                Listing.of(
                        chosen.toList(), page, links.at("modules").with("q", q).with("only", only), order(sort))));
    }

    private static SortOrder<ModuleLine> order(String sort) {
        return new SortOrder<ModuleLine>(sort)
                .text("module", line -> line.module().id())
                .value("rhythm", line -> line.module().frequency())
                .value("enrolled", ModuleLine::enrolled)
                .value("slots", line -> line.module().slots().size())
                .value("groups", line -> line.bars().size())
                .value(
                        "taken",
                        line -> line.occupancy().limited() ? line.occupancy().percent() : null)
                .value("waiting", ModuleLine::waiting)
                .value("missing", ModuleLine::missing);
    }

    private static Stream<ModuleLine> most(Stream<ModuleLine> lines, ToLongFunction<ModuleLine> count) {
        return lines.filter(line -> count.applyAsLong(line) > 0)
                .sorted(Comparator.comparingLong(count).reversed());
    }
}
