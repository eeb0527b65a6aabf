package edu.sectioning.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules that a seat must obey, each of which says why it refuses. */
public final class Rules {
    private Rules() {}

    /** (1)-(3): a module opens exactly its number of groups, each in a sub-slot of its own, few enough in a slot. */
    public static Optional<Breach> groups(Module module, Groups groups) {
        List<SubSlot> open = groups.of(module.id()).stream().map(Group::subSlot).toList();
        int wanted = groups.timetable().groupsToOpen(module);
        Map<String, Long> inSlot =
                open.stream().collect(Collectors.groupingBy(s -> s.slot().id(), Collectors.counting()));
        boolean holds = open.size() == wanted
                && Set.copyOf(open).size() == wanted
                && open.stream().allMatch(s -> inSlot.getOrDefault(s.slot().id(), 0L) <= s.maxGroups());
        String message =
                module.id() + " must open " + wanted + " groups in sub-slots of their own, but opens " + open + ".";
        return holds
                ? Optional.empty()
                : Optional.of(new Breach(Rule.GROUPS, List.of(), List.of(module.id()), message));
    }

    /** (4): only a module that a student is enrolled in gives them a group. */
    public static Optional<Breach> oneGroup(Student student, Group group) {
        return student.takes(group.module())
                ? Optional.empty()
                : breach(Rule.ONE_GROUP, student, "is not enrolled in " + group.module(), group.module());
    }

    /** (5): no two of a student's groups clash. */
    public static Optional<Breach> noClash(Student student, Group one, Group other) {
        return one.subSlot().clashes(other.subSlot())
                ? breach(
                        Rule.NO_CLASH,
                        student,
                        "cannot be in both " + when(one) + " and " + when(other),
                        one.module(),
                        other.module())
                : Optional.empty();
    }

    /** No group holds more than its seats. Overbooked students bring their own chair and are not counted. */
    public static Optional<Breach> capacity(Group group, int seated, List<String> concerned) {
        if (seated <= group.capacity()) {
            return Optional.empty();
        }
        String message = group + " has a capacity of " + group.capacity() + " and would hold " + seated + ".";
        return Optional.of(new Breach(Rule.CAPACITY, concerned, List.of(group.module()), message));
    }

    /** No group clashes with the student's unavailable times. */
    public static Optional<Breach> availability(Student student, Times busy, Group group) {
        return group.subSlot().times().clashes(busy)
                ? breach(Rule.AVAILABILITY, student, "is unavailable during " + when(group), group.module())
                : Optional.empty();
    }

    /** A reserved slot takes only its cohorts. */
    public static Optional<Breach> reservation(Student student, Group group) {
        Slot slot = group.subSlot().slot();
        return isOpenTo(student, slot)
                ? Optional.empty()
                : breach(
                        Rule.RESERVATION,
                        student,
                        "may not sit in " + group + ", which is reserved for " + String.join(", ", slot.reservedFor()),
                        group.module());
    }

    /** A student who is enrolled in the module that a slot requires sits there only with a seat in the required slot. */
    public static Optional<Breach> link(Student student, Group group, Collection<Group> held) {
        Link link = bindingLink(student, group.subSlot());
        if (link == null || held.stream().anyMatch(other -> satisfies(other.subSlot(), link))) {
            return Optional.empty();
        }
        return breach(
                Rule.LINK,
                student,
                "may sit in " + group + " only with a seat in slot " + link.slot() + " of " + link.module(),
                group.module(),
                link.module());
    }

    /** Every rule that one student's groups break by themselves, which is all but capacity. */
    public static List<Breach> ofStudent(Timetable timetable, Student student, List<Group> held) {
        Times busy = timetable.busy(student);
        List<Breach> breaches = new ArrayList<>();
        for (int i = 0; i < held.size(); i++) {
            Group group = held.get(i);
            oneGroup(student, group).ifPresent(breaches::add);
            availability(student, busy, group).ifPresent(breaches::add);
            reservation(student, group).ifPresent(breaches::add);
            link(student, group, held).ifPresent(breaches::add);
            held.subList(0, i)
                    .forEach(earlier -> noClash(student, earlier, group).ifPresent(breaches::add));
        }
        return breaches;
    }

    /** Availability and reservation at once, without the explanation. */
    public static boolean admits(Student student, Times busy, SubSlot subSlot) {
        return isOpenTo(student, subSlot.slot()) && !subSlot.times().clashes(busy);
    }

    /** The sub-slot's link, if it has one and the student is enrolled in the module that it names. */
    public static @Nullable Link bindingLink(Student student, SubSlot subSlot) {
        Link link = subSlot.slot().requires();
        return link != null && student.takes(link.module()) ? link : null;
    }

    public static boolean satisfies(SubSlot held, Link link) {
        return held.module().id().equals(link.module()) && held.slot().id().equals(link.slot());
    }

    private static boolean isOpenTo(Student student, Slot slot) {
        return slot.reservedFor().isEmpty()
                || (student.cohort() != null && slot.reservedFor().contains(student.cohort()));
    }

    private static String when(Group group) {
        return group + " (" + group.subSlot().times() + ")";
    }

    private static Optional<Breach> breach(Rule rule, Student student, String predicate, String... modules) {
        return Optional.of(
                new Breach(rule, List.of(student.id()), List.of(modules), student.id() + " " + predicate + "."));
    }
}
