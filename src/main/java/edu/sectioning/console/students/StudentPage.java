package edu.sectioning.console.students;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.ENROLMENT;
import static edu.sectioning.security.Roles.STUDENT;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.console.events.StudentHistory;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.moves.RepairView;
import edu.sectioning.console.selfservice.SeatNews;
import edu.sectioning.console.selfservice.Visit;
import edu.sectioning.console.selfservice.Visits;
import edu.sectioning.console.selfservice.WishSummary;
import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Sentences;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.rules.Availability;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.placement.explain.UnplacedEnrolment;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.store.document.HistoryEntry;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.StudentStanding;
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
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One student's placement, for the office and for the student. Each role gets only what its routes would give it. */
@Path("/terms/{term}")
@RolesAllowed({ADMIN, VIEWER, ENROLMENT, STUDENT})
public class StudentPage {

    /**
     * A module that the student waits for.
     *
     * @param open whether it has groups
     * @param repair moves of the student's own seats that would seat them, for an admin
     */
    public record WaitingLine(
            String module,
            @Nullable String title,
            String reason,
            String sentence,
            @Nullable Integer position,
            boolean open,
            @Nullable RepairView repair) {}

    /**
     * What only an admin and the student themself see.
     *
     * @param excused the modules from which the student is exempt
     */
    public record Personal(Visit visit, WishSummary wishes, List<String> excused) {}

    /**
     * What the caller may see of the student.
     *
     * @param details name, cohort and teams, for admins and viewers
     * @param mayCompare whether the caller may see the student's options
     */
    @CheckedTemplate(basePath = "students")
    record StudentDetail(
            TermLinks term,
            String id,
            @Nullable StudentDetails details,
            @Nullable Personal personal,
            List<String> unavailable,
            Placement.Content content,
            StudentWeek week,
            List<SeatLine> seats,
            List<WaitingLine> waiting,
            StudentHistory history,
            boolean mayCompare)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Caller caller;
    private final Visits visits;

    StudentPage(Pages pages, Terms terms, Caller caller, Visits visits) {
        this.pages = pages;
        this.terms = terms;
        this.caller = caller;
        this.visits = visits;
    }

    @GET
    @Path("student")
    public Response student(
            @PathParam("term") String term,
            @QueryParam("id") @DefaultValue("") String given,
            @QueryParam("week") @DefaultValue("") String week,
            @QueryParam("page") @DefaultValue("") String page) {
        String id = Ids.student(given);
        caller.mustBeAbleToRead(id);
        StudentStanding standing = terms.student(Ids.term(term), id);
        Timetable timetable = standing.schedule().timetable();
        TermLinks links = TermLinks.of(term, standing.schedule());
        Words words = pages.words();
        Placement.Content content = standing.placement().placement().content();
        StudentDetails details = standing.record().student().details();
        boolean admin = caller.has(ADMIN);
        Personal personal = visits.mayActFor(id) ? personal(Visit.of(term, standing, admin), words) : null;
        List<HistoryEntry> history = personal == null ? List.of() : terms.history(term, id);
        Map<String, SeatNews> news = SeatNews.of(history);
        return pages.show(new StudentDetail(
                links,
                id,
                admin || caller.has(VIEWER) ? details : null,
                personal,
                admin
                        ? Recurrence.describe(Availability.unavailableTimes(timetable, details), timetable, words)
                        : List.of(),
                content,
                StudentWeek.of(content.timetable(), content.overlapping(), week, timetable, words),
                SeatLine.of(standing, news, words),
                content.unplaced().stream()
                        .map(unplaced -> waiting(term, standing, unplaced, words))
                        .toList(),
                StudentHistory.of(history, admin, links, standing, page, words),
                admin || caller.has(ENROLMENT)));
    }

    private static Personal personal(Visit visit, Words words) {
        return new Personal(visit, WishSummary.of(visit, words), visit.record().excusedModules());
    }

    private WaitingLine waiting(String term, StudentStanding standing, UnplacedEnrolment unplaced, Words words) {
        String student = standing.record().id();
        String module = unplaced.module();
        boolean ownSeatsInTheWay = UnplacedEnrolment.OWN_SEATS.equals(unplaced.kind());
        return new WaitingLine(
                module,
                standing.schedule()
                        .timetable()
                        .module(module)
                        .map(Module::title)
                        .orElse(null),
                unplaced.kind(),
                caller.studentId().equals(Optional.of(student))
                        ? words.say(unplaced.message())
                        : Sentences.of(unplaced, words),
                standing.placement().positions().get(module),
                !standing.schedule().groups().of(module).isEmpty(),
                ownSeatsInTheWay && caller.has(ADMIN) ? ownRepair(term, student, module, words) : null);
    }

    private @Nullable RepairView ownRepair(String term, String student, String module, Words words) {
        return terms.options(term, student, module).repairs().stream()
                .filter(repair ->
                        repair.moves().stream().allMatch(move -> move.student().equals(student)))
                .findFirst()
                .map(repair -> RepairView.of(terms.snapshot(term), module, repair, words))
                .orElse(null);
    }
}
