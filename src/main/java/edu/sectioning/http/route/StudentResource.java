package edu.sectioning.http.route;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.ENROLMENT;
import static edu.sectioning.security.Roles.STUDENT;
import static edu.sectioning.security.Roles.VIEWER;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.student.Move;
import edu.sectioning.http.Bodies;
import edu.sectioning.http.HttpMessage;
import edu.sectioning.http.ProblemDetails;
import edu.sectioning.json.read.ChangeReader;
import edu.sectioning.json.read.MoveOrder;
import edu.sectioning.json.read.RequestReader;
import edu.sectioning.json.view.ChangeView;
import edu.sectioning.json.view.OptionsView;
import edu.sectioning.json.view.PlacementView;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.service.intake.Revisions;
import edu.sectioning.service.selfservice.Acting;
import edu.sectioning.service.selfservice.StudentService;
import edu.sectioning.store.document.HistoryEntry;
import edu.sectioning.term.move.Moved;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.state.Cause;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Single students, their options and their moves. */
@Path("/api/v1/terms")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(ADMIN)
public class StudentResource {
    /** Every change to a student, oldest first. */
    public record History(List<EntryView> history) {}

    /** One change to a student. The names within {@code what} are stored too, so they never change. */
    public record EntryView(
            String student,
            long version,
            Instant time,
            Cause cause,
            String actor,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            String reason,

            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean outdated,
            @JsonUnwrapped HistoryEntry.What what) {
        static EntryView of(HistoryEntry entry) {
            return new EntryView(
                    entry.student(),
                    entry.version(),
                    entry.time(),
                    entry.cause(),
                    entry.actor(),
                    entry.reason(),
                    entry.what().isOutdated(),
                    entry.what());
        }
    }

    /** The placement, with a suggestion for each name in the change that the timetable has only in another letter case. */
    public record PatchAnswer(
            @JsonUnwrapped PlacementView placement,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> suggestions) {}

    /** The seats that changed, those given to waiting students included. */
    public record MoveAnswer(long version, List<ChangeView> changes) {}

    /** {@code forgottenRevision} was the student's highest, and is 0 if they had none. */
    public record RevisionsAnswer(long forgottenRevision, PlacementView placement) {}

    private final Terms terms;
    private final Revisions revisions;
    private final StudentService students;
    private final Caller caller;

    StudentResource(Terms terms, StudentService students, Revisions revisions, Caller caller) {
        this.revisions = revisions;
        this.students = students;
        this.terms = terms;
        this.caller = caller;
    }

    @GET
    @Path("{term}/students/{student}")
    @RolesAllowed({ADMIN, VIEWER, ENROLMENT, STUDENT})
    public PlacementView placement(@RestPath String term, @RestPath String student) {
        caller.mustBeAbleToRead(Ids.student(student));
        return PlacementView.of(terms.standing(Ids.term(term), Ids.student(student)));
    }

    @PATCH
    @Path("{term}/students/{student}")
    @RolesAllowed({ADMIN, ENROLMENT})
    public PatchAnswer patchStudent(
            @RestPath String term, @RestPath String student, @BeanParam WriteParameters parameters, InputStream body) {
        StudentChange change = ChangeReader.patch(Ids.student(student), Bodies.json(body));
        Terms.Patched patched =
                parameters.withConsent(caller, term, options -> terms.patch(Ids.term(term), change, options));
        return new PatchAnswer(
                PlacementView.of(patched.placement()),
                patched.misspelt().stream().map(Message::text).toList());
    }

    @DELETE
    @Path("{term}/students/{student}")
    @Produces({MediaType.APPLICATION_JSON, ProblemDetails.MEDIA_TYPE})
    public void erase(@RestPath String term, @RestPath String student, @BeanParam WriteParameters parameters) {
        terms.erase(Ids.term(term), Ids.student(student), parameters.by(caller));
    }

    @DELETE
    @Path("{term}/students/{student}/revisions")
    public RevisionsAnswer forgetRevisions(
            @RestPath String term, @RestPath String student, @BeanParam WriteParameters parameters) {
        Revisions.Forgotten forgotten = revisions.forget(Ids.term(term), Ids.student(student), parameters.by(caller));
        return new RevisionsAnswer(forgotten.highest(), PlacementView.of(forgotten.placement()));
    }

    @GET
    @Path("{term}/students/{student}/history")
    public History history(@RestPath String term, @RestPath String student) {
        return new History(terms.history(Ids.term(term), Ids.student(student)).stream()
                .map(EntryView::of)
                .toList());
    }

    @GET
    @Path("{term}/students/{student}/options")
    @RolesAllowed({ADMIN, ENROLMENT, STUDENT})
    public OptionsView options(
            @RestPath String term, @RestPath String student, @QueryParam("module") @Nullable String module) {
        String id = Ids.student(student);
        Acting acting = RequestResource.acting(caller, id, ADMIN, ENROLMENT);
        if (module == null) {
            throw new BadInput(Fault.of(HttpMessage.MODULE_MISSING.with()));
        }
        return acting == Acting.OFFICE
                ? OptionsView.of(terms.options(Ids.term(term), id, Ids.module(module)))
                : OptionsView.ofOwn(students.options(Ids.term(term), id, Ids.module(module), acting));
    }

    @POST
    @Path("{term}/moves")
    @RolesAllowed({ADMIN, STUDENT})
    public MoveAnswer move(@RestPath String term, @BeanParam WriteParameters parameters, InputStream body) {
        boolean byOffice = caller.has(ADMIN);
        MoveOrder order = RequestReader.moves(Bodies.json(body), byOffice);
        WriteOptions options = parameters.by(caller).withConsent(Consent.ANY);
        Moved moved = byOffice
                ? terms.move(
                                Ids.term(term),
                                order.moves(),
                                order.reason() == null ? options : options.because(order.reason()))
                        .value()
                : moveOwnSeats(Ids.term(term), order.moves(), options);
        return new MoveAnswer(moved.version(), ChangeView.of(moved.changes()));
    }

    private Moved moveOwnSeats(String term, List<Move> moves, WriteOptions options) {
        moves.forEach(move -> RequestResource.acting(caller, move.student()));
        return students.move(term, moves.get(0).student(), moves, options);
    }
}
