package edu.sectioning.http.route;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.ENROLMENT;
import static edu.sectioning.security.Roles.STUDENT;
import static edu.sectioning.security.Roles.TEACHER;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.domain.input.Ids;
import edu.sectioning.export.Download;
import edu.sectioning.export.Exports;
import edu.sectioning.export.Selection;
import edu.sectioning.http.Parameters;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Rosters, Moodle files and calendars. The path says which format, whatever a client claims to accept. */
@Path("/api/v1/terms")
@RolesAllowed({ADMIN, VIEWER})
public class ExportResource {
    private final Terms terms;
    private final Caller caller;

    ExportResource(Terms terms, Caller caller) {
        this.terms = terms;
        this.caller = caller;
    }

    @GET
    @Path("{term}/assignment.csv")
    @RolesAllowed({ADMIN, VIEWER, TEACHER})
    public Response assignmentCsv(
            @RestPath String term,
            @QueryParam("module") @Nullable String module,
            @QueryParam("group") @Nullable String group,
            @QueryParam("teacher") @Nullable String teacher,
            @Context UriInfo uri) {
        Selection selection = new Selection(
                module == null ? null : Ids.module(module),
                group == null ? null : number(group),
                caller.teacherToRead(teacher));
        Snapshot snapshot = terms.snapshot(Ids.term(term));
        selection.teachersOfGroup(snapshot.groups()).ifPresent(caller::mustBeAbleToReadGroup);
        return attach(Exports.assignmentCsv(snapshot, Parameters.of(uri).get("delimiter"), selection));
    }

    @GET
    @Path("{term}/assignment.xlsx")
    @RolesAllowed({ADMIN, VIEWER, TEACHER})
    public Response assignmentWorkbook(@RestPath String term, @QueryParam("teacher") @Nullable String teacher) {
        String only = caller.teacherToRead(teacher);
        return attach(Exports.assignmentWorkbook(terms.snapshot(Ids.term(term)), only));
    }

    @GET
    @Path("{term}/moodle.csv")
    public Response moodle(@RestPath String term) {
        return attach(Exports.moodleCsv(terms.snapshot(Ids.term(term))));
    }

    @GET
    @Path("{term}/students/{student}/calendar.ics")
    @RolesAllowed({ADMIN, VIEWER, ENROLMENT, STUDENT})
    public Response studentCalendar(@RestPath String term, @RestPath String student) {
        String id = Ids.student(student);
        caller.mustBeAbleToRead(id);
        Placement placement = terms.standing(Ids.term(term), id).placement();
        return attach(Exports.studentCalendar(terms.schedule(term), placement));
    }

    @GET
    @Path("{term}/modules/{module}/groups/{group}/calendar.ics")
    @RolesAllowed({ADMIN, VIEWER, TEACHER})
    public Response groupCalendar(@RestPath String term, @RestPath String module, @RestPath String group) {
        Schedule schedule = terms.schedule(Ids.term(term));
        String id = Ids.module(module);
        caller.mustBeAbleToReadGroup(schedule.groups().teachersOf(id, number(group)));
        return attach(Exports.groupCalendar(term, schedule, id, number(group)));
    }

    @GET
    @Path("{term}/teachers/{teacher}/calendar.ics")
    @RolesAllowed({ADMIN, VIEWER, TEACHER})
    public Response teacherCalendar(@RestPath String term, @RestPath String teacher) {
        caller.mustBeAbleToReadTeacher(teacher);
        return attach(Exports.teacherCalendar(term, terms.schedule(Ids.term(term)), teacher));
    }

    private static int number(String group) {
        return (int) Parameters.number("group", group, 0, Integer.MAX_VALUE);
    }

    private static Response attach(Download file) {
        return Response.ok(file.content(), file.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, file.disposition())
                .build();
    }
}
