package edu.sectioning.solver.state;

import edu.sectioning.domain.goals.ShutOut;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the goal {@link ShutOut} current while the search moves seats. Unlike the goal, it works on the search's own state and
 * names the seats in the way. It asks the same rules, and the property tests hold its count against the goal's.
 */
public final class ShutOutCounter {
    /** The work of holding one group against one seat. */
    private static final int WORK_PER_PAIR = 4;

    private final RegionState state;

    ShutOutCounter(RegionState state) {
        this.state = state;
    }

    /** The student's enrolments whose present option keeps this one from the group. */
    public static List<EnrolmentState> inTheWay(EnrolmentState waiting, GroupState wanted) {
        StudentState student = waiting.partState().studentState();
        List<EnrolmentState> found = new ArrayList<>();
        for (PartState part : student.joinedTo(waiting.partState())) {
            for (EnrolmentState other : part.enrolments()) {
                if (student.isInTheWay(other, other.group(), wanted)) {
                    found.add(other);
                }
            }
        }
        return found;
    }

    /** Counts from scratch. Nobody else keeps the enrolments' flags current. */
    int countAll() {
        int all = 0;
        for (PartState part : state.region().parts()) {
            for (EnrolmentState enrolment : part.enrolments()) {
                enrolment.shutOut = false;
                all += refresh(enrolment);
            }
        }
        return all;
    }

    /** Looks again at all whom a change of this part's seats concerns, and returns the change in their number. */
    int refresh(PartState changed) {
        int added = 0;
        for (PartState part : changed.studentState().joinedTo(changed)) {
            for (EnrolmentState enrolment : part.enrolments()) {
                added += enrolment.shutOut || enrolment.waits() ? refresh(enrolment) : 0;
            }
        }
        return added;
    }

    /** The same for a change of this module's times. */
    int refresh(ModuleState module) {
        return module.waiting().members().stream().mapToInt(this::refresh).sum();
    }

    private int refresh(EnrolmentState enrolment) {
        boolean before = enrolment.shutOut;
        enrolment.shutOut = enrolment.waits() && !isFreeForAGroup(enrolment);
        return Boolean.compare(enrolment.shutOut, before);
    }

    private boolean isFreeForAGroup(EnrolmentState enrolment) {
        for (GroupState group : enrolment.module().open()) {
            state.spend((long) WORK_PER_PAIR * enrolment.partState().part().size());
            if (enrolment.partState().studentState().isAdmittedTo(group)
                    && inTheWay(enrolment, group).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
