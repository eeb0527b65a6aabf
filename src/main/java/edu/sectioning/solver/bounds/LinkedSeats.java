package edu.sectioning.solver.bounds;

import edu.sectioning.domain.goals.Imbalance;
import edu.sectioning.domain.rules.LinkRule;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.Region;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The imbalance that links force. The groups that require a slot, directly or through further links, together hold no
 * more than that slot's seats. Two such sets of groups are nested or disjoint, since a slot has at most one link. Under
 * limits of that kind, filling the smallest group that has room still gives the least imbalance.
 */
final class LinkedSeats {
    /** The seats that are left in a group, or in a required slot. */
    private static final class Room {
        long seats;

        Room(long seats) {
            this.seats = seats;
        }
    }

    private final Map<String, List<GroupState>> candidates;

    LinkedSeats(Region region) {
        this.candidates = region.modules().stream()
                .flatMap(module -> module.candidates().stream())
                .collect(Collectors.groupingBy(group -> group.subSlot().module().id()));
    }

    /** A lower bound while the module seats a number in this range. It is 0 unless the module has links and fixed times. */
    long leastImbalance(ModuleState module, SizeRange range) {
        if (module.hasChoiceOfTimes()
                || module.open().stream().allMatch(group -> LinkRule.requiredModule(group.subSlot()) == null)) {
            return 0;
        }
        List<List<Room>> rooms = rooms(module);
        int[] sizes = new int[rooms.size()];
        long imbalance = 0;
        long least = range.fewest() <= 0 ? 0 : Long.MAX_VALUE;
        for (long seated = 1; seated <= range.most(); seated++) {
            int next = smallestWithRoom(sizes, rooms);
            if (next < 0) {
                break;
            }
            imbalance += Imbalance.added(sizes, next, module.slack());
            sizes[next]++;
            rooms.get(next).forEach(room -> room.seats--);
            least = seated < range.fewest() ? least : Math.min(least, imbalance);
        }
        return least == Long.MAX_VALUE ? 0 : least;
    }

    private static int smallestWithRoom(int[] sizes, List<List<Room>> rooms) {
        int smallest = -1;
        for (int group = 0; group < sizes.length; group++) {
            if ((smallest < 0 || sizes[group] < sizes[smallest])
                    && rooms.get(group).stream().allMatch(room -> room.seats > 0)) {
                smallest = group;
            }
        }
        return smallest;
    }

    /** What a student in each open group takes up. Every slot has a further seat for each student whom a link may not bind. */
    private List<List<Room>> rooms(ModuleState module) {
        Set<String> required = new HashSet<>();
        List<Set<List<GroupState>>> chains =
                module.open().stream().map(group -> chain(group, required)).toList();
        long unbound = module.enrolments()
                .filter(one -> !one.partState().part().modules().containsAll(required))
                .count();
        Map<List<GroupState>, Room> slots = new HashMap<>();
        List<List<Room>> rooms = new ArrayList<>();
        for (GroupState group : module.open()) {
            List<Room> taken = new ArrayList<>(List.of(new Room(group.capacity())));
            for (List<GroupState> slot : chains.get(rooms.size())) {
                taken.add(slots.computeIfAbsent(
                        slot,
                        key -> new Room(unbound
                                + slot.stream().mapToLong(GroupState::capacity).sum())));
            }
            rooms.add(taken);
        }
        return rooms;
    }

    /** The groups of each slot that this group's links lead through. Their modules are added to {@code required}. */
    private Set<List<GroupState>> chain(GroupState group, Set<String> required) {
        Set<List<GroupState>> chain = new LinkedHashSet<>();
        SubSlot linked = group.subSlot();
        for (String next = LinkRule.requiredModule(linked); next != null; next = LinkRule.requiredModule(linked)) {
            required.add(next);
            List<GroupState> slot = satisfying(linked, next);
            if (!chain.add(slot) || slot.isEmpty()) {
                break;
            }
            linked = slot.get(0).subSlot();
        }
        return chain;
    }

    private List<GroupState> satisfying(SubSlot linked, String module) {
        return candidates.getOrDefault(module, List.of()).stream()
                .filter(group -> LinkRule.isSatisfied(linked, group.subSlot()))
                .toList();
    }
}
