package edu.sectioning.api;

import static edu.sectioning.access.Roles.ADMIN;
import static edu.sectioning.access.Roles.ENROLMENT;
import static edu.sectioning.access.Roles.STUDENT;
import static edu.sectioning.access.Roles.VIEWER;

import edu.sectioning.access.Caller;
import edu.sectioning.json.ChangeReader;
import edu.sectioning.json.ChangeView;
import edu.sectioning.json.Ids;
import edu.sectioning.json.MoveOrder;
import edu.sectioning.json.PlacementView;
import edu.sectioning.json.RequestReader;
import edu.sectioning.model.BadInput;
import edu.sectioning.model.Fault;
import edu.sectioning.placing.Options;
import edu.sectioning.terms.Terms;
import edu.sectioning.terms.WriteOptions;
import edu.sectioning.terms.store.HistoryEntry;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Single students, and an admin's moves. */
@Path("/api/v1/terms")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(ADMIN)
@Tag(name = "Students")
public class StudentResource {
    /** Every change to a student, oldest first. */
    public record History(List<HistoryEntry> history) {}

    /** The seats that changed, those given to waiting students included. */
    public record MoveAnswer(long version, List<ChangeView> changes) {}

    private final Terms terms;
    private final Caller caller;

    StudentResource(Terms terms, Caller caller) {
        this.terms = terms;
        this.caller = caller;
    }

    @GET
    @Path("{term}/students/{student}")
    @RolesAllowed({ADMIN, VIEWER, ENROLMENT, STUDENT})
    @Operation(summary = "Read a student's placement, with their position on each waiting list")
    public PlacementView placement(@PathParam("term") String term, @PathParam("student") String student) {
        caller.mustBeAbleToRead(id(student));
        return PlacementView.of(terms.standing(Ids.term(term), id(student)));
    }

    @PATCH
    @Path("{term}/students/{student}")
    @RolesAllowed({ADMIN, ENROLMENT})
    @Operation(summary = "Enrol or change a student, as an event would")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "StudentPatch")))
    public PlacementView patchStudent(
            @PathParam("term") String term,
            @PathParam("student") String student,
            @BeanParam WriteParameters parameters,
            InputStream body) {
        return PlacementView.of(
                terms.patch(Ids.term(term), ChangeReader.patch(id(student), Bodies.json(body)), parameters.by(caller)));
    }

    @DELETE
    @Path("{term}/students/{student}")
    @Operation(summary = "Erase a student from every table")
    public void erase(
            @PathParam("term") String term,
            @PathParam("student") String student,
            @BeanParam WriteParameters parameters) {
        terms.erase(Ids.term(term), id(student), parameters.by(caller));
    }

    @GET
    @Path("{term}/students/{student}/history")
    @Operation(summary = "Read every change to a student, with time, cause, actor and reason")
    public History history(@PathParam("term") String term, @PathParam("student") String student) {
        return new History(terms.history(Ids.term(term), id(student)));
    }

    @GET
    @Path("{term}/students/{student}/options")
    @RolesAllowed({ADMIN, ENROLMENT})
    @Operation(summary = "See which groups of a module fit a student, and which moves would seat them")
    public Options options(
            @PathParam("term") String term,
            @PathParam("student") String student,
            @QueryParam("module") @Nullable String module) {
        if (module == null) {
            throw new BadInput(Fault.of("?module is missing. Name the module whose groups you ask about."));
        }
        return terms.options(Ids.term(term), id(student), Ids.clean("module", module));
    }

    @POST
    @Path("{term}/moves")
    @Operation(summary = "Move, swap or pin students: all or nothing")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "MovesBody")))
    public MoveAnswer move(@PathParam("term") String term, @BeanParam WriteParameters parameters, InputStream body) {
        MoveOrder order = RequestReader.moves(Bodies.json(body));
        WriteOptions options = parameters.by(caller);
        Terms.Moved moved = terms.move(
                Ids.term(term), order.moves(), order.reason() == null ? options : options.because(order.reason()));
        return new MoveAnswer(moved.version(), ChangeView.of(moved.changes()));
    }

    private static String id(String student) {
        return Ids.clean("student", student);
    }
}
