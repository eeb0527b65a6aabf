package edu.sectioning.live;

import edu.sectioning.model.Group;
import edu.sectioning.model.Groups;
import edu.sectioning.model.Meeting;
import edu.sectioning.model.Module;
import edu.sectioning.model.Seating;
import edu.sectioning.model.Timetable;
import edu.sectioning.model.Weeks;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Carries the published groups over to a changed timetable. Those that can stay do, with their numbers. */
final class Regrouping {
    private final Register register;
    private final Timetable timetable;

    Regrouping(Register register, Timetable timetable) {
        this.register = register;
        this.timetable = timetable;
    }

    /** {@code records} are the students as they will be, still with the seats that they had. */
    Groups groups(Collection<StudentRecord> records) {
        if (!register.schedule().published()) {
            return Groups.none(timetable);
        }
        Groups staying = new Groups(
                timetable,
                timetable.modules().stream()
                        .flatMap(module -> staying(module).stream())
                        .toList());
        return register.schedule().numbering(timetable, staying.all(), new Opening(staying, records).choose());
    }

    /** If some must close, those with pins stay first, then the larger. */
    private List<Group> staying(Module module) {
        List<Group> old = register.groups().of(module.id()).stream()
                .sorted(Comparator.comparing(this::hasPin)
                        .thenComparing(register.seating()::size)
                        .reversed())
                .toList();
        FreeSubSlots free = new FreeSubSlots(timetable, module, List.of());
        Map<Integer, Group> staying = new HashMap<>();
        for (Group group : old) {
            timetable
                    .subSlot(
                            module.id(),
                            group.subSlot().slot().id(),
                            group.subSlot().number())
                    .filter(free::take)
                    .ifPresent(subSlot -> staying.put(group.number(), new Group(group.number(), subSlot)));
        }
        // A slot that was only renamed takes its group along.
        for (Group group : old) {
            if (!staying.containsKey(group.number())) {
                free.list().stream()
                        .filter(subSlot ->
                                subSlot.times().equals(group.subSlot().times()))
                        .findFirst()
                        .filter(free::take)
                        .ifPresent(subSlot -> staying.put(group.number(), new Group(group.number(), subSlot)));
            }
        }
        return List.copyOf(staying.values());
    }

    private boolean hasPin(Group group) {
        Seating seating = register.seating();
        return seating.roster(group).stream()
                .map(id -> seating.seats(id).get(group.module()))
                .anyMatch(seat -> seat != null && seat.pinned());
    }

    /** Whether a group meets at other times than {@code before}. A term that only grows or shrinks retimes none. */
    static boolean isRetimed(Groups before, Timetable timetable, Group group) {
        Weeks common = Weeks.ofSubSlot(
                1,
                1,
                Math.min(
                        before.timetable().settings().weeks(),
                        timetable.settings().weeks()));
        Function<Group, Set<Meeting>> meetings = of -> of.subSlot().times().meetings().stream()
                .map(meeting -> meeting.within(common))
                .filter(meeting -> !meeting.weeks().isEmpty())
                .collect(Collectors.toSet());
        return before.find(group.module(), group.number())
                .filter(old -> !meetings.apply(old).equals(meetings.apply(group)))
                .isPresent();
    }
}
