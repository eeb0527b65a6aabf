package edu.sectioning.placing;

import edu.sectioning.model.Breach;
import edu.sectioning.model.Group;
import edu.sectioning.model.Reason;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Seat;
import edu.sectioning.model.Seating;
import edu.sectioning.model.Student;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What stands between a student and each group of a module and, if they wait for it, the moves that would seat them. */
public record Options(List<GroupOption> groups, List<Repair> repairs) {
    /** The student must be in the seating, which is only read. */
    public static Options of(Seating seating, String studentId, String module) {
        Student student = seating.student(studentId).orElseThrow();
        List<GroupOption> groups = seating.groups().of(module).stream()
                .map(group -> judge(seating, student, group))
                .toList();
        boolean waits = student.takes(module) && !seating.seats(studentId).containsKey(module);
        return new Options(groups, waits ? Repairs.shortest(seating, student, module) : List.of());
    }

    private static GroupOption judge(Seating seating, Student student, Group group) {
        Seat seat = seating.seats(student.id()).get(group.module());
        if (seat != null && seat.group() == group.number()) {
            return new GroupOption(group.number(), true, null, null);
        }
        if (seating.timetable().isFrozen(group.module())) {
            return refused(
                    group, Reason.FROZEN, group.module() + " is frozen: only an admin's move gives or changes a seat.");
        }
        List<Group> others = new ArrayList<>(seating.groups().holding(seating.seats(student.id())));
        others.removeIf(held -> held.module().equals(group.module()));
        others.sort(Comparator.comparing(Group::module));
        return refused(group, Reason.UNAVAILABLE, Rules.reservation(student, group))
                .or(() -> refused(
                        group,
                        Reason.UNAVAILABLE,
                        Rules.availability(student, seating.timetable().busy(student), group)))
                .or(() -> refused(group, Reason.REQUIRES, brokenLink(student, group, others)))
                .or(() -> refused(group, Reason.CLASH, clash(student, group, others)))
                .orElseGet(() -> seating.hasRoom(group)
                        ? new GroupOption(group.number(), true, null, null)
                        : refused(group, Reason.FULL, full(group)));
    }

    /** The group's own link, or that of another seat which depends on the slot that the student would leave. */
    private static Optional<Breach> brokenLink(Student student, Group group, List<Group> others) {
        List<Group> all = new ArrayList<>(others);
        all.add(0, group);
        return all.stream()
                .flatMap(held -> Rules.link(student, held, all).stream())
                .findFirst();
    }

    private static Optional<Breach> clash(Student student, Group group, List<Group> others) {
        return others.stream()
                .flatMap(other -> Rules.noClash(student, group, other).stream())
                .findFirst();
    }

    private static String full(Group group) {
        return group
                + (group.capacity() == 0
                        ? " is closed."
                        : " is full, with " + Words.count(group.capacity(), "seat") + ".");
    }

    private static Optional<GroupOption> refused(Group group, Reason reason, Optional<Breach> breach) {
        return breach.map(found -> refused(group, reason, found.message()));
    }

    private static GroupOption refused(Group group, Reason reason, String message) {
        return new GroupOption(group.number(), false, reason.name(), message);
    }
}
