package edu.sectioning.placing;

import edu.sectioning.model.Group;
import edu.sectioning.model.Link;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Seat;
import edu.sectioning.model.Seating;
import edu.sectioning.model.Student;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A few moves tried on top of a seating, which itself stays as it is. */
final class Trial {
    /** One student's enrolment in one module. */
    record Enrolment(Student student, String module) {}

    /** A move that is being tried. */
    record Step(Student student, Group to) {
        boolean moves(Student who, String module) {
            return student.id().equals(who.id()) && to.module().equals(module);
        }
    }

    /** Those without a team are asked to make room first. */
    private static final Comparator<Student> EASIEST_TO_MOVE =
            Comparator.<Student>comparingInt(student -> student.teams().size()).thenComparing(Student::id);

    final List<Step> steps = new ArrayList<>();
    private final Seating seating;
    private final Map<Group, List<Enrolment>> rosters = new HashMap<>();
    private final Map<String, List<Group>> seatsNow = new HashMap<>();

    Trial(Seating seating) {
        this.seating = seating;
    }

    /** Empty if the trial breaks no rule. Otherwise at least one of these enrolments must move to mend a breach. */
    List<Enrolment> inTheWay() {
        for (Step step : steps) {
            List<Enrolment> conflicting = conflicting(step);
            if (!conflicting.isEmpty()) {
                return conflicting;
            }
        }
        for (Step step : steps) {
            if (seated(step.to) > step.to.capacity()) {
                List<Enrolment> roster = rosters.computeIfAbsent(step.to, this::roster);
                return roster.isEmpty() ? List.of(new Enrolment(step.student, step.to.module())) : roster;
            }
        }
        return List.of();
    }

    /** How many of the group's own seats are taken after the moves. */
    int seated(Group group) {
        int seated = seating.seated(group);
        for (Step step : steps) {
            if (step.to.module().equals(group.module())) {
                Seat left = seating.seats(step.student.id()).get(group.module());
                seated += step.to.equals(group) ? 1 : 0;
                seated -= left != null && left.group() == group.number() && !left.overbooked() ? 1 : 0;
            }
        }
        return seated;
    }

    private List<Enrolment> conflicting(Step step) {
        Student student = step.student;
        List<Group> held = groupsOf(student);
        for (Group other : held) {
            if (!other.equals(step.to) && other.subSlot().clashes(step.to.subSlot())) {
                return List.of(new Enrolment(student, other.module()));
            }
            Link link = Rules.bindingLink(student, other.subSlot());
            if (link != null && !Beside.isLinked(student, other, held)) {
                return List.of(new Enrolment(student, other.module()), new Enrolment(student, link.module()));
            }
        }
        return List.of();
    }

    private List<Group> groupsOf(Student student) {
        List<Group> held = new ArrayList<>(seatsNow.computeIfAbsent(student.id(), this::seatedIn));
        for (Step step : steps) {
            if (step.student.id().equals(student.id())) {
                held.removeIf(group -> group.module().equals(step.to.module()));
                held.add(step.to);
            }
        }
        return held;
    }

    private List<Group> seatedIn(String student) {
        return seating.groups().holding(seating.seats(student)).stream()
                .sorted(Comparator.comparing(Group::module))
                .toList();
    }

    private List<Enrolment> roster(Group group) {
        return seating.roster(group).stream()
                .flatMap(id -> seating.student(id).stream())
                .sorted(EASIEST_TO_MOVE)
                .map(student -> new Enrolment(student, group.module()))
                .toList();
    }
}
