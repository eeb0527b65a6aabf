package edu.sectioning.solver.bounds;

import edu.sectioning.search.BranchAndBound;
import edu.sectioning.solver.state.Deadline;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.PartOptions;
import edu.sectioning.solver.state.PartState;
import edu.sectioning.solver.state.Region;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A price for each scarce seat, which tells what choices fit within a limit on the unplaced.
 *
 * <p>Let each part pay for its seats, and {@link #WAITING} for each module that it waits for. Whatever the prices are,
 * the unplaced then cost what the parts pay, less what the modules earn. Each part pays at least its cheapest choice,
 * and each module earns at most its full groups. So a limit on the unplaced limits the sum of what parts pay beyond
 * their cheapest choice and what modules leave unearned. The relaxation's duals are the prices that leave the least.
 */
public final class SeatPrices {
    /** Prices are whole numbers, and a dual is rarely a finer fraction than this. */
    public static final int WAITING = 12;

    private static final long STEPS = 2_000;

    private final Map<GroupState, Long> prices;
    private final Map<PartOptions, Long> cheapest = new HashMap<>();

    /** A group that is not listed is free. */
    public SeatPrices(Map<GroupState, Long> prices) {
        this.prices = Map.copyOf(prices);
    }

    public long of(GroupState group) {
        return group.isWaitingList() ? WAITING : prices.getOrDefault(group, 0L);
    }

    /** What may be paid beyond the cheapest choices, or left unearned, while at most so many are unplaced. */
    public long spare(Region region, long mostUnplaced, Deadline deadline) {
        long paid = region.parts().stream()
                .takeWhile(part -> !deadline.hasPassed())
                .mapToLong(this::cheapest)
                .sum();
        return WAITING * mostUnplaced
                - paid
                + region.modules().stream().mapToLong(this::mostEarned).sum();
    }

    public long mostEarned(ModuleState module) {
        return module.candidates().stream()
                .map(group -> of(group) * group.capacity())
                .sorted(Comparator.reverseOrder())
                .limit(module.groups())
                .mapToLong(Long::longValue)
                .sum();
    }

    /** A lower bound on what the part pays. If it pays nothing now, no search is needed. */
    public long cheapest(PartState part) {
        boolean pays = part.enrolments().stream().anyMatch(enrolment -> of(enrolment.group()) > 0);
        return !pays
                ? 0
                : cheapest.computeIfAbsent(part.partOptions(), options -> {
                    long forWaiting = (long) WAITING * options.leastUnplaced();
                    if (prices.isEmpty()) {
                        return forWaiting;
                    }
                    BranchAndBound search = options.alone(this::of, List.of());
                    search.solve(STEPS);
                    return Math.max(forWaiting, search.bound());
                });
    }

    /** A lower bound on what the part pays beyond its cheapest choice if it takes these options, or more than {@code most}. */
    public long extra(PartState part, List<Integer> taken, long most, long steps) {
        long least = cheapest(part);
        BranchAndBound search = part.partOptions().alone(this::of, taken);
        search.solveBelow(least + most + 1, steps);
        return Math.max(0, search.bound() - least);
    }
}
