package edu.sectioning.term.move;

import edu.sectioning.domain.rules.LinkRule;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the seats that have to change along with one, because a lecture and its exercise are linked. */
final class LinkedGroups {
    /** How many combinations of linked groups are tried for one group. Real timetables have a handful. */
    private static final int MOST_TRIES = 200;

    private final Groups groups;
    private final Student student;

    LinkedGroups(Groups groups, Student student) {
        this.groups = groups;
        this.student = student;
    }

    /** The group with each choice of further groups that mends the links which it breaks, or alone if there is none. */
    List<List<Group>> waysInto(Group group) {
        List<List<Group>> whole = new ArrayList<>();
        Deque<List<Group>> open = new ArrayDeque<>();
        open.add(List.of(group));
        for (int tries = 0; tries < MOST_TRIES && !open.isEmpty(); tries++) {
            List<Group> targets = open.remove();
            List<Group> after = student.movedTo(targets).groups(groups);
            after.stream()
                    .filter(held -> !LinkRule.holds(student, held, after))
                    .findFirst()
                    .ifPresentOrElse(
                            unlinked -> mending(targets, unlinked, after)
                                    .forEach(next -> open.add(Stream.concat(targets.stream(), Stream.of(next))
                                            .toList())),
                            () -> whole.add(targets));
        }
        return whole.isEmpty() ? List.of(List.of(group)) : whole;
    }

    /** A new exercise takes its lecture along, and a new lecture needs another group of the exercise. */
    private Stream<Group> mending(List<Group> targets, Group unlinked, List<Group> after) {
        boolean isNew = targets.contains(unlinked);
        String module = isNew ? Objects.requireNonNull(LinkRule.requiredModule(unlinked.subSlot())) : unlinked.module();
        if (!student.isSeatedIn(module)
                || targets.stream().anyMatch(target -> target.module().equals(module))) {
            return Stream.empty();
        }
        return groups.of(module).stream()
                .filter(other -> isNew
                        ? LinkRule.isSatisfied(unlinked.subSlot(), other.subSlot())
                        : LinkRule.holds(student, other, after));
    }
}
