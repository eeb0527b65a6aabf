package edu.sectioning.console.term;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.GroupLine;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.SearchQuery;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.console.view.WindowLine;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.student.Request;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.service.Terms;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The open requests, summed by the groups that they ask for. */
@Path("/terms/{term}")
@RolesAllowed(ADMIN)
public class OpenRequestsPage {
    /**
     * A group that requests ask for.
     *
     * @param first how many requests put the group first
     * @param any how many name it at all
     * @param leaving how many of its students ask for another group
     */
    public record Line(Module module, GroupLine group, int first, int any, int leaving) {}

    @CheckedTemplate(basePath = "term")
    record OpenRequestList(TermLinks term, WindowLine window, int requests, String q, Listing<Line> listing)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;

    OpenRequestsPage(Pages pages, Terms terms) {
        this.pages = pages;
        this.terms = terms;
    }

    @GET
    @Path("open-requests")
    public Response list(
            @PathParam("term") String id,
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("sort") @DefaultValue("") String sort,
            @QueryParam("page") @DefaultValue("") String page) {
        Snapshot term = terms.snapshot(Ids.term(id));
        Groups groups = term.groups();
        Map<Group, Integer> first = new HashMap<>();
        Map<Group, Integer> any = new HashMap<>();
        Map<Group, Integer> leaving = new HashMap<>();
        int requests = 0;
        for (StudentRecord record : term.students()) {
            for (Request request : record.requestsStillOpen(groups)) {
                String module = request.module();
                requests++;
                first.merge(groups.get(module, request.groups().get(0)), 1, Integer::sum);
                request.groups().forEach(number -> any.merge(groups.get(module, number), 1, Integer::sum));
                leaving.merge(
                        groups.get(
                                module,
                                Objects.requireNonNull(record.seat(module)).group()),
                        1,
                        Integer::sum);
            }
        }
        SearchQuery query = new SearchQuery(q);
        List<Group> wanted = groups.all().stream()
                .filter(any::containsKey)
                .filter(group -> query.finds(
                        group.module(),
                        group.subSlot().module().title(),
                        group.subSlot().module().course()))
                .sorted(Comparator.comparingInt((Group group) -> first.getOrDefault(group, 0))
                        .thenComparingInt(group -> any.getOrDefault(group, 0))
                        .reversed())
                .toList();
        TermLinks links = TermLinks.of(term);
        Words words = pages.words();
        Settings settings = term.timetable().settings();
        SortOrder<Group> order = new SortOrder<Group>(sort)
                .text("group", group -> group.module() + " " + group.number())
                .value("seats", term::size)
                .value("first", group -> first.getOrDefault(group, 0))
                .value("any", group -> any.getOrDefault(group, 0))
                .value("leaving", group -> leaving.getOrDefault(group, 0));
        return pages.show(new OpenRequestList(
                links,
                WindowLine.of(settings.selfService().changes(), settings, Instant.now(), words),
                requests,
                q,
                Listing.of(wanted, page, links.at("open-requests").with("q", q), order)
                        .map(group -> new Line(
                                group.subSlot().module(),
                                GroupLine.of(term, group, words),
                                first.getOrDefault(group, 0),
                                any.getOrDefault(group, 0),
                                leaving.getOrDefault(group, 0)))));
    }
}
