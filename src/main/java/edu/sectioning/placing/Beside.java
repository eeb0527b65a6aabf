package edu.sectioning.placing;

import edu.sectioning.model.Group;
import edu.sectioning.model.Link;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Student;
import java.util.List;

/** Whether a group goes with a student's groups in other modules: the clash and link rules, without their messages. */
final class Beside {
    private Beside() {}

    static boolean fits(Student student, Group group, List<Group> others) {
        return !clashes(group, others) && isLinked(student, group, others);
    }

    static boolean clashes(Group group, List<Group> others) {
        for (Group other : others) {
            if (group.subSlot().clashes(other.subSlot())) {
                return true;
            }
        }
        return false;
    }

    static boolean isLinked(Student student, Group group, List<Group> others) {
        Link link = Rules.bindingLink(student, group.subSlot());
        return link == null
                || Rules.satisfies(group.subSlot(), link)
                || others.stream().anyMatch(other -> Rules.satisfies(other.subSlot(), link));
    }
}
