package edu.sectioning.term.upload;

import edu.sectioning.domain.rules.LinkRule;
import edu.sectioning.domain.student.Seniority;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Edit;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import edu.sectioning.term.state.WaitingLists;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Gives out seats after an upload or a takeover, beside those that stay: first to those who lost one, then to all by seniority. */
public final class Admission {
    private record Turn(Seniority rank, String module) {}

    private final Edit edit;
    private final TermState state;
    private final TermState old;

    /** The seats that students have in {@code old} are those that stay. */
    public Admission(Edit edit, TermState old) {
        this.old = old;
        this.edit = edit;
        this.state = edit.state();
    }

    public void run() {
        List<Turn> turns = state.timetable().modules().stream()
                .flatMap(module -> state.waiting(module.id()).stream().map(rank -> new Turn(rank, module.id())))
                .sorted(Comparator.comparing(Turn::rank).thenComparing(Turn::module))
                .toList();
        admit(turns.stream().filter(this::wasSeated).toList(), Cause.TIMETABLE);
        admit(turns.stream().filter(this::isWaiting).toList(), Cause.WAITLIST);
    }

    /**
     * A student's modules are placed together where that takes nothing from a senior. A module that has more students in
     * line than free seats is placed only at the student's turn in that module.
     */
    private void admit(List<Turn> turns, Cause cause) {
        Map<String, Integer> untried = new HashMap<>();
        Map<String, Set<String>> due = new HashMap<>();
        for (Turn turn : turns) {
            untried.merge(turn.module, 1, Integer::sum);
            due.computeIfAbsent(turn.rank.student(), id -> new TreeSet<>()).add(turn.module);
        }
        for (Turn turn : turns) {
            Set<String> own = due.getOrDefault(turn.rank.student(), new HashSet<>());
            if (!own.contains(turn.module)) {
                continue;
            }
            Set<String> needed =
                    LinkRule.requiredModules(state.groups(), turn.module).collect(Collectors.toSet());
            StudentRecord record = state.get(turn.rank.student());
            Set<String> modules = new TreeSet<>(Set.of(turn.module));
            own.stream()
                    .filter(other -> needed.contains(other) || untried.getOrDefault(other, 0) <= freeSeats(other))
                    .forEach(modules::add);
            modules.forEach(module -> untried.merge(module, -1, Integer::sum));
            own.removeAll(modules);
            if (wasSeated(turn)) {
                needed.stream().filter(record.student()::takes).forEach(modules::add);
            }
            modules.removeIf(record::isSeatedIn);
            seat(record, modules, cause);
            if (cause == Cause.WAITLIST && isWaiting(turn)) {
                WaitingLists.shiftToSeat(edit, turn.rank.student(), turn.module);
            }
        }
    }

    private void seat(StudentRecord record, Set<String> modules, Cause cause) {
        StudentRecord placed = new Readmission(state, record, old.getOrBlank(record.id())).place(modules);
        if (placed.seats().size() > record.seats().size()) {
            boolean allNew = modules.stream()
                    .allMatch(module -> old.timetable().module(module).isEmpty());
            edit.put(placed, allNew ? Cause.TIMETABLE : cause);
        }
    }

    private long freeSeats(String module) {
        return state.groups().of(module).stream()
                .mapToLong(group -> (long) group.capacity() - state.seating().seated(group))
                .sum();
    }

    private boolean wasSeated(Turn turn) {
        return old.getOrBlank(turn.rank.student()).isSeatedIn(turn.module);
    }

    private boolean isWaiting(Turn turn) {
        return !state.get(turn.rank.student()).isSeatedIn(turn.module);
    }
}
