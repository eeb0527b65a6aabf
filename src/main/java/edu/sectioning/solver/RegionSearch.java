package edu.sectioning.solver;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.solver.bounds.CountingBounds;
import edu.sectioning.solver.bounds.LowerBounds;
import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.bounds.SeatPrices;
import edu.sectioning.solver.cpsat.BookingSearch;
import edu.sectioning.solver.cpsat.ExactSearch;
import edu.sectioning.solver.cpsat.HardParts;
import edu.sectioning.solver.cpsat.SubsetBounds;
import edu.sectioning.solver.cpsat.SurplusSearch;
import edu.sectioning.solver.local.FirstSeats;
import edu.sectioning.solver.local.NeedlessMoves;
import edu.sectioning.solver.local.Neighbourhoods;
import edu.sectioning.solver.local.ProposalApplier;
import edu.sectioning.solver.local.RuinAndRecreate;
import edu.sectioning.solver.local.SearchTargets;
import edu.sectioning.solver.local.TimeSearch;
import edu.sectioning.solver.lp.RelaxationSearch;
import edu.sectioning.solver.state.Deadline;
import edu.sectioning.solver.state.GoalValues;
import edu.sectioning.solver.state.PartState;
import edu.sectioning.solver.state.Proposal;
import edu.sectioning.solver.state.Region;
import edu.sectioning.solver.state.RegionState;
import edu.sectioning.solver.state.SeatCosts;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;

/**
 * Optimises one region's main goals in rounds of small steps, with more effort in each round. The regions take their
 * steps in turn, so that all have had a quick descent before any gets an expensive step.
 */
final class RegionSearch {
    /** A region with more options gets no relaxation, which would take too long. */
    private static final long LARGE = 1_500_000;

    /** The first round's work per option. It doubles with each round, up to a share of the allowance. */
    private static final long FIRST_EFFORT = 30;

    private static final int URGENT_ROUNDS = 2;
    private static final int MOST_DOUBLINGS = 16;
    private static final long NATIVE_EFFORT = 10_000_000;

    private final Region region;
    private final List<Goal> pursued;
    private final List<Goal> payable;
    private final boolean onlyMakesRoom;
    private final RegionState state;
    private final LowerBounds bounds;
    private final SearchContext context;
    private final RuinAndRecreate search;
    private final ProposalApplier applier;
    private final RelaxationSearch relaxation;
    private final ExactSearch exact;
    private final SubsetBounds subsetBounds;
    private final BookingSearch bookings;
    private final Queue<Runnable> steps = new ArrayDeque<>();
    private final long size;
    private final long allowance;
    private int round;
    private long lastGain;
    private boolean hasDescended;

    /** False if a surplus group is open that may be able to close. The bounds do not cover the assignments without it. */
    private boolean reportsBounds;

    /** @param allowance this region's share of the work that is expected to fit into the solve's seconds */
    RegionSearch(
            Region region,
            Scoreboard scoreboard,
            SplittableRandom random,
            Deadline deadline,
            long allowance,
            boolean onlyMakesRoom) {
        this.region = region;
        this.onlyMakesRoom = onlyMakesRoom;
        this.pursued = onlyMakesRoom
                ? region.goals().downTo(Goals.MOVES)
                : region.goals().main();
        this.payable = region.payable(pursued);
        this.state = new RegionState(region, null, scoreboard::change);
        this.bounds = new LowerBounds(state, rise -> {
            if (reportsBounds) {
                scoreboard.raise(rise);
            }
        });
        this.context = new SearchContext(state, bounds, random, deadline);
        this.search = new RuinAndRecreate(context, pursued);
        this.applier = new ProposalApplier(state, search);
        this.relaxation = new RelaxationSearch(context, this::apply);
        this.exact = new ExactSearch(context);
        this.subsetBounds = new SubsetBounds(context, applier::apply);
        this.bookings = new BookingSearch(context, applier::shift);
        this.size = region.options();
        this.allowance = Math.max(allowance, 4 * NATIVE_EFFORT);
    }

