package edu.sectioning.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Counts the students who are in exactly the same groups. It is a tree: a path from the root lists groups in the order
 * of their modules' ids, so that a search for companions follows only combinations that somebody has.
 */
public final class Companions {
    private static final Comparator<Group> BY_MODULE = Comparator.comparing(Group::module);

    private int students;

    /** Most nodes have one child or none, and then keep the far smaller immutable map. */
    private Map<SubSlot, Companions> next = Map.of();

    Companions() {}

    /** How many students are in the groups on the path to here, and in no other. */
    public int students() {
        return students;
    }

    /** Null if nobody's groups go on with this one. */
    public @Nullable Companions then(Group group) {
        return next.get(group.subSlot());
    }

    int inExactly(Collection<Group> held) {
        Companions node = this;
        for (Group group : path(held)) {
            node = node.then(group);
            if (node == null) {
                return 0;
            }
        }
        return node.students;
    }

    /** Counts a student in ({@code step} 1) or out ({@code step} -1), and returns how many others have these groups. */
    int count(Collection<Group> held, int step) {
        return held.isEmpty() ? 0 : count(path(held), 0, step);
    }

    private int count(List<Group> path, int depth, int step) {
        if (depth == path.size()) {
            students += step;
            return Math.min(students, students - step);
        }
        SubSlot subSlot = path.get(depth).subSlot();
        Companions child = Objects.requireNonNullElseGet(next.get(subSlot), () -> grow(subSlot));
        int others = child.count(path, depth + 1, step);
        if (child.students == 0 && child.next.isEmpty()) {
            if (next.size() == 1) {
                next = Map.of();
            } else {
                next.remove(subSlot);
            }
        }
        return others;
    }

    private Companions grow(SubSlot subSlot) {
        Companions child = new Companions();
        if (next.isEmpty()) {
            next = Map.of(subSlot, child);
        } else {
            next = next.size() == 1 ? new HashMap<>(next) : next;
            next.put(subSlot, child);
        }
        return child;
    }

    private static List<Group> path(Collection<Group> held) {
        return held.stream().sorted(BY_MODULE).toList();
    }
}
