package edu.sectioning.console.solves;

import static edu.sectioning.security.Roles.ADMIN;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.InputMessage;
import edu.sectioning.domain.input.Message;
import edu.sectioning.json.read.RequestReader;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.service.jobs.DraftPreviews;
import edu.sectioning.service.jobs.DraftRetention;
import edu.sectioning.service.jobs.Solves;
import edu.sectioning.solver.Progress;
import edu.sectioning.store.StoredText;
import edu.sectioning.store.solve.Solve;
import edu.sectioning.store.solve.SolveStatus;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.state.Snapshot;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A term's solves. */
@Path("/terms/{term}")
@RolesAllowed(ADMIN)
public class SolvePages {

    public record Line(Solve solve, @Nullable Progress progress) {
        <K> @Nullable K figure(Function<Progress, K> part) {
            return progress == null ? null : part.apply(progress);
        }
    }

    /** While one solve is {@code active}, no other can start. The next solve would drop the draft {@code atRisk}. */
    @CheckedTemplate(basePath = "solves")
    record SolveList(
            TermLinks term,
            @Nullable Solve active,
            boolean wishes,
            List<Goal> goals,
            int kept,
            @Nullable Solve atRisk,
            Listing<Line> listing)
            implements TemplateInstance {}

    /**
     * A draft has either a comparison or a refusal, which says why it cannot be published.
     *
     * @param open the first goal whose bound is not met
     * @param changed whether Publish has just found that it would do something else than the page had said
     */
    @CheckedTemplate(basePath = "solves")
    record SolveDetail(
            TermLinks term,
            Solve solve,
            @Nullable Progress progress,
            List<Plot> plots,
            @Nullable Plot open,
            StoredText.@Nullable Wording message,
            @Nullable Comparison comparison,
            @Nullable Message refusal,
            boolean changed)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Solves solves;
    private final DraftPreviews previews;
    private final DraftRetention retention;
    private final Caller caller;

    SolvePages(
            Pages pages, Terms terms, Solves solves, DraftPreviews previews, DraftRetention retention, Caller caller) {
        this.pages = pages;
        this.terms = terms;
        this.solves = solves;
        this.previews = previews;
        this.retention = retention;
        this.caller = caller;
    }

    @GET
    @Path("solves")
    public Response list(
            @PathParam("term") String term,
            @QueryParam("sort") @DefaultValue("-started") String sort,
            @QueryParam("page") @DefaultValue("") String page) {
        TermLinks links = links(term);
        List<Solve> all = solves.list(term);
        Solve active = all.stream()
                .filter(solve -> solve.status().isActive())
                .findFirst()
                .orElse(null);
        List<Goal> goals = Plot.shown(
                all.stream().flatMap(solve -> solve.progress().stream()).toList());
        List<Line> lines = all.stream()
                .map(solve -> new Line(solve, solve.progress().orElse(null)))
                .toList();
        return pages.show(new SolveList(
                links,
                active,
                links.published() && hasWishes(term),
                goals,
                DraftRetention.KEPT,
                retention.atRisk(term).orElse(null),
                Listing.of(lines, page, links.at("solves"), order(sort, goals))));
    }

    @POST
    @Path("solves")
    public Response start(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        ObjectNode request = JsonNodeFactory.instance
                .objectNode()
                .put("keepTimes", !form.has("newTimes"))
                .put("rebalance", !form.has("fewMoves"))
                .put("forWishes", form.has("forWishes"));
        request.set("seconds", form.number("seconds"));
        request.set("maxMoves", form.number("maxMoves"));
        TermLinks links = links(term);
        return pages.goTo(
                links.solve(solves.start(term, RequestReader.solve(request).options(), false, options())
                        .id()));
    }

    /** A running solve's page polls this route each second, and is reloaded once the solve has ended. */
    @GET
    @Path("solves/{solve}")
    public Response watch(
            @PathParam("term") String term,
            @PathParam("solve") String id,
            @QueryParam("running") boolean running,
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("changed") boolean changed,
            @QueryParam("sort") @DefaultValue("") String sort,
            @QueryParam("page") @DefaultValue("") String page) {
        TermLinks links = links(term);
        Solve solve = solves.get(term, Ids.clean(InputMessage.THE_SOLVE, id));
        if (running && !solve.status().isActive()) {
            return pages.goTo(links.solve(id));
        }
        Comparison comparison = null;
        Message refusal = null;
        if (solve.status() == SolveStatus.DRAFT) {
            try {
                comparison =
                        Comparison.of(previews.of(solve, caller.name()), q, sort, page, links.solve(id), pages.words());
            } catch (Refusal refused) {
                refusal = refused.message();
            }
        }
        StoredText.Wording message = solve.message() == null
                ? null
                : solve.message().in(pages.words().language());
        List<Plot> plots = Plot.of(solve.history());
        Plot open = plots.stream().filter(plot -> plot.gap() > 0).findFirst().orElse(null);
        return pages.show(new SolveDetail(
                links, solve, solve.progress().orElse(null), plots, open, message, comparison, refusal, changed));
    }

    @POST
    @Path("solves/{solve}/stop")
    public Response stop(@PathParam("term") String term, @PathParam("solve") String id) {
        TermLinks links = links(term);
        // The solve may have ended since its page was rendered.
        if (solves.get(term, Ids.clean(InputMessage.THE_SOLVE, id)).status().isActive()) {
            solves.stop(term, id, options());
        }
        return pages.goTo(links.solve(id));
    }

    /** If publishing would now do something else than the page said, the page is shown anew and asks again. */
    @POST
    @Path("solves/{solve}/publish")
    public Response publish(@PathParam("term") String term, @PathParam("solve") String id, String body) {
        Form form = Form.of(body);
        TermLinks links = links(term);
        String solve = Ids.clean(InputMessage.THE_SOLVE, id);
        if (form.has("regardless")) {
            solves.publish(term, solve, options());
        } else if (!previews.publishAsShown(term, solve, form.text("seen"), caller.name())) {
            return pages.goTo(links.solve(solve).with("changed", true));
        }
        return pages.goTo(TermLinks.home(term).withNotice(Notice.PUBLISHED));
    }

    @POST
    @Path("solves/{solve}/discard")
    public Response discard(@PathParam("term") String term, @PathParam("solve") String id) {
        solves.discard(Ids.term(term), Ids.clean(InputMessage.THE_SOLVE, id), options());
        return pages.goTo(TermLinks.home(term).slash("solves").withNotice(Notice.DISCARDED));
    }

    private static SortOrder<Line> order(String sort, List<Goal> goals) {
        SortOrder<Line> order = new SortOrder<Line>(sort)
                .value("started", line -> line.solve().createdAt())
                .text("by", line -> line.solve().actor())
                .value("status", line -> line.solve().status())
                .value("moves", line -> line.figure(Progress::moves))
                .value("took", line -> line.figure(Progress::seconds));
        for (Goal goal : goals) {
            order = order.value(
                    goal.name(),
                    line -> line.figure(progress -> progress.score().get(goal)));
        }
        return order;
    }

    private boolean hasWishes(String id) {
        Snapshot term = terms.snapshot(id);
        return term.students().stream().anyMatch(record -> Goals.REGRET.concerns(term.timetable(), record.student()));
    }

    private TermLinks links(String term) {
        return TermLinks.of(term, terms.schedule(Ids.term(term)));
    }

    private WriteOptions options() {
        return WriteOptions.by(caller.name());
    }
}
