package edu.sectioning.http.route;

import static edu.sectioning.security.Roles.ADMIN;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.InputMessage;
import edu.sectioning.http.Bodies;
import edu.sectioning.http.ProblemDetails;
import edu.sectioning.json.read.RequestReader;
import edu.sectioning.json.read.SolveRequest;
import edu.sectioning.json.view.AssignmentView;
import edu.sectioning.json.view.ChangeView;
import edu.sectioning.security.Caller;
import edu.sectioning.service.jobs.Publication;
import edu.sectioning.service.jobs.Solves;
import edu.sectioning.store.solve.Solve;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Full solves and their drafts. */
@Path("/api/v1/terms")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(ADMIN)
public class SolveResource {
    /** A term's solves, newest first. */
    public record SolveList(List<SolveView> solves) {}

    /** How a draft differs from what is published. */
    public record Changes(List<ChangeView> changes) {}

    /** A published solve, and those of its moves that were skipped because of later changes. */
    public record PublishAnswer(@JsonUnwrapped SolveView solve, long version, List<ChangeView> skipped) {}

    private final Solves solves;
    private final Caller caller;

    SolveResource(Solves solves, Caller caller) {
        this.solves = solves;
        this.caller = caller;
    }

    @POST
    @Path("{term}/solves")
    public Response start(@RestPath String term, @BeanParam WriteParameters parameters, InputStream body) {
        SolveRequest request = RequestReader.solve(Bodies.jsonOrEmpty(body));
        Solve solve = solves.start(Ids.term(term), request.options(), request.publish(), parameters.by(caller));
        return Response.accepted(SolveView.of(solve))
                .header("Location", "/api/v1/terms/" + solve.term() + "/solves/" + solve.id())
                .build();
    }

    @GET
    @Path("{term}/solves")
    public SolveList listSolves(@RestPath String term) {
        return new SolveList(
                solves.list(Ids.term(term)).stream().map(SolveView::of).toList());
    }

    @GET
    @Path("{term}/solves/{solve}")
    public SolveView getSolve(@RestPath String term, @RestPath String solve) {
        return SolveView.of(solves.get(Ids.term(term), id(solve)));
    }

    @GET
    @Path("{term}/solves/{solve}/assignment")
    public AssignmentView draft(@RestPath String term, @RestPath String solve) {
        return AssignmentView.of(solves.draft(Ids.term(term), id(solve)).result());
    }

    @GET
    @Path("{term}/solves/{solve}/changes")
    public Changes changes(@RestPath String term, @RestPath String solve) {
        return new Changes(ChangeView.of(solves.changes(Ids.term(term), id(solve))));
    }

    @POST
    @Path("{term}/solves/{solve}/stop")
    public Response stop(@RestPath String term, @RestPath String solve, @BeanParam WriteParameters parameters) {
        return Response.accepted(SolveView.of(solves.stop(Ids.term(term), id(solve), parameters.by(caller))))
                .build();
    }

    @POST
    @Path("{term}/solves/{solve}/publish")
    public PublishAnswer publish(@RestPath String term, @RestPath String solve, @BeanParam WriteParameters parameters) {
        Publication publication = solves.publish(Ids.term(term), id(solve), parameters.by(caller));
        return new PublishAnswer(
                SolveView.of(publication.solve()),
                publication.published().version(),
                ChangeView.of(publication.published().skipped()));
    }

    @DELETE
    @Path("{term}/solves/{solve}")
    @Produces({MediaType.APPLICATION_JSON, ProblemDetails.MEDIA_TYPE})
    public void discard(@RestPath String term, @RestPath String solve, @BeanParam WriteParameters parameters) {
        solves.discard(Ids.term(term), id(solve), parameters.by(caller));
    }

    private static String id(String solve) {
        return Ids.clean(InputMessage.THE_SOLVE, solve);
    }
}
