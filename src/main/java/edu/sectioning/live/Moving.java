package edu.sectioning.live;

import edu.sectioning.model.BadInput;
import edu.sectioning.model.Breach;
import edu.sectioning.model.Fault;
import edu.sectioning.model.Group;
import edu.sectioning.model.Move;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Seat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An admin's moves: all or nothing, judged by the end state. */
final class Moving {
    private final Edit edit;
    private final Register register;
    private final List<Move> moves;

    Moving(Edit edit, List<Move> moves) {
        this.edit = edit;
        this.register = edit.register();
        this.moves = moves;
    }

    void run() {
        if (!register.schedule().published()) {
            throw new Refusal("baseline", "The term " + register.term() + " has no groups yet. Publish a solve first.");
        }
        requireKnown();
        refuse(moves.stream()
                .flatMap(move -> Rules.oneGroup(register.get(move.student()).student(), group(move)).stream())
                .toList());
        moves.forEach(move -> seat(move, false));
        // An extra chair is set only where the group's own seats do not suffice.
        for (Move move : moves) {
            if (move.overbook()
                    && register.seating().seated(group(move)) > group(move).capacity()) {
                seat(move, true);
            }
        }
        refuse(breaches());
        moves.forEach(move -> edit.freed().addAll(register.get(move.student()).waitingFor()));
        WaitingLists.serve(edit);
    }

    private void requireKnown() {
        List<Fault> faults = new ArrayList<>();
        Set<List<String>> seen = new HashSet<>();
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            String pointer = "/moves/" + i;
            if (register.find(move.student())
                    .filter(record -> !record.withdrawn())
                    .isEmpty()) {
                faults.add(Fault.at(
                        pointer + "/student", "The term has no student \"" + move.student() + "\". Enrol them first."));
            }
            if (register.timetable().module(move.module()).isEmpty()) {
                faults.add(Fault.at(
                        pointer + "/module",
                        "The timetable has no module \"" + move.module() + "\". Name one of its modules."));
            } else if (register.groups().find(move.module(), move.group()).isEmpty()) {
                List<Integer> numbers = register.groups().of(move.module()).stream()
                        .map(Group::number)
                        .toList();
                faults.add(Fault.at(
                        pointer + "/group",
                        move.module() + " has no group " + move.group() + ". Choose one of " + numbers + "."));
            }
            if (!seen.add(List.of(move.student(), move.module()))) {
                faults.add(Fault.at(
                        pointer,
                        move.student() + " is moved twice in " + move.module() + ". Keep one of the two moves."));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInput(BadInput.Kind.INVALID, faults);
        }
    }

    private void seat(Move move, boolean overbooked) {
        StudentRecord record = register.get(move.student());
        Map<String, Seat> seats = new HashMap<>(record.seats());
        seats.put(move.module(), new Seat(move.group(), move.pin(), overbooked));
        edit.freed().add(move.module());
        edit.put(record.seated(seats), Cause.MANUAL);
    }

    private List<Breach> breaches() {
        List<Breach> breaches = new ArrayList<>();
        for (StudentRecord record :
                moves.stream().map(Move::student).distinct().map(register::get).toList()) {
            breaches.addAll(Rules.ofStudent(
                    register.timetable(), record.student(), register.groups().holding(new TreeMap<>(record.seats()))));
        }
        moves.stream()
                .collect(Collectors.groupingBy(
                        this::group, LinkedHashMap::new, Collectors.mapping(Move::student, Collectors.toList())))
                .forEach((group, students) -> Rules.capacity(
                                group, register.seating().seated(group), students)
                        .ifPresent(breaches::add));
        return breaches;
    }

    private Group group(Move move) {
        return register.groups().find(move.module(), move.group()).orElseThrow();
    }

    private static void refuse(List<Breach> breaches) {
        if (!breaches.isEmpty()) {
            throw Refusal.of(breaches);
        }
    }
}
