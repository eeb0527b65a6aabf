package edu.sectioning.term.advice;

import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.placement.explain.Reason;
import edu.sectioning.term.state.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Proposes modules that need not be attended in person. That is advised only for enrolments that no seat could help, and
 * only for repeaters unless others would gain too.
 */
final class AllowedOverlap {
    private final Snapshot term;
    private final Map<String, Integer> forAnyone = new TreeMap<>();
    private final Map<String, Integer> forRepeaters = new HashMap<>();

    AllowedOverlap(Snapshot term) {
        this.term = term;
    }

    List<Candidate> propose(List<Demand> demands) {
        demands.forEach(this::count);
        List<Candidate> candidates = new ArrayList<>();
        forAnyone.forEach((id, anyone) -> {
            Module module = term.timetable().module(id).orElseThrow();
            int repeaters = forRepeaters.getOrDefault(id, 0);
            if (!term.schedule().rules().isClosed(term.timetable(), id)) {
                if (repeaters > 0) {
                    candidates.add(candidate(module, Module.MayOverlap.REPEATERS, repeaters));
                }
                if (anyone > repeaters) {
                    candidates.add(candidate(module, Module.MayOverlap.ANYONE, anyone));
                }
            }
        });
        // A module with few groups is more likely to be a lecture, which can be recorded.
        candidates.sort(Comparator.comparingInt(
                candidate -> term.groups().of(candidate.change().id()).size()));
        return candidates;
    }

    private static Candidate candidate(Module module, Module.MayOverlap who, int estimate) {
        return new Candidate(Suggestion.Kind.ALLOW_OVERLAP, module.withMayOverlap(who), estimate);
    }

    private void count(Demand demand) {
        List<Group> withRoom = term.groups().of(demand.module().id()).stream()
                .filter(term::hasRoom)
                .toList();
        long freeSeats = withRoom.stream()
                .mapToLong(group -> (long) group.capacity() - term.seated(group))
                .sum();
        Map<String, Integer> anyone = new HashMap<>();
        Map<String, Integer> repeaters = new HashMap<>();
        for (Waiter waiter : demand.waiters()) {
            for (String module : modulesThatWouldHelp(waiter, withRoom)) {
                if (anyone.merge(module, 1, Integer::sum) <= freeSeats) {
                    forAnyone.merge(module, waiter.weight(), Integer::sum);
                }
                if (waiter.student().repeats(module) && repeaters.merge(module, 1, Integer::sum) <= freeSeats) {
                    forRepeaters.merge(module, waiter.weight(), Integer::sum);
                }
            }
        }
    }

    /** The wanted module itself, and each one that stands alone in the way of one of its groups. */
    private Set<String> modulesThatWouldHelp(Waiter waiter, List<Group> withRoom) {
        Set<String> modules = new HashSet<>();
        RuleBook rules = term.schedule().rules();
        if (waiter.reason() == Reason.CLASH || waiter.reason() == Reason.UNAVAILABLE) {
            for (Group group : withRoom) {
                boolean admitted = rules.admits(waiter.student(), group.subSlot());
                List<Group> inTheWay = waiter.inTheWayOf(group.subSlot());
                if (!rules.mayOverlap(waiter.student(), group.subSlot().module())
                        && (admitted || !rules.attends(waiter.student(), group.subSlot()))) {
                    modules.add(group.module());
                }
                if (admitted && inTheWay.size() == 1) {
                    modules.add(inTheWay.get(0).module());
                }
            }
        }
        return modules;
    }
}
