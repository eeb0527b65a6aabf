package edu.sectioning.solver.lp;

import static edu.sectioning.solver.lp.LinearProgram.INFINITY;

import edu.sectioning.domain.goals.Goals;
import edu.sectioning.solver.bounds.CountingBounds;
import edu.sectioning.solver.bounds.LowerBounds;
import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.bounds.SizeRange;
import edu.sectioning.solver.lp.LinearProgram.Row;
import edu.sectioning.solver.lp.LinearProgram.Variable;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.ModuleState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of the master problem that give each module its share of the imbalance. */
final class BalanceRows {
    /** A module with more groups gets no balance rows, which weakens the bound and leaves it valid. */
    private static final int MOST_GROUPS = 100;

    /** Among more totals than this, some are even, and the rows for them would say nothing. */
    private static final int MOST_TOTALS = 24;

    private final LinearProgram program;
    private final LowerBounds bounds;
    private final Row imbalance;
    private final @Nullable Long mostImbalance;
    /** Null unless the unplaced have an upper bound. */
    private final @Nullable Function<ModuleState, SizeRange> ranges;

    private final Map<ModuleState, Variable> shares = new LinkedHashMap<>();

    BalanceRows(LinearProgram program, SearchContext context, RelaxationQuery query, Row imbalance) {
        this.program = program;
        this.bounds = context.bounds();
        this.imbalance = imbalance;
        this.mostImbalance = query.upperBounds().get(Goals.IMBALANCE);
        Long unplaced = query.upperBounds().get(Goals.UNPLACED);
        this.ranges = unplaced == null ? null : new CountingBounds(context).sizeRanges(unplaced);
    }

    static double worstImbalance(ModuleState module) {
        return (double) module.groups() * module.demand();
    }

    /**
     * States a module with several groups, and returns what can be branched on.
     *
     * @param opened how far each sub-slot is open, or null if the times are fixed
     */
    List<WholeSum> state(
            ModuleState module, Map<GroupState, Variable> sizes, @Nullable Map<GroupState, Variable> opened) {
        Variable share = program.variable(worstImbalance(module), 0);
        shares.put(module, share);
        imbalance.plus(1, share);
        program.row((double) bounds.of(Goals.IMBALANCE, module), INFINITY).plus(1, share);
        Optional<SizeRange> range = Optional.ofNullable(ranges).map(of -> of.apply(module));
        Optional<SizeWindows> windows = mostImbalance == null
                ? Optional.empty()
                : range.map(seated -> new SizeWindows(
                        module, seated, bounds.leftFor(Goals.IMBALANCE, mostImbalance, List.of(module))));
        List<WholeSum> branches = new ArrayList<>();
        if (mostImbalance == null) {
            range.ifPresent(seated -> branches.addAll(balanceTotals(module, seated, sizes, share)));
        }
        if (opened != null) {
            balanceSlots(module, sizes, share);
            windows.ifPresent(limits -> limits.limitExtremes(program, sizes, opened));
            return branches;
        }
        Optional<SizeWindows> whole = windows.filter(SizeWindows::apply);
        whole.ifPresent(stated -> branches.addAll(stated.state(program, sizes)));
        if (module.groups() <= MOST_GROUPS && whole.filter(SizeWindows::isExact).isEmpty()) {
            balancePairs(module, List.copyOf(sizes.values()), share);
        }
        return branches;
    }

    /** What the subset programs have proven holds here too, also where their subsets overlap. */
    void stateJointBounds() {
        bounds.joint(Goals.IMBALANCE).forEach((subset, least) -> {
            Row sum = program.row(least.doubleValue(), INFINITY);
            shares.forEach((module, share) -> {
                if (subset.contains(module)) {
                    sum.plus(1, share);
                }
            });
        });
    }

    /**
     * Fractions of students are always even, and whole ones are not. So the module seats a mix of whole numbers, and pays
     * the least imbalance of each. Returns, for each number, whether it seats that many or fewer.
     */
    private List<WholeSum> balanceTotals(
            ModuleState module, SizeRange range, Map<GroupState, Variable> sizes, Variable share) {
        List<Long> imbalances = range.imbalances();
        List<WholeSum> branches = new ArrayList<>();
        if (imbalances.size() > MOST_TOTALS || imbalances.stream().distinct().count() < 2) {
            return branches;
        }
        Row one = program.row(1, 1);
        Row seated = program.softRow(module.demand());
        sizes.values().forEach(size -> seated.plus(-1, size));
        Row paid = program.row(-INFINITY, 0).plus(-1, share);
        List<Variable> fewer = new ArrayList<>();
        for (int more = 0; more < imbalances.size(); more++) {
            Variable chosen = program.variable(1, 0);
            one.plus(1, chosen);
            seated.plus((double) (range.fewest() + more), chosen);
            paid.plus(imbalances.get(more).doubleValue(), chosen);
            fewer.add(chosen);
            branches.add(new WholeSum(program, fewer, 1));
        }
        return branches;
    }

    /** The paper's equations (6) and (7): the difference of two sizes counts as far as it exceeds the slack. */
    private void balancePairs(ModuleState module, List<Variable> sizes, Variable share) {
        Row sum = program.row(-INFINITY, 0).plus(-1, share);
        for (int one = 0; one < sizes.size(); one++) {
            for (int other = 0; other < one; other++) {
                Variable over = program.variable(module.demand(), 0);
                Variable under = program.variable(module.demand(), 0);
                program.row(-module.slack(), module.slack())
                        .plus(1, sizes.get(one))
                        .plus(-1, sizes.get(other))
                        .plus(-1, over)
                        .plus(1, under);
                sum.plus(1, over).plus(1, under);
            }
        }
    }

    /** Where the times are free, each slot and each single sub-slot is compared with all the others. */
    private void balanceSlots(ModuleState module, Map<GroupState, Variable> sizes, Variable share) {
        if (sizes.size() > MOST_GROUPS) {
            return;
        }
        Map<String, List<GroupState>> slots = new LinkedHashMap<>();
        for (GroupState group : sizes.keySet()) {
            slots.computeIfAbsent(group.subSlot().slot().id(), id -> new ArrayList<>())
                    .add(group);
            boundImbalance(module, List.of(group), sizes, share);
        }
        slots.values().forEach(slot -> boundImbalance(module, slot, sizes, share));
    }

    /**
     * If some sub-slots hold at most k of n groups and S of T students, the k largest groups hold at least S, and their
     * pairs with the others alone cost at least nS - kT - k(n - k) slack.
     */
    private void boundImbalance(
            ModuleState module, List<GroupState> some, Map<GroupState, Variable> sizes, Variable share) {
        int all = module.groups();
        int held = Math.min(some.size(), some.get(0).subSlot().maxGroups());
        if (held < all) {
            Row row = program.row(-INFINITY, (double) held * (all - held) * module.slack())
                    .plus(-1, share);
            sizes.forEach((group, size) -> row.plus(some.contains(group) ? all - held : -held, size));
        }
    }
}
