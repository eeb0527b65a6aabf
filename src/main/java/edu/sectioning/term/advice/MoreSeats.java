package edu.sectioning.term.advice;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.placement.explain.Reason;
import edu.sectioning.term.state.Snapshot;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Proposes as many more seats as a module's waiting students need, spread evenly over the groups that they fit. */
final class MoreSeats {
    private record Need(int weight, List<Group> groups) {}

    private MoreSeats() {}

    static Optional<Candidate> propose(Snapshot term, Demand demand) {
        List<Group> full = term.groups().of(demand.module().id()).stream()
                .filter(group -> !term.hasRoom(group))
                .toList();
        List<Need> needs = demand.waiters().stream()
                .filter(waiter -> waiter.reason() == Reason.FULL)
                .map(waiter -> new Need(
                        waiter.weight(),
                        full.stream()
                                .filter(group -> waiter.couldSitIn(group.subSlot()))
                                .toList()))
                .filter(need -> !need.groups.isEmpty())
                .sorted(Comparator.comparingInt(need -> need.groups.size()))
                .toList();
        Map<Group, Integer> added = new HashMap<>();
        // The office has closed a group without seats on purpose, so it is the last resort.
        Comparator<Group> preferred = Comparator.comparing((Group group) -> group.capacity() == 0)
                .thenComparingInt(group -> added.getOrDefault(group, 0));
        needs.forEach(need -> added.merge(Collections.min(need.groups, preferred), 1, Integer::sum));
        return needs.isEmpty()
                ? Optional.empty()
                : Optional.of(new Candidate(
                        Suggestion.Kind.ADD_SEATS,
                        widened(demand.module(), added),
                        needs.stream().mapToInt(Need::weight).sum()));
    }

    /** The module with only those of the added seats that a trial has filled. */
    static Module trimmed(Snapshot before, Snapshot after, Module module) {
        Map<Group, Integer> added = new HashMap<>();
        for (Group group : before.groups().of(module.id())) {
            int seated = after.groups()
                    .find(module.id(), group.number())
                    .map(after::seated)
                    .orElse(0);
            int taken = seated - group.capacity();
            if (taken > 0) {
                added.put(group, taken);
            }
        }
        return widened(module, added);
    }

    /** The groups of a slot share its capacity. A module that has one capacity for all its slots keeps it so if it can. */
    private static Module widened(Module module, Map<Group, Integer> added) {
        Map<String, Integer> seats = new HashMap<>();
        added.forEach((group, more) -> seats.merge(group.subSlot().slot().id(), group.capacity() + more, Math::max));
        boolean alike = seats.size() == module.slots().size()
                && Set.copyOf(seats.values()).size() == 1
                && module.slots().stream().allMatch(slot -> slot.capacity() == null);
        if (alike) {
            return module.withCapacity(Collections.max(seats.values()));
        }
        return module.withSlots(
                module.slots().stream()
                        .map(slot -> seats.containsKey(slot.id()) ? slot.withCapacity(seats.get(slot.id())) : slot)
                        .toList(),
                module.groups());
    }
}
