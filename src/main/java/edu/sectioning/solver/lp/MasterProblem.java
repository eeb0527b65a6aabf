package edu.sectioning.solver.lp;

import static edu.sectioning.solver.lp.LinearProgram.INFINITY;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.solver.bounds.LowerBounds;
import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.lp.LinearProgram.Row;
import edu.sectioning.solver.lp.LinearProgram.Variable;
import edu.sectioning.solver.state.EnrolmentState;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.RegionState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The rows that couple the pools: sizes, times, balance and the goals. Their constants are the incumbent's values. */
final class MasterProblem {

    private final LinearProgram program;
    private final RelaxationQuery query;
    private final Map<GroupState, Row> sizeRows = new HashMap<>();

    private final List<WholeSum> windowSums = new ArrayList<>();
    private final List<WholeSum> sizeSums = new ArrayList<>();

    /** How far each sub-slot is open, in the modules whose times are free. */
    private final Map<GroupState, Variable> opened = new LinkedHashMap<>();

    /** The ranks of the seat costs that are involved, and the row of each. */
    private final int[] costRanks;

    private final Row[] costRows;

    MasterProblem(LinearProgram program, SearchContext context, RelaxationQuery query) {
        RegionState state = context.state();
        LowerBounds bounds = context.bounds();
        this.program = program;
        this.query = query;
        List<ModuleState> modules = state.region().modules();
        this.costRanks = state.region().seatCostRanks(query.involved());
        this.costRows = new Row[costRanks.length];
        for (int i = 0; i < costRanks.length; i++) {
            int rank = costRanks[i];
            Goal goal = state.region().goals().inOrder().get(rank);
            double highest = modules.stream()
                    .mapToDouble(module ->
                            (double) module.demand() * module.seatCosts().highest(rank))
                    .sum();
            costRows[i] = goalRow(goal, highest);
            costRows[i].plusConstant((double) state.cost(goal));
        }
        double worst = modules.stream().mapToDouble(BalanceRows::worstImbalance).sum();
        BalanceRows balance = query.involved().contains(Goals.IMBALANCE)
                ? new BalanceRows(program, context, query, goalRow(Goals.IMBALANCE, worst))
                : null;
        for (ModuleState module : modules) {
            boolean timesFree = query.proves() && module.hasChoiceOfTimes();
            boolean balanced = balance != null && module.groups() > 1;
            Map<GroupState, Variable> sizes =
                    sizes(timesFree ? module.candidates() : module.open(), timesFree || balanced);
            if (timesFree) {
                chooseTimes(module, sizes);
            }
            if (balance != null && balanced) {
                windowSums.addAll(balance.state(module, sizes, timesFree ? opened : null));
            }
        }
        if (balance != null) {
            balance.stateJointBounds();
        }
        Long doubleBookings = query.upperBounds().get(Goals.DOUBLE_BOOKINGS);
        if (doubleBookings != null
                && opened.keySet().stream().anyMatch(group -> !group.rivals().isEmpty())) {
            var free = modules.stream().filter(ModuleState::hasChoiceOfTimes).toList();
            limitDoubleBookings(bounds.leftFor(Goals.DOUBLE_BOOKINGS, doubleBookings, free));
        }
    }

    /** Adds the option's coefficients, times {@code sign}, to a column's entries. */
    void addEntries(EnrolmentState enrolment, int option, int sign, Map<Row, Integer> entries) {
        GroupState group = enrolment.groupAt(option);
        Row size = sizeRows.get(group);
        if (size != null) {
            entries.merge(size, sign, Integer::sum);
        }
        for (int i = 0; i < costRanks.length; i++) {
            int cost = enrolment.cost(costRanks[i], option);
            if (cost != 0) {
                entries.merge(costRows[i], sign * cost, Integer::sum);
            }
        }
    }

    /** What the option costs at the present duals. */
    double price(EnrolmentState enrolment, int option) {
        GroupState group = enrolment.groupAt(option);
        Row size = sizeRows.get(group);
        double price = size == null ? 0 : -size.dual;
        for (int i = 0; i < costRanks.length; i++) {
            price -= costRows[i].dual * enrolment.cost(costRanks[i], option);
        }
        return price;
    }

