package edu.sectioning.term.move;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.rules.Breach;
import edu.sectioning.domain.rules.Capacity;
import edu.sectioning.domain.rules.OneGroup;
import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.TermMessage;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Edit;
import edu.sectioning.term.state.TermState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Applies an admin's moves, all or none, and checks only the end state. An admin waives the change rules, such as pins. */
public final class Moving {
    private final Edit edit;
    private final TermState state;
    private final List<Move> moves;

    public Moving(Edit edit, List<Move> moves) {
        this.edit = edit;
        this.state = edit.state();
        this.moves = moves;
    }

    public void run() {
        requireKnown();
        Refusal.throwIfAny(moves.stream()
                .flatMap(move -> OneGroup.breach(state.get(move.student()).student(), move.module()).stream())
                .toList());
        moves.forEach(move -> seat(move, false));
        // An extra chair is set only where the group's own seats do not suffice.
        for (Move move : moves) {
            if (move.overbook()
                    && state.seating().seated(group(move)) > group(move).capacity()) {
                seat(move, true);
            }
        }
        Refusal.throwIfAny(breaches());
        // A move may have ended the clash that kept its student waiting for another module.
        moves.forEach(move -> edit.dueLists().addAll(state.get(move.student()).waitingFor()));
    }

    void requireKnown() {
        if (!state.schedule().published()) {
            throw new Refusal("baseline", TermMessage.MOVE_BEFORE_BASELINE.with(state.term()));
        }
        List<Fault> faults = new ArrayList<>();
        Set<List<String>> seen = new HashSet<>();
        for (int i = 0; i < moves.size() && faults.size() < Limits.FAULTS_SHOWN; i++) {
            Move move = moves.get(i);
            String module = move.module();
            if (state.getOrBlank(move.student()).withdrawn()) {
                faults.add(Fault.at(TermMessage.MOVE_OF_UNKNOWN_STUDENT.with(move.student()), "moves", i, "student"));
            }
            if (state.timetable().module(module).isEmpty()) {
                faults.add(Fault.at(state.timetable().unknownModule(module), "moves", i, "module"));
            } else if (state.groups().find(module, move.group()).isEmpty()) {
                List<Integer> numbers =
                        state.groups().of(module).stream().map(Group::number).toList();
                Message message = TermMessage.MOVE_TO_UNKNOWN_GROUP.with(module, move.group(), numbers);
                faults.add(Fault.at(message, "moves", i, "group"));
            }
            if (!seen.add(List.of(move.student(), module))) {
                faults.add(Fault.at(TermMessage.MOVED_TWICE.with(move.student(), module), "moves", i));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInput(BadInput.Kind.INVALID, faults);
        }
    }

    private void seat(Move move, boolean overbooked) {
        Seat seat = new Seat(move.group(), move.pin(), overbooked);
        edit.dueLists().add(move.module());
        edit.put(state.get(move.student()).withSeat(move.module(), seat), Cause.MANUAL);
    }

    private List<Breach> breaches() {
        List<Breach> breaches = new ArrayList<>();
        for (String id : moves.stream().map(Move::student).distinct().toList()) {
            Student student = state.get(id).student();
            breaches.addAll(state.rules().breaches(student, student.groups(state.groups())));
        }
        Map<Group, List<String>> arrivals = new LinkedHashMap<>();
        moves.forEach(move ->
                arrivals.computeIfAbsent(group(move), key -> new ArrayList<>()).add(move.student()));
        arrivals.forEach((group, students) ->
                Capacity.breach(group, state.seating().seated(group), students).ifPresent(breaches::add));
        return breaches;
    }

    private Group group(Move move) {
        return state.groups().get(move.module(), move.group());
    }
}
