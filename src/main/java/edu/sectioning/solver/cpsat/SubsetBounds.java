package edu.sectioning.solver.cpsat;

import com.google.ortools.sat.CpSolverStatus;
import edu.sectioning.domain.goals.Goal;
import edu.sectioning.solver.bounds.LowerBounds;
import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.state.EnrolmentState;
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.PartialProposal;
import edu.sectioning.solver.state.Region;
import edu.sectioning.solver.state.RegionState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Proves bounds for splits and imbalance in a large region, by solving the few modules with such costs exactly. */
public final class SubsetBounds {
    private static final int LARGEST_CLUSTER = 4;

    /** A subset program whose optimum is known, and so need not be solved again. */
    private record Solved(Goal goal, Set<ModuleState> subset, Map<Goal, Long> upperBounds) {}

    private final SearchContext context;
    private final RegionState state;
    private final LowerBounds bounds;
    private final CpSat cpSat;
    private final Consumer<PartialProposal> onGain;
    private final Set<Solved> solved = new HashSet<>();

    /** @param onGain receives each solution that beats the incumbent in its modules */
    public SubsetBounds(SearchContext context, Consumer<PartialProposal> onGain) {
        this.context = context;
        this.onGain = onGain;
        this.state = context.state();
        this.bounds = context.bounds();
        this.cpSat = new CpSat(context);
    }

    /**
     * Solves each cluster of modules that are above their lower bounds. It then adds one module at a time to each
     * cluster in turn, until the cluster is proven or its program is too hard.
     *
     * @param goal splits or imbalance
     */
    public void raise(Goal goal, long budget) {
        Region region = state.region();
        long end = state.work() + budget;
        Deque<Set<ModuleState>> clusters = clusters(region.modules().stream()
                .filter(module -> !bounds.isMet(goal, module))
                .toList());
        Set<ModuleState> outside = new LinkedHashSet<>(region.modules());
        clusters.forEach(outside::removeAll);
        while (!clusters.isEmpty() && state.work() < end && !bounds.isMet(goal) && !context.isOutOfTime()) {
            Set<ModuleState> subset = clusters.remove();
            long spare = bounds.seatPrices().spare(region, bounds.mostUnplaced(goal), context.deadline());
            if (solve(goal, subset, spare, (end - state.work()) / 2)
                    && !subset.stream().allMatch(module -> bounds.isMet(goal, module))) {
                mostConflicting(subset, outside).ifPresent(next -> {
                    subset.add(next);
                    outside.remove(next);
                    clusters.add(subset);
                });
            }
        }
    }

    /** Whether the subset program's optimum is known. */
    private boolean solve(Goal goal, Set<ModuleState> subset, long spare, long budget) {
        Solved query = new Solved(goal, Set.copyOf(subset), bounds.upperBounds(goal));
        if (!solved.contains(query)) {
            int[] costRanks = state.region().seatCostRanks(query.upperBounds.keySet());
            SubsetProgram.on(subset, spare, costRanks, context, budget)
                    .ifPresent(program -> minimise(program, query, budget));
        }

        return solved.contains(query);
    }

    private void minimise(SubsetProgram program, Solved query, long budget) {
        Objectives objectives = new Objectives(program, bounds);
        query.upperBounds.forEach((above, upperBound) ->
                program.model.addLessOrEqual(objectives.of(above), bounds.leftFor(above, upperBound, query.subset)));

        cpSat.minimise(program.model, objectives.of(query.goal), budget).ifPresent(solver -> {
            bounds.raise(query.goal, query.subset, CpSat.lowerBound(solver));
            if (solver.response().getStatus() == CpSolverStatus.OPTIMAL) {
                solved.add(query);
            }
            if (solver.value(objectives.of(query.goal)) < objectives.now(query.goal)) {
                onGain.accept(program.read(solver));
            }
        });
    }

    /** Modules go together if a seat in one can rule out a seat in the other. */
    private Deque<Set<ModuleState>> clusters(List<ModuleState> aboveBound) {
        Set<ModuleState> left = new LinkedHashSet<>(aboveBound);
        Deque<Set<ModuleState>> clusters = new ArrayDeque<>();
        while (!left.isEmpty() && !context.isOutOfTime()) {
            Set<ModuleState> cluster = new LinkedHashSet<>();
            Optional<ModuleState> next = left.stream().findFirst();
            while (next.isPresent()) {
                cluster.add(next.get());
                left.remove(next.get());
                next = cluster.size() < LARGEST_CLUSTER ? mostConflicting(cluster, left) : Optional.empty();
            }
            clusters.add(cluster);
        }
        return clusters;
    }

    /** A module with several groups or a waiting list, whose options often conflict with those of the subset. */
    private Optional<ModuleState> mostConflicting(Set<ModuleState> subset, Set<ModuleState> among) {
        Map<ModuleState, Double> conflicts = new LinkedHashMap<>();
        subset.stream().flatMap(ModuleState::enrolments).forEach(enrolment -> {
            for (EnrolmentState other : enrolment.partState().enrolments()) {
                ModuleState module = other.module();
                if (among.contains(module)
                        && (module.groups() > 1 || module.waiting().size() > 0)) {
                    conflicts.merge(module, conflictShare(enrolment, other) / module.demand(), Double::sum);
                }
            }
        });
        // The random factor makes later rounds select other modules.
        conflicts.replaceAll((module, share) -> share * context.random().nextDouble(0.5, 1));
        return conflicts.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private double conflictShare(EnrolmentState one, EnrolmentState other) {
        int conflicts = 0;
        int pairs = 0;
        for (int mine = one.firstOption(); mine < one.unplacedOption(); mine++) {
            for (int theirs = other.firstOption(); theirs < other.unplacedOption(); theirs++) {
                conflicts += one.partState().part().conflict(mine, theirs) ? 1 : 0;
                pairs++;
            }
        }
        state.spend(pairs);
        return conflicts / Math.max(1.0, pairs);
    }
}
