package edu.sectioning.term.move;

import edu.sectioning.domain.rules.Breach;
import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.placement.explain.GroupOption;
import edu.sectioning.placement.explain.Options;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Works out a student's options by the same checks that judge their moves and requests. */
public final class OwnOptions {
    private final TermState state;
    private final StudentRecord record;
    private final Student student;

    public OwnOptions(TermState state, String student) {
        this.state = state;
        this.record = state.get(student);
        this.student = record.student();
    }

    /** The options in each module in which the student has a seat. */
    public SortedMap<String, List<OwnOption>> ofSeats() {
        SortedMap<String, List<OwnOption>> all = new TreeMap<>();
        record.seats().keySet().forEach(module -> all.put(module, of(module)));
        return all;
    }

    /** One option for each group of a module in which the student is enrolled. */
    public List<OwnOption> of(String module) {
        return Options.groupsOf(state.rules(), state.seating(), student.id(), module).stream()
                .map(option -> judge(state.groups().get(module, option.group()), option))
                .toList();
    }

    private OwnOption judge(Group group, GroupOption option) {
        if (record.sitsIn(group)) {
            return new OwnOption(group, option, true, List.of(), false, null);
        }
        List<List<Move>> ways = new ArrayList<>();
        Breach obstacle = null;
        for (List<Group> targets : new LinkedGroups(state.groups(), student).waysInto(group)) {
            List<Breach> breaches = OwnMoves.breaches(state, student, targets);
            if (breaches.isEmpty()) {
                ways.add(OwnMoves.into(student.id(), targets));
            } else if (obstacle == null) {
                obstacle = breaches.get(0);
            }
        }
        Seat seat = student.seat(group.module());
        boolean requestable = seat != null
                && !state.rules().isFixed(group.subSlot().module(), seat)
                && state.rules()
                        .breachesInstead(student, state.groups(), List.of(group))
                        .isEmpty();
        return new OwnOption(group, option, false, ways, requestable, ways.isEmpty() ? obstacle : null);
    }
}
