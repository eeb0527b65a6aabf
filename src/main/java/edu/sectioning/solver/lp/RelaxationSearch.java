package edu.sectioning.solver.lp;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.search.OrTools;
import edu.sectioning.solver.bounds.LowerBounds;
import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.Proposal;
import edu.sectioning.solver.state.Region;
import edu.sectioning.solver.state.RegionState;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Uses the linear relaxation to bound a goal, and to find an assignment that comes near the bound. */
public final class RelaxationSearch {

    /** A query, with the lower bounds that its program starts from. */
    private record Asked(RelaxationQuery query, Map<Set<ModuleState>, Long> joint, long ofModules) {}

    private final SearchContext context;
    private final RegionState state;
    private final LowerBounds bounds;
    private final Consumer<Proposal> apply;
    private final Map<Goal, Asked> answered = new LinkedHashMap<>();
    private final Map<Goal, Long> branched = new HashMap<>();

    public RelaxationSearch(SearchContext context, Consumer<Proposal> apply) {
        this.context = context;
        this.state = context.state();
        this.bounds = context.bounds();
        this.apply = apply;
    }

    /** Whether the relaxation leaves out nothing but seniority and whole numbers, so that branching can close its gap. */
    public boolean canBranch() {
        return !state.region().hasTeams() && !state.region().hasChoiceOfTimes();
    }

    /**
     * Minimises a goal whose higher goals are all proven. Unless {@link #canBranch}, it does half of that. The imbalance
     * then only gets a bound, since the local search is good at it. For a seat cost the times and the teams' seats stay
     * and nothing is proven, and it is tried again only if those may have changed for a gain.
     */
    public void branch(Goal goal, long budget) {
        boolean proves = canBranch() || goal.equals(Goals.IMBALANCE);
        Long reached = branched.get(goal);
        if (reached == null || (!proves && state.cost(goal) < reached)) {
            OrTools.load();
            RelaxationQuery query = new RelaxationQuery(goal, bounds.upperBounds(goal), proves);
            try (Relaxation relaxation = new Relaxation(context, query, budget)) {
                new BranchAndPrice(context, relaxation, query, proves && !canBranch() ? null : apply).run();
            }
            branched.put(goal, state.cost(goal));
        }
    }

    /** The relaxation that proves a bound ignores teams, and a gain in a goal above the splits is worth any split. */
    private boolean canRoundProof(Goal goal) {
        Region region = state.region();
        return canBranch()
                || (!region.hasChoiceOfTimes()
                        && region.goals().above(Goals.SPLITS).contains(goal));
    }

    /** A lower bound is sought only once under the same upper and lower bounds. */
    public void relax(Goal goal, long boundBudget, long roundingBudget) {
        // The double bookings depend on the times alone, and have an exact program of their own.
        if (!RelaxationQuery.canState(goal) || goal.equals(Goals.DOUBLE_BOOKINGS)) {
            return;
        }
        OrTools.load();
        Region region = state.region();
        Map<Goal, Long> held = bounds.upperBounds(goal);
        RelaxationQuery proof = new RelaxationQuery(goal, held, true);
        region.goals().downTo(goal).forEach(above -> held.put(above, state.cost(above)));
        RelaxationQuery trial = new RelaxationQuery(goal, held, false);
        Asked asked = new Asked(proof, bounds.joint(goal), bounds.ofModules(goal));
        if (!asked.equals(answered.put(goal, asked))) {
            try (Relaxation relaxation = new Relaxation(context, proof, boundBudget)) {
                bounds.raise(goal, relaxation.lowerBound(state.cost(goal)));
                if (goal.equals(Goals.UNPLACED)) {
                    bounds.offer(relaxation.seatPrices(), context.deadline());
                }
                if (canRoundProof(goal) && proof.upperBounds().equals(trial.upperBounds())) {
                    relaxation.round(state.cost(goal), roundingBudget).ifPresent(apply);
                    if (canBranch()) {
                        return;
                    }
                }
            }
        }
        if (!bounds.isMet(goal)) {
            try (Relaxation relaxation = new Relaxation(context, trial, boundBudget)) {
                relaxation.lowerBound(state.cost(goal));
                relaxation.round(state.cost(goal), roundingBudget).ifPresent(apply);
            }
        }
    }
}
