package edu.sectioning.live;

import edu.sectioning.model.Group;
import edu.sectioning.model.Groups;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Seat;
import edu.sectioning.model.Seniority;
import edu.sectioning.model.Student;
import edu.sectioning.model.Times;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Takes away the seats that break a rule after a change, and no others. */
final class Eviction {
    private Eviction() {}

    /**
     * The record with the seats that it can keep. Of two that clash, the one that stays is the pinned or frozen one, and
     * then the one whose time is not {@code retimed}.
     */
    static StudentRecord legalPart(StudentRecord record, Groups groups, Predicate<Group> retimed) {
        if (record.seats().isEmpty()) {
            return record;
        }
        Student student = record.student();
        Times busy = groups.timetable().busy(student);
        Map<Group, Seat> open = new HashMap<>();
        record.seats()
                .forEach((module, seat) -> groups.find(module, seat.group())
                        .filter(group -> student.takes(module) && Rules.admits(student, busy, group.subSlot()))
                        .ifPresent(group -> open.put(group, seat)));
        Predicate<Group> movable =
                group -> !Objects.requireNonNull(open.get(group)).pinned()
                        && !group.subSlot().module().frozen();
        List<Group> kept = new ArrayList<>();
        open.keySet().stream()
                .sorted(Comparator.<Group, Boolean>comparing(movable::test)
                        .thenComparing(retimed::test)
                        .thenComparing(Group::module))
                .forEachOrdered(group -> {
                    if (kept.stream().noneMatch(other -> other.subSlot().clashes(group.subSlot()))) {
                        kept.add(group);
                    }
                });
        boolean unlinked = true;
        while (unlinked) {
            List<Group> held = List.copyOf(kept);
            unlinked = kept.removeIf(group -> Rules.link(student, group, held).isPresent());
        }
        if (kept.size() == record.seats().size()) {
            return record;
        }
        return record.seated(kept.stream()
                .collect(Collectors.toMap(Group::module, group -> Objects.requireNonNull(open.get(group)))));
    }

    /** When a group shrinks, the most junior leave, and those with a pin last. */
    static void shrinkGroups(Register register) {
        for (Group group : register.groups().all()) {
            int excess = register.seating().seated(group) - group.capacity();
            if (excess > 0) {
                leavingOrder(register, group).stream().limit(excess).forEach(record -> {
                    Map<String, Seat> seats = new HashMap<>(record.seats());
                    seats.remove(group.module());
                    register.put(legalPart(record.seated(seats), register.groups(), any -> false));
                });
            }
        }
    }

    private static List<StudentRecord> leavingOrder(Register register, Group group) {
        Function<StudentRecord, Seat> seat =
                record -> Objects.requireNonNull(record.seats().get(group.module()));
        SortedMap<Seniority, StudentRecord> juniorsFirst = new TreeMap<>(Comparator.reverseOrder());
        register.seating().roster(group).stream()
                .map(register::get)
                .filter(record -> !seat.apply(record).overbooked())
                .forEach(record -> juniorsFirst.put(record.seniority(register.term(), group.module()), record));
        return juniorsFirst.values().stream()
                .sorted(Comparator.comparing(record -> seat.apply(record).pinned()))
                .toList();
    }
}
