package edu.sectioning.http.route;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Message;
import edu.sectioning.http.Bodies;
import edu.sectioning.json.read.TakeoverReader;
import edu.sectioning.json.view.ChangeView;
import edu.sectioning.security.Caller;
import edu.sectioning.service.takeover.Takeovers;
import edu.sectioning.spreadsheet.assignment.SeatFile;
import edu.sectioning.spreadsheet.reading.ImportOptions;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.takeover.CopyOrder;
import edu.sectioning.term.takeover.TakenOver;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Starts a term from what exists: groups that were formed elsewhere, or another term. */
@Path("/api/v1/terms")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(ADMIN)
public class TakeoverResource {

    /**
     * What a takeover did.
     *
     * @param taken how many seats the body gave
     * @param placed how many more the service gave
     */
    public record TakeoverAnswer(
            long version,
            int taken,
            int placed,
            long unplaced,
            List<ChangeView> changes,
            List<String> ignoredColumns,
            List<String> notes) {}

    /** The new term. */
    public record CopyAnswer(String id, long version, boolean published, int students) {}

    private final Takeovers takeovers;
    private final Caller caller;

    TakeoverResource(Takeovers takeovers, Caller caller) {
        this.takeovers = takeovers;
        this.caller = caller;
    }

    @PUT
    @Path("{term}/assignment")
    public TakeoverAnswer takeOver(
            @RestPath String term, @BeanParam WriteParameters parameters, @Context UriInfo uri, InputStream body) {
        SeatFile file = new SeatFile(Bodies.bytes(body), ImportOptions.of(TableResource.choicesIn(uri)));
        TakenOver done = parameters.withConsent(
                caller, term, options -> takeovers.takeOver(Ids.term(term), options, file::read));
        return new TakeoverAnswer(
                done.term().version(),
                done.taken(),
                done.placed().size(),
                done.term().score().unplaced(),
                ChangeView.of(done.changes()),
                file.ignoredColumns(),
                file.notes().stream().map(Message::text).toList());
    }

    @POST
    @Path("{term}/copy")
    public Response copy(@RestPath String term, @BeanParam WriteParameters parameters, InputStream body) {
        CopyOrder order = TakeoverReader.copy(Bodies.json(body));
        Snapshot copy = parameters.withConsent(caller, term, options -> takeovers.copy(Ids.term(term), order, options));
        return Response.status(Response.Status.CREATED)
                .header("Location", "/api/v1/terms/" + copy.term())
                .entity(new CopyAnswer(
                        copy.term(),
                        copy.version(),
                        copy.schedule().published(),
                        copy.students().size()))
                .build();
    }
}
