package edu.sectioning.term.upload;

import edu.sectioning.domain.goals.Bookings;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Carries the published groups over to a changed timetable. Those that can stay do so, and keep their numbers. */
public final class Regrouping {
    private Regrouping() {}

    /** {@code records} are the students as they will be, still with the seats that they had. */
    public static Groups groups(TermState old, Timetable timetable, Collection<StudentRecord> records) {
        return groups(old, timetable, records, Set.of());
    }

    /** New groups take the sub-slots of {@code openFirst} before any other. */
    static Groups groups(
            TermState old, Timetable timetable, Collection<StudentRecord> records, Set<SubSlot> openFirst) {
        if (!old.schedule().published()) {
            return Groups.none(timetable);
        }
        List<Group> kept = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        ToIntFunction<Module> wanted =
                module -> counts.computeIfAbsent(module.id(), id -> wanted(old, timetable, module, records));
        Bookings bookings = new Bookings(timetable.settings().exclusive());
        old.groups().all().forEach(group -> sameIn(timetable, group.subSlot()).ifPresent(bookings::add));
        timetable
                .modules()
                .forEach(module -> kept.addAll(staying(old, timetable, module, wanted.applyAsInt(module), bookings)));
        List<SubSlot> opening =
                new Opening(old.rules(), new Groups(timetable, kept), wanted, openFirst).choose(records);
        return old.schedule().numbering(timetable, kept, opening);
    }

    /** The sub-slots in which groups must open beside these, if times are chosen for the first time. */
    public static List<SubSlot> lacking(RuleBook rules, Groups open, Collection<StudentRecord> records) {
        Map<String, Integer> enrolled = new HashMap<>();
        records.forEach(
                record -> record.student().modules().forEach(module -> enrolled.merge(module, 1, Integer::sum)));
        return new Opening(
                        rules,
                        open,
                        module -> open.timetable().groupsToOpen(module, enrolled.getOrDefault(module.id(), 0)),
                        Set.of())
                .choose(records);
    }

    /**
     * A minimum size counts only when a module's times are first chosen. From then on it keeps its number of groups,
     * and gains one for each that the office newly allows, or one if {@code groups} is changed to allow just one more than is open.
     */
    private static int wanted(TermState old, Timetable timetable, Module module, Collection<StudentRecord> records) {
        int most = timetable.groupsToOpen(module);
        if (module.minSize() == null) {
            return most;
        }
        int open = old.groups().of(module.id()).size();
        if (open == 0) {
            return timetable.groupsToOpen(module, (int) records.stream()
                    .filter(record -> record.student().takes(module.id()))
                    .count());
        }
        Module before = Removals.module(old.timetable(), module.id());
        if (most == open + 1 && !Objects.equals(module.groups(), before.groups())) {
            return most;
        }
        int mostBefore = old.timetable().groupsToOpen(before);
        return Math.min(most, open + Math.max(0, most - mostBefore));
    }

    /** If some groups must close, those with a pinned seat stay first, and then the larger ones. */
    private static List<Group> staying(
            TermState old, Timetable timetable, Module module, int wanted, Bookings bookings) {
        List<Group> groups = new ArrayList<>(old.groups().of(module.id()));
        if (groups.size() > 1) {
            Set<Group> pinned =
                    groups.stream().filter(group -> hasPin(old, group)).collect(Collectors.toSet());
            groups.sort(Comparator.<Group, Boolean>comparing(pinned::contains)
                    .thenComparing(old.seating()::size)
                    .reversed());
        }
        FreeSubSlots free = new FreeSubSlots(timetable, module, wanted, List.of());
        List<Group> staying = new ArrayList<>();
        List<Group> displaced = new ArrayList<>();
        for (Group group : groups) {
            sameIn(timetable, group.subSlot())
                    .filter(free::take)
                    .ifPresentOrElse(same -> staying.add(new Group(group.number(), same)), () -> displaced.add(group));
        }
        // A slot that was only renamed takes its group along. So does a parallel slot, unless that makes a double
        // booking.
        for (Group group : displaced) {
            free.list().stream()
                    .filter(subSlot -> subSlot.times().equals(group.subSlot().times()))
                    .filter(subSlot -> sameIn(old.timetable(), subSlot).isEmpty()
                            || bookings.sharing(subSlot).isEmpty())
                    .findFirst()
                    .filter(free::take)
                    .ifPresent(renamed -> staying.add(new Group(group.number(), renamed)));
        }
        return staying;
    }

    private static Optional<SubSlot> sameIn(Timetable timetable, SubSlot other) {
        return timetable.subSlot(other.module().id(), other.slot().id(), other.number());
    }

    private static boolean hasPin(TermState state, Group group) {
        return state.seating().roster(group).stream()
                .map(id -> state.get(id).seat(group.module()))
                .anyMatch(seat -> seat != null && seat.pinned());
    }
}
