package edu.sectioning.solving.exact;

import edu.sectioning.placing.Natives;
import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Region;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/** Proves floors for splits and imbalance in a large region, by putting spotlights on the few modules that pay them. */
public final class SpotlightProof {
    private static final int LARGEST_CLUSTER = 4;

    private final Draft draft;
    private final Floors floors;
    private final Deadline deadline;
    private final CpSat cpSat;

    public SpotlightProof(Draft draft, Floors floors, SplittableRandom random, Deadline deadline) {
        Natives.load();
        this.draft = draft;
        this.floors = floors;
        this.deadline = deadline;
        this.cpSat = new CpSat(draft, random, deadline);
    }

    /**
     * Lights each cluster of modules that pay more than their floors, and takes in one more module at a time until the
     * cluster is proven or the spotlight grows too large.
     *
     * @param goal splits or imbalance
     */
    public void raise(Goal goal, int mostLit, long budget) {
        Region region = draft.region();
        long spare = draft.cost(Goal.UNPLACED)
                - region.bundles().stream().mapToLong(Bundle::leastUnplaced).sum();
        Set<Offering> unlit = new LinkedHashSet<>(region.offerings());
        List<Set<Offering>> clusters = clusters(region.offerings().stream()
                .filter(offering -> !floors.isMet(goal, offering))
                .toList());
        clusters.forEach(unlit::removeAll);
        long end = draft.work() + budget;
        for (Set<Offering> lit : clusters) {
            while (draft.work() < end
                    && !floors.isMet(goal)
                    && !lit.stream().allMatch(offering -> floors.isMet(goal, offering))) {
                Optional<Spotlight> spotlight = Spotlight.on(lit, spare, draft, deadline);
                spotlight.ifPresent(program -> prove(program, goal, budget / 2 / clusters.size()));
                Optional<Offering> next =
                        spotlight.filter(program -> lit.size() < mostLit).flatMap(program -> mostInTheWay(lit, unlit));
                if (next.isEmpty()) {
                    break;
                }
                lit.add(next.get());
                unlit.remove(next.get());
            }
        }
    }

    private void prove(Spotlight spotlight, Goal goal, long budget) {
        Objectives objectives = new Objectives(spotlight, floors);
        Long splits = floors.ceilings(goal).get(Goal.SPLITS);
        if (splits != null) {
            spotlight.model().addLessOrEqual(objectives.of(Goal.SPLITS), splits);
        }
        cpSat.minimise(spotlight.model(), objectives.of(goal), Math.max(1, budget))
                .ifPresent(solver -> floors.raise(goal, Set.copyOf(spotlight.offerings()), CpSat.floor(solver)));
    }

    /** Modules go together if a seat in one can rule out a seat in the other . */
    private List<Set<Offering>> clusters(List<Offering> troubled) {
        Set<Offering> left = new LinkedHashSet<>(troubled);
        List<Set<Offering>> clusters = new ArrayList<>();
        while (!left.isEmpty() && !deadline.hasPassed()) {
            Set<Offering> cluster = new LinkedHashSet<>();
            Optional<Offering> next = left.stream().findFirst();
            while (next.isPresent()) {
                cluster.add(next.get());
                left.remove(next.get());
                next = cluster.size() < LARGEST_CLUSTER ? mostInTheWay(cluster, left) : Optional.empty();
            }
            clusters.add(cluster);
        }
        return clusters;
    }

    /** Of the modules with a choice of groups or a shortage, the one whose options conflict most with the lit ones'. */
    private Optional<Offering> mostInTheWay(Set<Offering> lit, Set<Offering> among) {
        Map<Offering, Double> conflicts = new LinkedHashMap<>();
        lit.stream().flatMap(Offering::enrolments).forEach(enrolment -> {
            for (Enrolment other : enrolment.bundle().enrolments()) {
                Offering offering = other.offering();
                if (among.contains(offering)
                        && (offering.groups() > 1 || offering.waiting().size() > 0)) {
                    conflicts.merge(offering, conflictShare(enrolment, other), Double::sum);
                }
            }
        });
        return conflicts.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private double conflictShare(Enrolment one, Enrolment other) {
        int conflicts = 0;
        int pairs = 0;
        for (int mine = one.firstOption(); mine < one.unplacedOption(); mine++) {
            for (int theirs = other.firstOption(); theirs < other.unplacedOption(); theirs++) {
                conflicts += one.bundle().part().conflict(mine, theirs) ? 1 : 0;
                pairs++;
            }
        }
        draft.spend(pairs);
        return conflicts / Math.max(1.0, pairs);
    }
}
