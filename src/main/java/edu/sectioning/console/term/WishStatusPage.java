package edu.sectioning.console.term;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.ChoiceCount;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.SearchQuery;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.console.view.WindowLine;
import edu.sectioning.domain.goals.Regret;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Settings;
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
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who has entered wishes, and who has not. */
@Path("/terms/{term}")
@RolesAllowed(ADMIN)
public class WishStatusPage {
    /**
     * A student, and what they have entered.
     *
     * @param open how many of the student's modules offer more than one slot
     * @param wished in how many of their modules they have a wish
     */
    public record Line(Person person, @Nullable String cohort, int open, int wished, int avoids) {
        public boolean entered() {
            return wished > 0 || avoids > 0;
        }
    }

    /** {@code only} is {@code entered}, {@code missing}, or empty for both. */
    @CheckedTemplate(basePath = "term")
    record WishStatus(
            TermLinks term,
            WindowLine window,
            long entered,
            long missing,
            List<ChoiceCount> choices,
            String q,
            String only,
            Listing<Line> listing)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;

    WishStatusPage(Pages pages, Terms terms) {
        this.pages = pages;
        this.terms = terms;
    }

    @GET
    @Path("wish-status")
    public Response list(
            @PathParam("term") String id,
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("only") @DefaultValue("") String only,
            @QueryParam("sort") @DefaultValue("student") String sort,
            @QueryParam("page") @DefaultValue("") String page) {
        Snapshot term = terms.snapshot(Ids.term(id));
        TermLinks links = TermLinks.of(term);
        Words words = pages.words();
        Settings settings = term.timetable().settings();
        SearchQuery query = new SearchQuery(q);
        List<Line> all = term.students().stream()
                .map(record -> line(term, record.student()))
                .filter(line -> line.open() > 0 || line.entered())
                .toList();
        long entered = all.stream().filter(Line::entered).count();
        List<Line> found = all.stream()
                .filter(line -> only.isEmpty() || line.entered() == "entered".equals(only))
                .filter(line -> query.finds(line.person().id(), line.person().name(), line.cohort()))
                .toList();
        SortOrder<Line> order = new SortOrder<Line>(sort)
                .text("student", line -> line.person().label())
                .text("cohort", Line::cohort)
                .value("wishes", line -> line.wished() + line.avoids());
        return pages.show(new WishStatus(
                links,
                WindowLine.of(settings.selfService().wishes(), settings, Instant.now(), words),
                entered,
                all.size() - entered,
                ChoiceCount.of(term),
                q,
                only,
                Listing.of(found, page, links.at("wish-status").with("q", q).with("only", only), order)));
    }

    private static Line line(Snapshot term, Student student) {
        StudentDetails details = student.details();
        List<Module> open = student.modules().stream()
                .flatMap(id -> term.timetable().module(id).stream())
                .filter(module -> module.slots().size() > 1 || Regret.hasWish(details, module))
                .toList();
        return new Line(
                new Person(student.id(), details.name(), TermLinks.studentIn(term.term(), student.id())),
                details.cohort(),
                open.size(),
                (int) open.stream()
                        .filter(module -> Regret.hasWish(details, module))
                        .count(),
                details.avoids().size());
    }
}
