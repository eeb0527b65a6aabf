package edu.sectioning.solving.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Modules, and all bundles in them, that no rule and no goal above the companions ties to the rest of the term.
 *
 * @param order the goals, the highest first
 */
public record Region(List<Offering> offerings, List<Bundle> bundles, List<Goal> order, long maxMoves) {
    public static final long ANY_MOVES = Long.MAX_VALUE;

    /** Its independent regions, the smallest first. A limit on moves ties everything together. */
    public List<Region> split() {
        if (maxMoves != ANY_MOVES && maxMoves > 0) {
            return List.of(this);
        }
        Linkage linkage = new Linkage();
        for (Bundle bundle : bundles) {
            Offering first = bundle.enrolments().get(0).offering();
            bundle.enrolments().forEach(enrolment -> linkage.join(first, enrolment.offering()));
        }

        Map<Offering, Region> regions = new LinkedHashMap<>();
        Function<Offering, Region> regionOf = offering -> regions.computeIfAbsent(
                linkage.leader(offering), key -> new Region(new ArrayList<>(), new ArrayList<>(), order, maxMoves));
        offerings.forEach(offering -> regionOf.apply(offering).offerings.add(offering));
        bundles.forEach(bundle ->
                regionOf.apply(bundle.enrolments().get(0).offering()).bundles.add(bundle));
        return regions.values().stream()
                .sorted(Comparator.comparingInt(region -> region.bundles.size()))
                .toList();
    }

    /** Its size: the options of all its enrolments. */
    public long options() {
        return bundles.stream().mapToLong(bundle -> bundle.part().options()).sum();
    }

    public boolean hasTeams() {
        return offerings.stream()
                .flatMap(offering -> offering.parties().stream())
                .anyMatch(party -> party.members().size() > 1);
    }

    public boolean hasChoiceOfTimes() {
        return offerings.stream().anyMatch(Offering::hasChoiceOfTimes);
    }

    /** The goals down to and including this one. */
    public List<Goal> downTo(Goal last) {
        return order.subList(0, order.indexOf(last) + 1);
    }

    public List<Goal> above(Goal goal) {
        return order.subList(0, order.indexOf(goal));
    }

    /** The goals above the repeaters' spread. */
    public List<Goal> mainGoals() {
        return above(Goal.REPEATER_SPREAD);
    }
}
