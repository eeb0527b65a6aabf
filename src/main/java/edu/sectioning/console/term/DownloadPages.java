package edu.sectioning.console.term;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.ENROLMENT;
import static edu.sectioning.security.Roles.STUDENT;
import static edu.sectioning.security.Roles.TEACHER;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.alphabet.Alphabet;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.export.Exports;
import edu.sectioning.export.Selection;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.term.state.Schedule;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exports. They have addresses of their own here, because the API does not accept a browser's session. */
@Path("/terms/{term}")
@RolesAllowed({ADMIN, VIEWER})
public class DownloadPages {

    @CheckedTemplate(basePath = "term")
    record DownloadList(TermLinks term, List<String> teachers) implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Caller caller;

    DownloadPages(Pages pages, Terms terms, Caller caller) {
        this.pages = pages;
        this.terms = terms;
        this.caller = caller;
    }

    @GET
    @Path("downloads")
    public Response list(@PathParam("term") String term) {
        Schedule schedule = terms.schedule(Ids.term(term));
        List<String> teachers = Alphabet.sorted(Teachers.of(schedule.timetable()), name -> name);
        return pages.show(new DownloadList(TermLinks.of(term, schedule), teachers));
    }

    @GET
    @Path("downloads/assignment.csv")
    @RolesAllowed({ADMIN, VIEWER, TEACHER})
    public Response csv(
            @PathParam("term") String term,
            @QueryParam("delimiter") @Nullable String delimiter,
            @QueryParam("module") @Nullable String module,
            @QueryParam("group") @Nullable Integer group,
            @QueryParam("teacher") @Nullable String teacher) {
        Selection selection = new Selection(module, group, caller.teacherToRead(teacher));
        Snapshot snapshot = snapshot(term);
        selection.teachersOfGroup(snapshot.groups()).ifPresent(caller::mustBeAbleToReadGroup);
        return Pages.file(Exports.assignmentCsv(snapshot, delimiter, selection));
    }

    @GET
    @Path("downloads/assignment.xlsx")
    @RolesAllowed({ADMIN, VIEWER, TEACHER})
    public Response workbook(@PathParam("term") String term, @QueryParam("teacher") @Nullable String teacher) {
        String only = caller.teacherToRead(teacher);
        return Pages.file(Exports.assignmentWorkbook(snapshot(term), only));
    }

    @GET
    @Path("downloads/moodle.csv")
    public Response moodle(@PathParam("term") String term) {
        return Pages.file(Exports.moodleCsv(snapshot(term)));
    }

    @GET
    @Path("downloads/group.ics")
    @RolesAllowed({ADMIN, VIEWER, TEACHER})
    public Response groupCalendar(
            @PathParam("term") String term,
            @QueryParam("module") @DefaultValue("") String module,
            @QueryParam("group") int group) {
        Schedule schedule = terms.schedule(Ids.term(term));
        String id = Ids.module(module);
        caller.mustBeAbleToReadGroup(schedule.groups().teachersOf(id, group));
        return Pages.file(Exports.groupCalendar(term, schedule, id, group));
    }

    @GET
    @Path("downloads/teacher.ics")
    @RolesAllowed({ADMIN, VIEWER, TEACHER})
    public Response teacherCalendar(
            @PathParam("term") String term, @QueryParam("teacher") @DefaultValue("") String teacher) {
        caller.mustBeAbleToReadTeacher(teacher);
        return Pages.file(Exports.teacherCalendar(term, terms.schedule(Ids.term(term)), teacher));
    }

    @GET
    @Path("downloads/student.ics")
    @RolesAllowed({ADMIN, VIEWER, ENROLMENT, STUDENT})
    public Response studentCalendar(@PathParam("term") String term, @QueryParam("id") @DefaultValue("") String id) {
        String student = Ids.student(id);
        caller.mustBeAbleToRead(student);
        return Pages.file(Exports.studentCalendar(
                terms.schedule(Ids.term(term)), terms.standing(term, student).placement()));
    }

    private Snapshot snapshot(String term) {
        return terms.snapshot(Ids.term(term));
    }
}
