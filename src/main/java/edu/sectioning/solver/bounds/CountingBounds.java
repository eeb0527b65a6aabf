package edu.sectioning.solver.bounds;

import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.goals.Imbalance;
import edu.sectioning.solver.state.Deadline;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.PartOptions;
import edu.sectioning.solver.state.PartState;
import edu.sectioning.solver.state.Region;
import edu.sectioning.solver.state.RegionState;
import edu.sectioning.solver.state.TeamState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The lower bounds that counting gives, without a linear program. */
public final class CountingBounds {
    private static final long STEPS = 2_000;

    private final RegionState state;
    private final LowerBounds bounds;
    private final Region region;
    private final Deadline deadline;

    public CountingBounds(SearchContext context) {
        this.deadline = context.deadline();
        this.state = context.state();
        this.bounds = context.bounds();
        this.region = state.region();
    }

    /** A further call can raise the bounds whenever a goal has improved, since its upper bound is then lower. */
    public void raise() {
        if (!bounds.isMet(Goals.DOUBLE_BOOKINGS)) {
            region.modules().stream()
                    .filter(module -> !module.hasChoiceOfTimes())
                    .forEach(fixed -> bounds.raise(Goals.DOUBLE_BOOKINGS, fixed, fixed.cost(Goals.DOUBLE_BOOKINGS)));
        }
        if (!bounds.isMet(Goals.UNPLACED)) {
            bounds.raise(Goals.UNPLACED, Math.max(unplacedAlone(), totalShortage()));
        }
        if (!bounds.isMet(Goals.SPLITS)) {
            boolean mayMove = bounds.allowMoves(Goals.SPLITS);
            for (ModuleState module : region.modules()) {
                long splits = module.teams().stream()
                        .mapToLong(team -> fixedSplits(team, mayMove))
                        .sum();
                bounds.raise(Goals.SPLITS, module, splits);
            }
        }
        if (!bounds.isMet(Goals.IMBALANCE)) {
            Function<ModuleState, SizeRange> ranges = sizeRanges(bounds.mostUnplaced(Goals.IMBALANCE));
            LinkedSeats linked = new LinkedSeats(region);
            for (ModuleState module : region.modules()) {
                if (module.cost(Goals.IMBALANCE) > bounds.of(Goals.IMBALANCE, module) && !deadline.hasPassed()) {
                    SizeRange range = ranges.apply(module);
                    bounds.raise(Goals.IMBALANCE, module, range.leastImbalance());
                    bounds.raise(Goals.IMBALANCE, module, linked.leastImbalance(module, range));
                }
            }
        }
    }

    /** What each module seats while at most so many are unplaced in the region. */
    public Function<ModuleState, SizeRange> sizeRanges(long mostUnplaced) {
        long spare = mostUnplaced - totalShortage();
        long unpaid = bounds.seatPrices().spare(region, mostUnplaced, deadline);
        return module -> {
            long fewest = module.demand() - Math.min(shortage(module) + spare, mostWaiting(module, unpaid));
            return new SizeRange(fewest, module.demand() - shortage(module), imbalances(module, fewest));
        };
    }

    /** The enrolments that would stay unplaced even if each student were alone in the term. */
    private long unplacedAlone() {
        return region.parts().stream()
                .takeWhile(part -> !deadline.hasPassed())
                .mapToLong(PartState::leastUnplaced)
                .sum();
    }

    private long totalShortage() {
        return region.modules().stream().mapToLong(CountingBounds::shortage).sum();
    }

    /** How many of the module's enrolments can have no seat. */
    private static long shortage(ModuleState module) {
        long withoutOption = module.waiting().members().stream()
                .filter(one -> one.firstOption() == one.unplacedOption())
                .count();
        return Math.max(
                withoutOption,
                module.demand()
                        - Arrays.stream(largestGroups(module)).asLongStream().sum());
    }

    private static int[] largestGroups(ModuleState module) {
        return module.candidates().stream()
                .map(GroupState::capacity)
                .sorted(Comparator.reverseOrder())
                .limit(module.groups())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The splits among the members who can neither leave nor lose their seats. */
    private static long fixedSplits(TeamState team, boolean mayMove) {
        long places = team.members().stream()
                .filter(member -> member.isKept() && (!mayMove || member.unplacedOption() - member.firstOption() == 1))
                .map(member -> team.place(member.publishedGroup()))
                .distinct()
                .count();
        return Math.max(0, places - 1);
    }

    /** At most those wait whose extra prices for missing this module fit into what is to spare, the cheapest first. */
    private long mostWaiting(ModuleState module, long spare) {
        SeatPrices prices = bounds.seatPrices();
        Map<PartOptions, Long> extras = new HashMap<>();
        long[] sorted = module.enrolments()
                .mapToLong(one -> prices.cheapest(one.partState()) == 0
                        ? SeatPrices.WAITING
                        : extras.computeIfAbsent(
                                one.partState().partOptions(),
                                options -> deadline.hasPassed()
                                        ? 0
                                        : prices.extra(
                                                one.partState(),
                                                List.of(one.unplacedOption()),
                                                Math.min(spare, SeatPrices.WAITING),
                                                STEPS)))
                .sorted()
                .toArray();
        int waiting = 0;
        long left = spare;
        while (waiting < sorted.length && sorted[waiting] <= left) {
            left -= sorted[waiting];
            waiting++;
        }
        return waiting;
    }

    /**
     * The least imbalance for each number seated from {@code fewest} on. Filling the smallest group with room is
     * optimal. With slack 0, n groups and a remainder of r, that costs r(n - r).
     */
    private static List<Long> imbalances(ModuleState module, long fewest) {
        int[] capacities = largestGroups(module);
        int[] sizes = new int[capacities.length];
        long most = module.demand() - shortage(module);
        long imbalance = 0;
        List<Long> least = new ArrayList<>(fewest <= 0 ? List.of(0L) : List.of());
        int next = 0;
        for (int seated = 1; seated <= most; seated++) {
            next = next < sizes.length && sizes[next] < capacities[next] ? next : 0;
            imbalance += Imbalance.added(sizes, next, module.slack());
            sizes[next]++;
            next++;
            if (seated >= fewest) {
                least.add(imbalance);
            }
        }
        return least;
    }
}