    void start() {
        FirstSeats.assign(context);
        reportsBounds = new SurplusSearch(context).settle(allowance / 8);
    }

    boolean isProven() {
        return bounds.areMet(pursued);
    }

    long work() {
        return state.work();
    }

    /** Whether the region is proven optimal, or has gained nothing for so long that more work is unlikely to pay. */
    boolean isOver() {
        if (onlyMakesRoom && bounds.isMet(Goals.UNPLACED)) {
            return isProven() || (round > 0 && steps.isEmpty());
        }
        boolean onlyMovesLeft = bounds.areMet(region.goals().bounded())
                && bounds.areMet(region.goals().above(Goals.IMBALANCE));
        return isProven() || (round > 2 && state.work() - lastGain > allowance / (onlyMovesLeft ? 8 : 2));
    }

    /** Early in the search, a double booking or a seat counts for more than any lower goal in another region. */
    boolean isUrgent() {
        return !hasDescended
                || (round <= URGENT_ROUNDS && !bounds.areMet(region.goals().downTo(Goals.UNPLACED)));
    }

    /** After making room, takes back what seated nobody, and then betters the new seats at no further move. */
    void tidyUp() {
        new NeedlessMoves(state).undo();
        if (state.cost(Goals.MOVES) > 0) {
            new RuinAndRecreate(context, region.goals().main()).descend(size, 4 * size);
            new NeedlessMoves(state).undo();
        }
    }

    void step() {
        if (isProven() || context.isOutOfTime()) {
            return;
        }
        if (steps.isEmpty()) {
            planRound();
        }
        GoalValues before = state.score();
        SeatPrices prices = bounds.seatPrices();
        steps.remove().run();

        if (state.score().compare(before, pursued.size()) < 0) {
            lastGain = state.work();
            count();
        } else if (!prices.equals(bounds.seatPrices())) {
            count();
        }
    }

    /**
     * The factors were tuned by measurement. Calls into OR-Tools have a fixed overhead, so they get a larger budget.
     */
    private void planRound() {
        long growth = 1L << Math.min(round, MOST_DOUBLINGS);
        long effort = Math.max(size * FIRST_EFFORT, Math.min(size * FIRST_EFFORT * growth, allowance / 40));
        long nativeEffort = effort + Math.min(NATIVE_EFFORT * growth, allowance / 4);
        if (round == 0) {
            steps.add(() -> new HardParts(context).settle(allowance / 16));
            steps.add(this::count);
        }
        if (onlyMakesRoom && round == 0) {
            // Nearly all seats stay, so the relaxation is quick, and it finds the long chains that the search misses.
            steps.add(() -> search.descend(effort / 16, effort / 8));
            payable.forEach(goal -> steps.add(() -> relax(goal, nativeEffort + 3 * effort)));
        }
        if (!bounds.isMet(Goals.DOUBLE_BOOKINGS)) {
            steps.add(() -> bookings.solve(nativeEffort));
            steps.add(this::count);
        }
        if (round > 0 && pursued.contains(Goals.IMBALANCE)) {
            steps.add(this::priceSeats);
            steps.add(this::branchOnImbalance);
        }
        // This quick pass is enough for most regions.
        steps.add(() -> {
            search.descend(effort, 2 * effort);
            hasDescended = true;
        });
        steps.add(() -> shift(region.goals().above(Goals.IMBALANCE), 2 * effort));
        steps.add(() -> boundSubsets(4 * effort + nativeEffort / 4));
        // The lower bounds now show where the search still has something to win.
        steps.add(() -> shift(pursued, Math.min(4 * effort, effort + nativeEffort)));
        steps.add(() -> boundSubsets(2 * effort + nativeEffort / 4));

        if (hasFurtherSeatCost()) {
            for (Goal goal : payable) {
                steps.add(() -> prove(goal, nativeEffort));
                steps.add(() -> branch(goal));
            }
        }
        steps.add(() -> search.descend(effort + nativeEffort / 4, 4 * effort + nativeEffort));
        // The expensive steps come last.
        for (Goal goal : payable) {
            steps.add(() -> relax(goal, nativeEffort + 3 * effort));
            steps.add(() -> prove(goal, nativeEffort));
        }
        steps.add(() -> shift(pursued, 4 * effort + nativeEffort / 2));
        if (round > 1) {
            steps.add(() -> improveNeighbourhoods(effort));
        }
        round++;
    }

