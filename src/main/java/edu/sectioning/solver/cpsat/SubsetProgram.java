package edu.sectioning.solver.cpsat;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import edu.sectioning.search.OrTools;
import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.bounds.SeatPrices;
import edu.sectioning.solver.state.EnrolmentState;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.PartOptions;
import edu.sectioning.solver.state.PartState;
import edu.sectioning.solver.state.PartialProposal;
import edu.sectioning.solver.state.RegionState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * States a few modules exactly, with times and teams, and the rest of the region only through each student's
 * projection. It is a relaxation, so its optimum is a lower bound for those modules' share of a goal. Students with the
 * same projection are pooled, which keeps it small whatever their number.
 */
final class SubsetProgram extends Program {

    private static final int MOST_VARIABLES = 20_000;

    /** Students with equal keys are pooled. A team member is always in a pool of their own. */
    private record PoolKey(
            Projection projection, List<EnrolmentState.PoolingKey> enrolments, Optional<PartState> teamMember) {}

    private record Combination(PartState example, List<GroupState> groups, IntVar count) {}

    private final Map<GroupState, List<Combination>> combinations = new HashMap<>();

    private final Map<List<PartState>, List<Combination>> pools = new LinkedHashMap<>();

    private SubsetProgram(Set<ModuleState> subset, Map<PoolKey, List<PartState>> alike, SeatPrices prices, long spare) {
        super(subset, module -> true);
        LinearExprBuilder extra = LinearExpr.newBuilder();
        alike.forEach((poolKey, parts) -> distribute(poolKey, parts, extra));
        for (ModuleState module : subset) {
            extra.add(prices.mostEarned(module));
            module.candidates().forEach(group -> extra.addTerm(count(group, anyone -> true), -prices.of(group)));
        }
        model.addLessOrEqual(extra, spare);
        subset.forEach(module ->
                module.candidates().forEach(group -> times.limit(group, count(group, anyone -> true))));
    }

    /**
     * Empty if it would be too large.
     *
     * @param spare what the limit on the unplaced leaves to spare at the seats' prices
     * @param costRanks the ranks of the seat costs that will be stated over it
     */
    static Optional<SubsetProgram> on(
            Set<ModuleState> subset, long spare, int[] costRanks, SearchContext context, long budget) {
        if (!Objectives.canState(subset)) {
            return Optional.empty();
        }
        OrTools.load();
        RegionState state = context.state();
        long end = state.work() + budget;
        BooleanSupplier giveUp = () -> state.work() > end || context.isOutOfTime();
        SeatPrices prices = context.bounds().seatPrices();
        Projection.Projector projector = new Projection.Projector(prices, spare, state, giveUp);
        Map<PartOptions, Projection> projections = new HashMap<>();
        Map<PoolKey, List<PartState>> alike = new LinkedHashMap<>();
        for (PartState part : subset.stream()
                .flatMap(ModuleState::enrolments)
                .map(EnrolmentState::partState)
                .distinct()
                .toList()) {
            List<EnrolmentState> selected = selected(part, subset);
            List<Integer> indexes = selected.stream().map(EnrolmentState::index).toList();
            Projection projection =
                    projections.computeIfAbsent(part.partOptions(), options -> projector.project(part, indexes));
            if (!projection.isComplete() || giveUp.getAsBoolean()) {
                return Optional.empty();
            }

            var keys = selected.stream().map(one -> one.poolingKey(costRanks)).toList();
            PoolKey poolKey = new PoolKey(projection, keys, Optional.of(part).filter(PartState::hasTeammates));
            alike.computeIfAbsent(poolKey, key -> new ArrayList<>()).add(part);
        }
        int variables = alike.keySet().stream()
                .mapToInt(key -> key.projection.extras().size())
                .sum();
        return variables > MOST_VARIABLES
                ? Optional.empty()
                : Optional.of(new SubsetProgram(subset, alike, prices, spare));
    }

    private static List<EnrolmentState> selected(PartState part, Set<ModuleState> subset) {
        return part.enrolments().stream()
                .filter(enrolment -> subset.contains(enrolment.module()))
                .toList();
    }

    /** (4), (5) Each student of a pool takes one of the combinations that their projection allows. */
    private void distribute(PoolKey poolKey, List<PartState> parts, LinearExprBuilder extra) {
        Map<List<GroupState>, Long> now =
                parts.stream().collect(Collectors.groupingBy(this::groups, Collectors.counting()));
        List<Combination> pool = pools.computeIfAbsent(parts, key -> new ArrayList<>());
        LinearExprBuilder all = LinearExpr.newBuilder();
        poolKey.projection.extras().forEach((groups, price) -> {
            if (IntStream.range(0, groups.size())
                    .noneMatch(i -> groups.get(i).isWaitingList()
                            && poolKey.enrolments.get(i).kept())) {
                IntVar count = Hinted.number(model, parts.size(), now.getOrDefault(groups, 0L));
                all.add(count);
                extra.addTerm(count, price);
                Combination combination = new Combination(parts.get(0), groups, count);
                pool.add(combination);
                groups.forEach(group -> combinations
                        .computeIfAbsent(group, key -> new ArrayList<>())
                        .add(combination));
            }
        });
        model.addEquality(all, parts.size());
    }

    private List<GroupState> groups(PartState part) {
        return selected(part, modules).stream().map(EnrolmentState::group).toList();
    }

    /** The solution, in which as many as possible stay where they are. */
    PartialProposal read(CpSolver solver) {
        PartialProposal partial = new PartialProposal(new LinkedHashMap<>(), new LinkedHashMap<>());
        modules.forEach(module -> times.readShifts(module, solver, partial.shifts()));
        pools.forEach((parts, pool) -> {
            Map<List<GroupState>, Long> left = new LinkedHashMap<>();
            pool.forEach(combination -> left.put(combination.groups, solver.value(combination.count)));
            Iterator<PartState> changing = parts.stream()
                    .filter(part -> left.merge(groups(part), -1L, Long::sum) < 0)
                    .toList()
                    .iterator();
            left.forEach((groups, count) ->
                    LongStream.range(0, count).forEach(i -> partial.seats().put(changing.next(), groups)));
        });
        return partial;
    }

    /** It tells enrolments apart only by the seat costs that it was made for. */
    @Override
    LinearExpr sum(GroupState group, ToIntFunction<EnrolmentState> amount) {
        return weighted(
                group,
                example -> amount.applyAsInt(
                        selected(example, Set.of(group.module())).get(0)));
    }

    /** Whether a seat must be missed depends on modules outside the subset. */
    @Override
    LinearExpr missed(ModuleState module) {
        return LinearExpr.constant(0);
    }

    /** It knows only groups, so of two options for one group it takes the looser. */
    @Override
    LinearArgument takes(EnrolmentState member, int option) {
        boolean listed = member.partState().part().loosest(option) == option;
        return weighted(member.groupAt(option), example -> listed && example.equals(member.partState()) ? 1 : 0);
    }

    private LinearExpr weighted(GroupState group, ToIntFunction<PartState> weight) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        combinations
                .getOrDefault(group, List.of())
                .forEach(combination -> sum.addTerm(combination.count, weight.applyAsInt(combination.example)));
        return sum.build();
    }
}
