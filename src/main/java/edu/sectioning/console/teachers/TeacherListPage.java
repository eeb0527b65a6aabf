package edu.sectioning.console.teachers;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.alphabet.Alphabet;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.SearchQuery;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.timetable.Group;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Everybody who teaches an open group of a term. */
@Path("/terms/{term}")
@RolesAllowed({ADMIN, VIEWER})
public class TeacherListPage {
    /** {@code students} counts a student once for each of the groups. */
    public record TeacherLine(String name, List<String> modules, int groups, int students) {
        static TeacherLine of(Snapshot term, String name, List<Group> groups) {
            return new TeacherLine(
                    name,
                    groups.stream().map(Group::module).distinct().toList(),
                    groups.size(),
                    groups.stream().mapToInt(term::size).sum());
        }
    }

    /** {@code unstaffed} is the number of groups that name no teacher. */
    @CheckedTemplate(basePath = "teachers")
    record TeacherList(TermLinks term, String q, Listing<TeacherLine> listing, long unstaffed)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;

    TeacherListPage(Pages pages, Terms terms) {
        this.pages = pages;
        this.terms = terms;
    }

    @GET
    @Path("teachers")
    public Response list(
            @PathParam("term") String id,
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("sort") @DefaultValue("") String sort,
            @QueryParam("page") @DefaultValue("") String page) {
        Snapshot term = terms.snapshot(Ids.term(id));
        TermLinks links = TermLinks.of(term);
        SearchQuery query = new SearchQuery(q);
        List<TeacherLine> found = lines(term).stream()
                .filter(line -> query.finds(line.name(), String.join(" ", line.modules())))
                .toList();
        SortOrder<TeacherLine> order = new SortOrder<TeacherLine>(sort)
                .text("name", TeacherLine::name)
                .value("groups", TeacherLine::groups)
                .value("students", TeacherLine::students);
        return pages.show(new TeacherList(
                links,
                q,
                Listing.of(
                        Alphabet.sorted(found, TeacherLine::name),
                        page,
                        links.at("teachers").with("q", q),
                        order),
                term.groups().all().stream()
                        .filter(group -> group.subSlot().teachers().isEmpty())
                        .count()));
    }

    private static List<TeacherLine> lines(Snapshot term) {
        Map<String, List<Group>> taught = new HashMap<>();
        for (Group group : term.groups().all()) {
            group.subSlot()
                    .teachers()
                    .forEach(name -> taught.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(group));
        }
        return taught.entrySet().stream()
                .map(teacher -> TeacherLine.of(term, teacher.getKey(), teacher.getValue()))
                .toList();
    }
}
