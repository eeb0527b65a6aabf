package edu.sectioning.console.students;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.SearchQuery;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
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
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds students by name, number or user name. */
@Path("/terms/{term}")
@RolesAllowed({ADMIN, VIEWER})
public class StudentListPage {
    /** One student, with the modules that they wait for. */
    public record Line(Person person, @Nullable String cohort, int modules, List<String> waitingFor) {}

    /** {@code only} is {@code waiting}, or empty for all. */
    @CheckedTemplate(basePath = "students")
    record StudentList(TermLinks term, String q, String only, Listing<Line> listing) implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;

    StudentListPage(Pages pages, Terms terms) {
        this.pages = pages;
        this.terms = terms;
    }

    /** With {@code jump}, a single hit leads straight to that student. */
    @GET
    @Path("students")
    public Response list(
            @PathParam("term") String id,
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("only") @DefaultValue("") String only,
            @QueryParam("sort") @DefaultValue("") String sort,
            @QueryParam("page") @DefaultValue("") String page,
            @QueryParam("jump") boolean jump) {
        Snapshot term = terms.snapshot(Ids.term(id));
        TermLinks links = TermLinks.of(term);
        SearchQuery query = new SearchQuery(q);
        String exact = Ids.normal(q);
        List<StudentRecord> found = term.students().stream()
                .filter(record -> only.isEmpty() || !record.waitingFor().isEmpty())
                .filter(record -> query.finds(
                        record.id(),
                        record.student().details().name(),
                        record.student().details().username()))
                .sorted(Comparator.comparing(record -> !record.id().equals(exact)))
                .toList();
        if (jump && !found.isEmpty() && (found.size() == 1 || found.get(0).id().equals(exact))) {
            return pages.goTo(links.student(found.get(0).id()));
        }
        SortOrder<StudentRecord> order = new SortOrder<StudentRecord>(sort)
                .text("student", Person::labelOf)
                .text("cohort", record -> record.student().details().cohort())
                .value("modules", record -> record.student().modules().size())
                .value("status", record -> record.waitingFor().size());
        Listing<Line> listing = Listing.of(
                        found, page, links.at("students").with("q", q).with("only", only), order)
                .map(record -> new Line(
                        Person.of(term, record.id()),
                        record.student().details().cohort(),
                        record.student().modules().size(),
                        record.waitingFor()));
        return pages.show(new StudentList(links, q, only, listing));
    }
}
