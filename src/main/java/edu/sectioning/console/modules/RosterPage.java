package edu.sectioning.console.modules;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.TEACHER;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.alphabet.Alphabet;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.GroupLine;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.goals.Overlaps;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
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
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rosters to read and to print: of one group, of a module, or of a teacher. */
@Path("/terms/{term}")
@RolesAllowed({ADMIN, VIEWER, TEACHER})
public class RosterPage {
    /** {@code misses} says that an allowed overlap keeps the student away. {@code wants} are the groups of their request. */
    public record Member(
            Person person, @Nullable String cohort, boolean repeats, Seat seat, boolean misses, List<Integer> wants) {}

    /** A roster is printed on sheets of its own. */
    public record Roster(Module module, GroupLine group, List<Member> members) {}

    /** What the rosters are limited to. At least a module or a teacher is given, and a group only with its module. */
    public record Scope(
            @Nullable Module module,
            @Nullable Integer group,
            @Nullable String teacher) {
        /** The same limits for a download. */
        public Href limit(Href file) {
            return file.with("module", module == null ? null : module.id())
                    .with("group", group)
                    .with("teacher", teacher);
        }
    }

    @CheckedTemplate(basePath = "modules")
    record RosterSheets(TermLinks term, Scope scope, List<Roster> rosters) implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Caller caller;

    RosterPage(Pages pages, Terms terms, Caller caller) {
        this.pages = pages;
        this.terms = terms;
        this.caller = caller;
    }

    @GET
    @Path("rosters")
    public Response rosters(
            @PathParam("term") String termId,
            @QueryParam("module") @DefaultValue("") String id,
            @QueryParam("group") @Nullable Integer number,
            @QueryParam("teacher") @Nullable String asked) {
        String teacher = caller.teacherToRead(asked);
        Snapshot term = terms.snapshot(Ids.term(termId));
        if (teacher != null && id.isEmpty()) {
            return show(
                    term,
                    new Scope(null, null, teacher),
                    term.groups().taughtBy(Teachers.named(term.timetable(), teacher)));
        }
        List<Group> groups = term.groups().of(Ids.module(id)).stream()
                .filter(group -> number == null || number == group.number())
                .filter(group -> teacher == null || group.subSlot().isTaughtBy(teacher))
                .toList();
        caller.mustBeAbleToReadGroup(
                groups.isEmpty() ? List.of() : groups.get(0).subSlot().teachers());
        Module module = ModuleEdit.find(term.timetable(), id);
        if (number != null) {
            ModuleEdit.find(term.groups(), module.id(), number);
        }
        return show(term, new Scope(module, number, teacher), groups);
    }

    private Response show(Snapshot term, Scope scope, List<Group> groups) {
        return pages.show(new RosterSheets(
                TermLinks.of(term),
                scope,
                groups.stream().map(group -> roster(term, group)).toList()));
    }

    private Roster roster(Snapshot term, Group group) {
        return new Roster(
                group.subSlot().module(),
                GroupLine.of(term, group, pages.words()),
                Alphabet.sorted(term.roster(group), Person::labelOf).stream()
                        .map(record -> member(term, group, record))
                        .toList());
    }

    private static Member member(Snapshot term, Group group, StudentRecord record) {
        Student student = record.student();
        return new Member(
                Person.of(term, record.id()),
                student.details().cohort(),
                student.repeats(group.module()),
                Objects.requireNonNull(record.seat(group.module())),
                Overlaps.missed(term.schedule().rules(), student, student.groups(term.groups()))
                        .contains(group),
                record.requestsStillOpen(term.groups()).stream()
                        .filter(request -> request.module().equals(group.module()))
                        .flatMap(request -> request.groups().stream())
                        .toList());
    }
}