    /** What a seat in each group costs at the present duals. */
    Map<GroupState, Double> seatDuals() {
        Map<GroupState, Double> duals = new HashMap<>();
        sizeRows.forEach((group, row) -> duals.put(group, -row.dual));
        return duals;
    }

    /** What to branch on in the last solution: a total or a window if any is a fraction, and otherwise a size. */
    Optional<WholeSum> mostFractional() {
        return mostFractional(windowSums).or(() -> mostFractional(sizeSums));
    }

    private static Optional<WholeSum> mostFractional(List<WholeSum> sums) {
        ToDoubleFunction<WholeSum> fraction = sum -> Math.abs(sum.value() - Math.rint(sum.value()));
        return sums.stream()
                .filter(sum -> fraction.applyAsDouble(sum) > Pool.WHOLE)
                .max(Comparator.comparingDouble(fraction));
    }

    /** This program may pool equal parts whose enrolments have equal keys. */
    EnrolmentState.PoolingKey poolingKey(EnrolmentState enrolment) {
        return enrolment.poolingKey(costRanks);
    }

    /** Pooled enrolments agree on {@code isMove} here, since a query that forbids moves involves their seat cost. */
    boolean allows(EnrolmentState enrolment, int option) {
        GroupState group = enrolment.groupAt(option);
        if (enrolment.isMove(option) && query.forbidsMoves()) {
            return false;
        }
        if (group.isWaitingList()) {
            return !enrolment.isKept();
        }
        return group.isOpen() || (query.proves() && group.module().hasChoiceOfTimes());
    }

    private Row goalRow(Goal goal, double worst) {
        Long upperBound = query.upperBounds().get(goal);
        Row row = program.row(-INFINITY, upperBound == null ? 0 : upperBound.doubleValue());
        row.plus(-1, program.variable(worst, upperBound == null ? 1 : LinearProgram.PENALTY));

        return row;
    }

    private Map<GroupState, Variable> sizes(List<GroupState> groups, boolean needed) {
        Map<GroupState, Variable> sizes = new LinkedHashMap<>();
        for (GroupState group : groups) {
            if (needed || group.capacity() < group.module().demand()) {
                Variable size = program.variable(group.capacity(), 0);
                Row row = program.row(0, 0).plus(-1, size);
                row.plusConstant(group.size());
                sizeRows.put(group, row);
                sizes.put(group, size);
                sizeSums.add(new WholeSum(program, List.of(size), group.capacity()));
            }
        }
        return sizes;
    }

    /** The paper's equations (1)-(3), in which a group may be fractionally open. */
    private void chooseTimes(ModuleState module, Map<GroupState, Variable> sizes) {
        Row groups = program.row(module.groups(), module.groups());
        Map<String, Row> slots = new HashMap<>();
        sizes.forEach((group, size) -> {
            Variable open = program.variable(1, 0);
            opened.put(group, open);
            groups.plus(1, open);
            SubSlot subSlot = group.subSlot();
            slots.computeIfAbsent(subSlot.slot().id(), id -> program.row(0, subSlot.maxGroups()))
                    .plus(1, open);
            program.row(-INFINITY, 0).plus(1, size).plus(-group.capacity(), open);
        });
    }

    /** Two rivals are a double booking as far as they are open by more than one together. */
    private void limitDoubleBookings(long most) {
        Row sum = program.row(-INFINITY, (double) most);
        opened.forEach((group, open) -> {
            for (GroupState rival : group.rivals()) {
                Variable other = opened.get(rival);
                if (group.paysFor(rival) && (other != null || rival.isOpen())) {
                    Variable both = program.variable(1, 0);
                    sum.plus(1, both);
                    Row row = program.row(-INFINITY, other == null ? 0 : 1)
                            .plus(1, open)
                            .plus(-1, both);
                    if (other != null) {
                        row.plus(1, other);
                    }
                }
            }
        });
    }
}
