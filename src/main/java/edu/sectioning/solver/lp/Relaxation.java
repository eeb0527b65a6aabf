package edu.sectioning.solver.lp;

import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.bounds.SeatPrices;
import edu.sectioning.solver.cpsat.HardParts;
import edu.sectioning.solver.lp.Pool.Column;
import edu.sectioning.solver.state.EnrolmentState;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.PartOptions;
import edu.sectioning.solver.state.PartState;
import edu.sectioning.solver.state.Proposal;
import edu.sectioning.solver.state.RegionState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Solves the linear relaxation of a query by column generation. The one-student search is the pricing problem. */
final class Relaxation implements AutoCloseable {
    /** This is far above the rounding error of the sums, and far below one. */
    private static final double MARGIN = 1e-4;

    /** Parts are pooled if their options agree, and their costs in the goals that the query involves. */
    private record PoolKey(PartOptions partOptions, List<EnrolmentState.PoolingKey> enrolments) {}

    private final RegionState state;
    private final HardParts hardParts;
    private final long budget;
    private final LinearProgram program;
    private final MasterProblem master;
    private final List<Pool> pools = new ArrayList<>();
    private Map<GroupState, Double> seatDuals = Map.of();
    private boolean solved;
    private double objective = LinearProgram.INFINITY;

    Relaxation(SearchContext context, RelaxationQuery query, long budget) {
        this.state = context.state();
        this.hardParts = new HardParts(context);
        this.budget = budget;
        this.program = new LinearProgram(state, context.deadline(), budget);
        this.master = new MasterProblem(program, context, query);
        Map<PoolKey, List<PartState>> alike = new LinkedHashMap<>();
        for (PartState part : state.region().parts()) {
            if (query.proves() || !part.hasTeammates()) {
                var keys = part.enrolments().stream().map(master::poolingKey).toList();
                alike.computeIfAbsent(new PoolKey(part.partOptions(), keys), key -> new ArrayList<>())
                        .add(part);
            }
        }
        for (List<PartState> members : alike.values()) {
            if (context.isOutOfTime()) {
                break;
            }
            pools.add(new Pool(program, master, members));
        }
    }

    /** Generates columns until more would not change the rounded-up objective, and returns the proven lower bound. */
    long lowerBound(long enough) {
        return lowerBoundFrom(0, enough, false);
    }

    /** The same under the present limits, for which {@code known} is a bound already. */
    long lowerBoundFrom(long known, long enough, boolean afterNewLimits) {
        double bound = (double) known;
        solve(afterNewLimits);
        boolean promising = solved;
        while (promising) {
            double lagrangian = price();
            if (lagrangian > bound) {
                bound = lagrangian;
                seatDuals = master.seatDuals();
            }

            promising = roundUp(bound) < Math.min(enough, roundUp(objective)) && addColumns() && solve(false);
        }
        return roundUp(bound);
    }

    /** Rounds the last solution into a proposal; empty if there is none that promises less than {@code toBeat}. */
    Optional<Proposal> round(long toBeat, long roundingBudget) {
        return round(toBeat, Long.MAX_VALUE, roundingBudget);
    }

    private Optional<Proposal> round(long toBeat, long hopeless, long roundingBudget) {
        if (objective > toBeat - 1 + MARGIN) {
            return Optional.empty();
        }
        program.allow(roundingBudget);
        new RoundingHeuristic(this).run(hopeless);
        Proposal proposal = Proposal.empty();
        pools.forEach(pool -> pool.assignWholeParts(proposal));
        return Optional.of(proposal);
    }

    /** Rounds on a share of the budget, and leaves the relaxation as it was. */
    Optional<Proposal> roundAndRelease(long toBeat) {
        long end = state.work() + program.budgetLeft();
        Optional<Proposal> proposal = round(toBeat, toBeat, budget / 2);
        pools.forEach(Pool::release);
        program.allow(end - state.work());
        return proposal;
    }

    /** The seats' prices at which the best bound was reached. They are of use where the goal is the unplaced. */
    SeatPrices seatPrices() {
        Map<GroupState, Long> prices = new HashMap<>();
        seatDuals.forEach((group, dual) -> prices.put(group, Math.round(dual * SeatPrices.WAITING)));
        prices.values().removeIf(price -> price <= 0);
        return new SeatPrices(prices);
    }

    /** It is empty if the last solve failed. */
    Optional<WholeSum> mostFractional() {
        return solved ? master.mostFractional() : Optional.empty();
    }

    static long roundUp(double value) {
        return (long) Math.ceil(value - MARGIN);
    }

    List<Pool> pools() {
        return pools;
    }

    double objective() {
        return objective;
    }

    boolean isSpent() {
        return program.isSpent();
    }

    /** Solves again after a change of limits, with new columns if needed, and returns whether it meets the target. */
    boolean reaches(long target, int rounds) {
        solve(true);
        for (int round = 0; solved && roundUp(objective) > target && round < rounds; round++) {
            price();
            if (!addColumns()) {
                break;
            }
            solve(false);
        }
        return solved && roundUp(objective) <= target;
    }

    /** A solve that fails leaves the columns' values as they were. */
    private boolean solve(boolean afterNewBounds) {
        solved = program.solve(afterNewBounds);
        if (solved) {
            objective = program.objective();
            for (Pool pool : pools) {
                for (Column column : pool.columns()) {
                    column.value = column.variable.solutionValue();
                }
            }
        }
        return solved;
    }

    private double price() {
        double lagrangian = program.dualBound();
        for (Pool pool : pools) {
            if (program.isOutOfTime()) {
                return 0;
            }
            lagrangian += pool.price(state, hardParts);
        }
        return lagrangian;
    }

    private boolean addColumns() {
        boolean added = false;
        for (Pool pool : pools) {
            added |= pool.addColumn();
        }
        return added;
    }

    @Override
    public void close() {
        program.close();
    }
}
