package edu.sectioning.http.route;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.domain.input.Ids;
import edu.sectioning.export.Download;
import edu.sectioning.http.Bodies;
import edu.sectioning.http.Parameters;
import edu.sectioning.security.Caller;
import edu.sectioning.service.ParsedUpload;
import edu.sectioning.service.Terms;
import edu.sectioning.service.TimetableTag;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.download.TimetableFiles;
import edu.sectioning.spreadsheet.remembered.OpenFile;
import edu.sectioning.spreadsheet.remembered.RememberedChoices;
import edu.sectioning.spreadsheet.upload.Imported;
import edu.sectioning.term.state.Schedule;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;

/** Uploads of CSV files and workbooks, and the timetable in the form that its upload takes. */
@Path("/api/v1/terms")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(ADMIN)
public class TableResource {
    private final Terms terms;
    private final Caller caller;
    private final RememberedChoices choices;

    TableResource(Terms terms, Caller caller, RememberedChoices choices) {
        this.choices = choices;
        this.terms = terms;
        this.caller = caller;
    }

    @PUT
    @Path("{term}/timetable")
    public Response putTimetable(
            @RestPath String term, @BeanParam WriteParameters parameters, @Context UriInfo uri, InputStream body) {
        return upload(TableKind.TIMETABLE, term, parameters, uri, body);
    }

    @PUT
    @Path("{term}/enrolments")
    public Response putEnrolments(
            @RestPath String term, @BeanParam WriteParameters parameters, @Context UriInfo uri, InputStream body) {
        return upload(TableKind.ENROLMENTS, term, parameters, uri, body);
    }

    @PUT
    @Path("{term}/cohorts")
    public Response putCohorts(
            @RestPath String term, @BeanParam WriteParameters parameters, @Context UriInfo uri, InputStream body) {
        return upload(TableKind.COHORTS, term, parameters, uri, body);
    }

    @PUT
    @Path("{term}/travel")
    public Response putTravel(
            @RestPath String term, @BeanParam WriteParameters parameters, @Context UriInfo uri, InputStream body) {
        return upload(TableKind.TRAVEL, term, parameters, uri, body);
    }

    @PUT
    @Path("{term}/wishes")
    public Response putWishes(
            @RestPath String term, @BeanParam WriteParameters parameters, @Context UriInfo uri, InputStream body) {
        return upload(TableKind.WISHES, term, parameters, uri, body);
    }

    @GET
    @Path("{term}/timetable.csv")
    @Produces(MediaType.WILDCARD)
    @RolesAllowed({ADMIN, VIEWER})
    public Response timetableCsv(@RestPath String term, @Context UriInfo uri) {
        Schedule schedule = terms.schedule(Ids.term(term));
        return attach(
                TimetableFiles.csv(
                        term, schedule.timetable(), Parameters.of(uri).get("delimiter")),
                schedule);
    }

    @GET
    @Path("{term}/timetable.xlsx")
    @Produces(MediaType.WILDCARD)
    @RolesAllowed({ADMIN, VIEWER})
    public Response timetableWorkbook(@RestPath String term) {
        Schedule schedule = terms.schedule(Ids.term(term));
        return attach(TimetableFiles.workbook(term, schedule.timetable()), schedule);
    }

    /** With the tag, the upload of the edited file can ask that nobody else has changed the timetable meanwhile. */
    private static Response attach(Download file, Schedule schedule) {
        return Response.ok(file.content(), file.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, file.disposition())
                .header("ETag", TimetableTag.of(schedule))
                .build();
    }

    private Response upload(TableKind kind, String term, WriteParameters parameters, UriInfo uri, InputStream body) {
        OpenFile file = choices.open(kind, Bodies.bytes(body), choicesIn(uri), term);
        ParsedUpload<Imported> upload = parameters.withConsent(caller, term, options -> {
            boolean merge = options.mode().merge();
            return terms.upload(Ids.term(term), options, current -> file.read(current, merge), Imported::upload);
        });
        if (!parameters.by(caller).dryRun()) {
            choices.save(term, upload.input());
        }
        return UploadAnswer.head(upload.result())
                .entity(TableAnswer.of(UploadAnswer.of(upload.result()), upload.input(), file))
                .build();
    }

    /** An empty value stays, since it cancels a remembered choice. The values of a repeated parameter are a list. */
    static Map<String, String> choicesIn(UriInfo uri) {
        Map<String, String> given = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(uri.getRequestUri().getRawQuery(), "")
                .split("&", -1)) {
            String[] parts = pair.split("=", 2);
            String value = parts.length == 2 ? URLDecoder.decode(parts[1], StandardCharsets.UTF_8) : "";
            given.merge(
                    URLDecoder.decode(parts[0], StandardCharsets.UTF_8),
                    value,
                    (one, other) -> one.equals(other) ? one : one + Parameter.OR + other);
        }
        return given;
    }
}
