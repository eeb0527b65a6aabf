package edu.sectioning.placement.check;

import edu.sectioning.domain.goals.Bookings;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the groups that share a teacher or a room at one moment, whether or not the term calls these exclusive. */
final class BookingCheck {
    /**
     * A group that is open or will be, in one of these sub-slots of one slot.
     *
     * @param named the sub-slot that stands for its label, which the alternating groups of a slot share
     */
    private record Certain(List<SubSlot> subSlots, Message label, SubSlot named) {
        String module() {
            return subSlots.get(0).module().id();
        }
    }

    private record Pair(Certain one, Certain other, Bookings.Shared shared) {}

    private record Names(SubSlot one, SubSlot other) {}

    private static final Set<Resources.Kind> EVERY_KIND = Set.of(Resources.Kind.values());

    private BookingCheck() {}

    /** {@code demand} is the number of enrolments in each module. */
    static void addTo(FindingList findings, Groups groups, Map<String, Integer> demand) {
        Bookings bookings = new Bookings(EVERY_KIND);
        Map<SubSlot, Certain> booked = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (Module module : groups.timetable().modules()) {
            // The alternating groups of two slots that must open are one finding.
            Set<Names> named = new HashSet<>();
            for (Certain group : certain(groups, module, demand.getOrDefault(module.id(), 0))) {
                SubSlot first = group.subSlots.get(0);
                for (Bookings.Shared shared : bookings.shared(first)) {
                    Certain earlier = Objects.requireNonNull(booked.get(shared.other()));
                    if (alwaysShare(earlier, group) && named.add(new Names(earlier.named, group.named))) {
                        pairs.add(new Pair(earlier, group, shared));
                    }
                }
                bookings.add(first);
                booked.put(first, group);
            }
        }
        findings.append(pairs, BookingCheck::finding);
    }

    private static List<Certain> certain(Groups groups, Module module, int enrolled) {
        if (!groups.of(module.id()).isEmpty()) {
            return groups.of(module.id()).stream()
                    .map(group -> new Certain(List.of(group.subSlot()), group.withTimes(), group.subSlot()))
                    .toList();
        }
        Timetable timetable = groups.timetable();
        int spare = timetable.mostGroups(module.id()) - timetable.groupsToOpen(module, enrolled);
        Map<String, List<SubSlot>> bySlot = timetable.subSlots(module.id()).stream()
                .collect(
                        Collectors.groupingBy(subSlot -> subSlot.slot().id(), LinkedHashMap::new, Collectors.toList()));
        List<Certain> certain = new ArrayList<>();
        bySlot.forEach((slot, subSlots) -> {
            int fewest = Math.min(subSlots.size(), subSlots.get(0).maxGroups()) - spare;
            Message label = FindingMessage.SLOT.with(module.id(), slot);
            if (fewest >= subSlots.size()) {
                subSlots.forEach(subSlot -> certain.add(new Certain(List.of(subSlot), label, subSlots.get(0))));
            } else if (fewest > 0) {
                certain.add(new Certain(subSlots, label, subSlots.get(0)));
            }
        });
        return certain;
    }

    /** Their first sub-slots are known to share something. */
    private static boolean alwaysShare(Certain one, Certain other) {
        if (one.subSlots.size() == 1 && other.subSlots.size() == 1) {
            return true;
        }
        // Alternating weeks settle it for most pairs, and at little cost.
        for (SubSlot mine : one.subSlots) {
            for (SubSlot theirs : other.subSlots) {
                if (!Bookings.coincide(mine, theirs)) {
                    return false;
                }
            }
        }
        Bookings bookings = new Bookings(EVERY_KIND);
        one.subSlots.forEach(bookings::add);
        return other.subSlots.stream()
                .allMatch(subSlot -> bookings.sharing(subSlot).size() == one.subSlots.size());
    }

    private static Finding finding(Pair pair) {
        FindingMessage code = switch (pair.shared.kind()) {
            case TEACHER -> FindingMessage.TEACHER_BOOKED_TWICE;
            case ROOM -> FindingMessage.ROOM_BOOKED_TWICE;
        };
        return new Finding(
                Finding.Kind.DOUBLE_BOOKING,
                code.with(pair.shared.name(), pair.one.label, pair.other.label),
                null,
                Stream.of(pair.one.module(), pair.other.module()).distinct().toList());
    }
}
