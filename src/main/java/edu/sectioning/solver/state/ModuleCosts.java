package edu.sectioning.solver.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The distinct {@link SeatCosts} of one module's enrolments. */
public final class ModuleCosts {
    private final Map<SeatCosts, SeatCosts> distinct = new HashMap<>();

    /** The distinct costs of the enrolments without a published seat. Only those take part in a takeover. */
    private final Set<SeatCosts> ofUnpublished = new HashSet<>();

    private int[] ranks = {};

    ModuleCosts() {}

    /** The ranks of the seat costs that some enrolment can pay. The caller must not change them. */
    public int[] ranks() {
        return ranks;
    }

    /** No enrolment pays more than this for the seat cost of this rank. It is at least 1. */
    public int highest(int rank) {
        return distinct.keySet().stream().mapToInt(costs -> costs.most(rank)).reduce(1, Math::max);
    }

    boolean areUnequal() {
        return ofUnpublished.size() > 1;
    }

    /** Adds an enrolment's costs, and returns the instance that all enrolments with these costs share. */
    SeatCosts add(SeatCosts fresh, boolean hasPublishedSeat) {
        SeatCosts costs = distinct.putIfAbsent(fresh, fresh);
        if (costs == null) {
            costs = fresh;
            ranks = IntStream.concat(Arrays.stream(ranks), fresh.paidRanks())
                    .distinct()
                    .toArray();
        }
        if (!hasPublishedSeat) {
            ofUnpublished.add(costs);
        }
        return costs;
    }
}
