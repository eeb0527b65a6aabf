package edu.sectioning.solving;

import edu.sectioning.model.Score;
import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Menu;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Party;
import edu.sectioning.solving.draft.Region;
import edu.sectioning.solving.draft.Roster;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** The floors that counting gives, without a linear program. */
final class CountingBounds {
    private final Draft draft;
    private final Floors floors;
    private final Region region;
    private final Deadline deadline;

    CountingBounds(Draft draft, Floors floors, Deadline deadline) {
        this.deadline = deadline;
        this.draft = draft;
        this.floors = floors;
        this.region = draft.region();
    }

    /** Worth calling again whenever a goal has improved, since the ceilings are then lower. */
    void raise() {
        if (!floors.isMet(Goal.UNPLACED)) {
            floors.raise(
                    Goal.UNPLACED,
                    Math.max(
                            unplacedAlone(),
                            region.offerings().stream()
                                    .mapToLong(CountingBounds::shortage)
                                    .sum()));
        }
        if (!floors.isMet(Goal.SPLITS)) {
            boolean mayMove = floors.allowMoves(Goal.SPLITS);
            for (Offering offering : region.offerings()) {
                floors.raise(
                        Goal.SPLITS,
                        offering,
                        offering.parties().stream()
                                .mapToLong(party -> stuckApart(party, mayMove))
                                .sum());
            }
        }
        if (!floors.isMet(Goal.IMBALANCE)) {
            long spare = draft.cost(Goal.UNPLACED)
                    - region.offerings().stream()
                            .mapToLong(CountingBounds::shortage)
                            .sum();
            long beyondAlone = draft.cost(Goal.UNPLACED) - unplacedAlone();
            for (Offering offering : region.offerings()) {
                if (offering.cost(Goal.IMBALANCE) > floors.of(Goal.IMBALANCE, offering) && !deadline.hasPassed()) {
                    long most = Math.min(shortage(offering) + spare, mostWaiting(offering, beyondAlone));
                    floors.raise(Goal.IMBALANCE, offering, leastImbalance(offering, offering.demand() - most));
                }
            }
        }
    }

    /** What the students could not have even if each were alone. A bundle that lacks nothing needs no search. */
    private long unplacedAlone() {
        return region.bundles().stream()
                .takeWhile(bundle -> !deadline.hasPassed())
                .mapToLong(Bundle::leastUnplaced)
                .sum();
    }

    /** How many of the module's enrolments can have no seat. */
    private static long shortage(Offering offering) {
        long shutOut = offering.waiting().members().stream()
                .filter(one -> one.firstOption() == one.unplacedOption())
                .count();
        return Math.max(
                shutOut,
                offering.demand()
                        - Arrays.stream(largestGroups(offering)).asLongStream().sum());
    }

    private static int[] largestGroups(Offering offering) {
        return offering.candidates().stream()
                .map(Roster::capacity)
                .sorted(Comparator.reverseOrder())
                .limit(offering.groups())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The places of members who can neither leave nor lose their seats, less one. */
    private static long stuckApart(Party party, boolean mayMove) {
        long places = party.members().stream()
                .filter(member -> member.isKept() && (!mayMove || member.unplacedOption() - member.firstOption() == 1))
                .map(member -> party.place(member.publishedRoster()))
                .distinct()
                .count();
        return Math.max(0, places - 1);
    }

    /** Those who could miss this module at no extra cost may wait for it, and {@code extra} more. */
    private long mostWaiting(Offering offering, long extra) {
        Map<Menu, Boolean> mayMiss = new HashMap<>();
        long free = offering.enrolments()
                .filter(one -> one.bundle().leastUnplaced() > 0)
                .filter(one -> mayMiss.computeIfAbsent(
                        one.bundle().menu(), menu -> deadline.hasPassed() || menu.mayMissAtNoCost(one.module())))
                .count();
        return Math.min(offering.demand(), free + extra);
    }

    /**
     * The least imbalance with at least so many seated. For each number, filling the smallest group with room is the
     * most even; with slack 0 and r left over after even division among n groups, that costs r(n - r).
     */
    private static long leastImbalance(Offering offering, long fewest) {
        int[] capacities = largestGroups(offering);
        int[] sizes = new int[capacities.length];
        long most = offering.demand() - shortage(offering);
        long imbalance = 0;
        long least = fewest <= 0 ? 0 : Long.MAX_VALUE;
        int next = 0;
        for (int seated = 1; seated <= most && least > 0; seated++) {
            next = next < sizes.length && sizes[next] < capacities[next] ? next : 0;
            imbalance += Score.spreadAdded(sizes, next, offering.slack());
            sizes[next]++;
            next++;
            least = seated >= fewest ? Math.min(least, imbalance) : least;
        }
        return least;
    }
}