    /**
     * Counting gives no bound for a seat cost besides unplaced and moves, and its optimum is rarely zero. The long
     * descent would use up its patience even at the optimum, so the exact methods come first.
     */
    private boolean hasFurtherSeatCost() {
        return region.seatCostRanks(pursued.stream()
                                .filter(goal -> !goal.equals(Goals.MOVES))
                                .toList())
                        .length
                > 1;
    }

    private boolean isNext(Goal goal) {
        return !bounds.isMet(goal) && bounds.areMet(region.goals().above(goal));
    }

    private void count() {
        new CountingBounds(context).raise();
    }

    private void shift(List<Goal> goals, long patience) {
        if (region.hasChoiceOfTimes()) {
            new TimeSearch(context, search).explore(goals, patience, 4 * patience);
        }
    }

    private void boundSubsets(long budget) {
        for (Goal goal : List.of(Goals.SPLITS, Goals.IMBALANCE)) {
            if (pursued.contains(goal) && isNext(goal) && !exact.canProve(goal)) {
                subsetBounds.raise(goal, budget);
            }
        }
    }

    private void relax(Goal goal, long roundingBudget) {
        if (size <= LARGE && !bounds.isMet(goal)) {
            relaxation.relax(goal, allowance / 4, roundingBudget);
        }
    }

    private void branch(Goal goal) {
        if (isNext(goal) && size <= LARGE && SeatCosts.tabulates(goal) && !goal.equals(Goals.UNPLACED)) {
            relaxation.branch(goal, allowance / (relaxation.canBranch() ? 3 : 10));
        }
    }

    /** Where counting has proven the unplaced, no relaxation has said yet who can be the ones to wait. */
    private void priceSeats() {
        long unplaced = state.cost(Goals.UNPLACED);
        if (bounds.isMet(Goals.UNPLACED)
                && size <= LARGE
                && bounds.seatPrices().spare(region, unplaced, context.deadline()) > 0) {
            relaxation.relax(Goals.UNPLACED, allowance / 8, 0);
        }
    }

    private void branchOnImbalance() {
        if (isNext(Goals.IMBALANCE) && size <= LARGE && !exact.canProve(Goals.IMBALANCE)) {
            relaxation.branch(Goals.IMBALANCE, allowance / 8);
        }
    }

    private void prove(Goal goal, long budget) {
        if (isNext(goal) && exact.canProve(goal)) {
            exact.prove(goal, budget).ifPresent(this::apply);
        }
    }

    private void improveNeighbourhoods(long budget) {
        SearchTargets targets = new SearchTargets(context);
        Neighbourhoods sampler = new Neighbourhoods(context.random());
        long end = state.work() + budget;
        List<SearchTargets.Target> open = targets.among(region.modules(), SearchTargets.ofSeats(pursued));
        while (!open.isEmpty() && state.work() < end && !context.isOutOfTime()) {
            SearchTargets.Target target = sampler.any(open);
            List<PartState> parts =
                    sampler.around(targets.seed(target), context.random().nextInt(10, 40));
            exact.improve(parts, target.goal(), NATIVE_EFFORT / 2).ifPresent(proposal -> applier.apply(proposal, 0));
        }
    }

    private void apply(Proposal proposal) {
        applier.apply(proposal, 2 * size * FIRST_EFFORT);
    }
}
