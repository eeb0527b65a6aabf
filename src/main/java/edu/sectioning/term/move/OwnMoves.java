package edu.sectioning.term.move;

import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.rules.Breach;
import edu.sectioning.domain.rules.Capacity;
import edu.sectioning.domain.rules.OneGroup;
import edu.sectioning.domain.rules.Pin;
import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.TermMessage;
import edu.sectioning.term.state.Edit;
import edu.sectioning.term.state.GroupSizes;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A student's moves of their own seats. No rule is waived: the seats must be free, none may be pinned or frozen, and
 * together the moves must not raise the imbalance. No refusal names another student.
 */
public final class OwnMoves {
    private OwnMoves() {}

    /** A move into the group that the student already has is left out, so repeating the moves changes nothing. */
    public static void run(Edit edit, String student, List<Move> moves) {
        TermState state = edit.state();
        StudentRecord record = state.get(student);
        if (moves.stream().anyMatch(move -> !move.student().equals(student))) {
            throw new IllegalArgumentException("A student may move only their own seats.");
        }
        new Moving(edit, moves).requireKnown();
        if (moves.stream().anyMatch(move -> move.pin() || move.overbook())) {
            throw new Refusal(Pin.NAME, TermMessage.OWN_MOVE_PINS.with());
        }
        List<Group> targets = moves.stream()
                .map(move -> state.groups().get(move.module(), move.group()))
                .filter(group -> !record.sitsIn(group))
                .toList();
        Refusal.throwIfAny(breaches(state, record.student(), targets));
        new Moving(edit, into(student, targets)).run();
    }

    static List<Move> into(String student, List<Group> targets) {
        return targets.stream()
                .map(group -> new Move(student, group.module(), group.number(), false, false))
                .toList();
    }

    /** Why the student may not change to all these groups at once. The imbalance is named only if nothing else forbids it. */
    static List<Breach> breaches(TermState state, Student student, List<Group> targets) {
        List<Breach> breaches = new ArrayList<>();
        for (Group group : targets) {
            String module = group.module();
            Seat seat = student.seat(module);
            if (seat == null) {
                breaches.add(Breach.of(
                        OneGroup.NAME, student, TermMessage.NO_SEAT_TO_CHANGE.with(student.id(), module), module));
            } else {
                breaches.addAll(
                        state.rules().changeBreaches(student, group.subSlot().module(), seat));
            }
        }
        breaches.addAll(state.rules().breachesInstead(student, state.groups(), targets));
        for (Group group : targets) {
            Capacity.breach(group, state.seating().seated(group) + 1, List.of(student.id()))
                    .ifPresent(breaches::add);
        }
        return breaches.isEmpty() ? imbalance(state, student, targets) : breaches;
    }

    private static List<Breach> imbalance(TermState state, Student student, List<Group> targets) {
        List<Breach> rising = new ArrayList<>();
        int total = 0;
        for (Group to : targets) {
            List<Group> groups = state.groups().of(to.module());
            Group from = state.groups()
                    .get(
                            to.module(),
                            Objects.requireNonNull(student.seat(to.module())).group());
            int rise = new GroupSizes(state.seating(), groups).rise(groups.indexOf(from), groups.indexOf(to));
            total += rise;
            if (rise > 0) {
                rising.add(Breach.of(
                        Goals.IMBALANCE.name(),
                        student,
                        TermMessage.OWN_MOVE_UNBALANCES.with(to.label()),
                        to.module()));
            }
        }
        return total > 0 ? rising : List.of();
    }
}
