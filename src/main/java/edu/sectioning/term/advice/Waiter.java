package edu.sectioning.term.advice;

import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.placement.explain.Reason;
import edu.sectioning.placement.explain.UnplacedEnrolment;
import edu.sectioning.term.state.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An unplaced enrolment, and a quick guess at where it could sit. Only a trial tells for sure. */
final class Waiter {
    private final Snapshot term;
    private final RuleBook rules;
    private final Student student;
    private final Reason reason;
    private final int weight;
    private final List<Group> held;
    private final Map<Group, List<Group>> alternatives = new HashMap<>();

    /** {@code all} are the student's unplaced enrolments, of which {@code own} is one. */
    Waiter(Snapshot term, Student student, UnplacedEnrolment own, List<UnplacedEnrolment> all) {
        this.term = term;
        this.rules = term.schedule().rules();
        this.student = student;
        this.reason = own.reason();
        this.held = student.groups(term.groups());
        this.weight = 1
                + (int) all.stream()
                        .filter(other -> other.reason() == Reason.REQUIRES
                                && other.with().contains(own.module()))
                        .count();
    }

    Student student() {
        return student;
    }

    Reason reason() {
        return reason;
    }

    /** The enrolments that a seat would settle: this one, and those that require it. */
    int weight() {
        return weight;
    }

    /** The student's groups that clash with this sub-slot. */
    List<Group> inTheWayOf(SubSlot subSlot) {
        return held.stream()
                .filter(group -> rules.clash(student, group.subSlot(), subSlot))
                .toList();
    }

    /** Whether the student could take a free seat here, after shifting their own seats if the term allows that. */
    boolean couldSitIn(SubSlot subSlot) {
        if (!rules.admits(student, subSlot)) {
            return false;
        }
        for (Group group : held) {
            if (excludes(group, subSlot)
                    && alternativesTo(group).stream().allMatch(other -> excludes(other, subSlot))) {
                return false;
            }
        }
        return true;
    }

    private boolean excludes(Group group, SubSlot subSlot) {
        return !rules.couldFitBeside(student, subSlot, List.of(group.subSlot()));
    }

    private List<Group> alternativesTo(Group group) {
        if (term.timetable().settings().makeRoom() == Settings.MakeRoom.NEVER
                || rules.isFixed(group.subSlot().module(), student.seat(group.module()))) {
            return List.of();
        }
        return alternatives.computeIfAbsent(group, key -> {
            List<Group> others =
                    held.stream().filter(other -> !other.equals(group)).toList();
            return term.groups().of(group.module()).stream()
                    .filter(other -> term.hasRoom(other) && rules.fitsBeside(student, other, others))
                    .toList();
        });
    }
}
