package edu.sectioning.console.teachers;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.TEACHER;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.alphabet.Alphabet;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.students.StudentWeek;
import edu.sectioning.console.view.GroupLine;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.service.teaching.Teaching;
import edu.sectioning.store.roster.RosterChange;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.teachers.Teachers;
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
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One teacher's groups and week in a term, and who has joined or left them lately. */
@Path("/terms/{term}")
@RolesAllowed({ADMIN, VIEWER, TEACHER})
public class TeacherPage {
    public record TaughtGroup(Module module, GroupLine line) {}

    /** The students who joined one group at one time, or those who left it. */
    public record Turnover(Instant time, String module, int group, boolean joined, List<Person> students) {}

    /**
     * The page.
     *
     * @param changes null for a viewer, who reads no history. Nor do they get the teacher's subscription
     * @param days how far back the changes go
     */
    @CheckedTemplate(basePath = "teachers")
    record TeacherDetail(
            TermLinks term,
            String teacher,
            List<TaughtGroup> groups,
            StudentWeek week,
            @Nullable Listing<Turnover> changes,
            long days)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Teaching teaching;
    private final Caller caller;

    TeacherPage(Pages pages, Terms terms, Teaching teaching, Caller caller) {
        this.pages = pages;
        this.terms = terms;
        this.teaching = teaching;
        this.caller = caller;
    }

    @GET
    @Path("teacher")
    public Response teacher(
            @PathParam("term") String id,
            @QueryParam("name") @DefaultValue("") String name,
            @QueryParam("week") @DefaultValue("") String week,
            @QueryParam("page") @DefaultValue("") String page) {
        String teacher = name.isEmpty() ? caller.teacherName().orElse("") : Ids.normal(name);
        caller.mustBeAbleToReadTeacher(teacher);
        Snapshot term = terms.snapshot(Ids.term(id));
        TermLinks links = TermLinks.of(term);
        List<Group> groups = term.groups().taughtBy(Teachers.named(term.timetable(), teacher));
        boolean readsChanges = caller.has(ADMIN) || caller.teacherName().equals(Optional.of(teacher));
        return pages.show(new TeacherDetail(
                links,
                teacher,
                groups.stream()
                        .map(group ->
                                new TaughtGroup(group.subSlot().module(), GroupLine.of(term, group, pages.words())))
                        .toList(),
                StudentWeek.of(lessons(groups, teacher), List.of(), week, term.timetable(), pages.words()),
                readsChanges
                        ? Listing.of(teaching.latestChanges(id, groups), page, links.teacher(teacher))
                                .map(change -> turnover(term, change))
                        : null,
                Teaching.LATELY.toDays()));
    }

    private static List<Placement.Lesson> lessons(List<Group> groups, String teacher) {
        return groups.stream()
                .flatMap(group -> Teachers.lessons(group, teacher).stream())
                .sorted(Comparator.comparing(Placement.Lesson::meeting, Meeting.BY_TIME))
                .toList();
    }

    private Turnover turnover(Snapshot term, RosterChange change) {
        List<Person> students =
                change.students().stream().map(id -> person(term, id)).toList();
        return new Turnover(
                change.time(),
                change.module(),
                change.group(),
                change.joined(),
                Alphabet.sorted(students, Person::label));
    }

    /** A snapshot leaves out those who have withdrawn, and the teacher knows them by name too. */
    private Person person(Snapshot term, String id) {
        String name = term.student(id).isPresent()
                ? Person.nameOf(term, id)
                : terms.read(
                                term.term(),
                                sectioning -> sectioning.knows(id)
                                        ? Optional.ofNullable(sectioning
                                                .standingOf(id)
                                                .record()
                                                .student()
                                                .details()
                                                .name())
                                        : Optional.<String>empty())
                        .orElse(null);
        return new Person(id, name, TermLinks.studentIn(term.term(), id));
    }
}
