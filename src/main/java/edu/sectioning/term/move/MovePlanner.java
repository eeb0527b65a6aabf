package edu.sectioning.term.move;

import edu.sectioning.domain.rules.Breach;
import edu.sectioning.domain.rules.Capacity;
import edu.sectioning.domain.rules.LinkRule;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Works out from a snapshot which moves of the office would be accepted, so that a page offers only those. */
public final class MovePlanner {
    private final Snapshot term;
    private final Groups groups;
    private final RuleBook rules;

    public MovePlanner(Snapshot term) {
        this.term = term;
        this.groups = term.groups();
        this.rules = term.schedule().rules();
    }

    /** The rules that it would break to give the student all these groups at once, without an extra chair. */
    public List<Breach> breaches(Student student, List<Group> targets) {
        List<Breach> breaches = new ArrayList<>(ownBreaches(student, targets));
        List<Group> held = student.groups(groups);
        for (Group group : targets) {
            if (!held.contains(group)) {
                Capacity.breach(group, term.seated(group) + 1, List.of(student.id()))
                        .ifPresent(breaches::add);
            }
        }
        return breaches;
    }

    /**
     * The further groups that must go with this one, if the student also takes those that are {@code chosen} already.
     * Of several ways it takes one that breaks no other rule if it can, and then one with free seats.
     */
    public List<Group> linkedTo(Student student, List<Group> chosen, Group group) {
        Function<List<Group>, List<Group>> withChosen = way -> Stream.concat(
                        chosen.stream()
                                .filter(other -> way.stream()
                                        .noneMatch(one -> one.module().equals(other.module()))),
                        way.stream())
                .toList();
        List<Group> best = new LinkedGroups(groups, student.movedTo(chosen))
                .waysInto(group).stream()
                        .min(Comparator.comparingInt((List<Group> way) -> ownBreaches(student, withChosen.apply(way))
                                        .size())
                                .thenComparingInt(way ->
                                        breaches(student, withChosen.apply(way)).size())
                                .thenComparingInt(
                                        way -> way.stream().mapToInt(term::size).sum()))
                        .orElseThrow();
        return best.subList(1, best.size());
    }

    /** The students of this group with whom the student can swap, by id. */
    public Stream<StudentRecord> partners(Student student, Group group) {
        return term.roster(group).stream().filter(partner -> {
            List<String> modules = swappedModules(student, partner.student(), group.module());
            return !modules.isEmpty()
                    && ownBreaches(student, groupsOf(partner.student(), modules))
                            .isEmpty()
                    && ownBreaches(partner.student(), groupsOf(student, modules))
                            .isEmpty();
        });
    }

    /**
     * The moves by which two students exchange their seats in a module, and those that are linked to them. An extra
     * chair passes to whoever takes the seat. There are none unless both have a seat, in different groups.
     */
    public List<Move> swap(Student one, Student other, String module, boolean pin) {
        List<Move> moves = new ArrayList<>();
        for (String swapped : swappedModules(one, other, module)) {
            moves.add(intoSeatOf(one, other, swapped, pin));
            moves.add(intoSeatOf(other, one, swapped, pin));
        }
        return moves;
    }

    /** The module itself comes first, and then each in which a link would break unless it is swapped too. */
    public List<String> swappedModules(Student one, Student other, String module) {
        List<String> modules = new ArrayList<>();
        List<String> next = List.of(module);
        while (!next.isEmpty()) {
            List<String> possible = next.stream()
                    .filter(id -> one.isSeatedIn(id) && other.isSeatedIn(id))
                    .filter(id -> !Objects.equals(Change.number(one.seat(id)), Change.number(other.seat(id))))
                    .filter(id -> !modules.contains(id))
                    .toList();
            modules.addAll(possible);
            next = possible.isEmpty()
                    ? List.of()
                    : Stream.concat(unlinked(one, groupsOf(other, modules)), unlinked(other, groupsOf(one, modules)))
                            .distinct()
                            .toList();
        }
        return modules;
    }

    private Stream<String> unlinked(Student student, List<Group> targets) {
        List<Group> after = student.movedTo(targets).groups(groups);
        return after.stream()
                .flatMap(group -> LinkRule.breach(student, group, after).stream())
                .flatMap(breach -> breach.modules().stream());
    }

    private static Move intoSeatOf(Student mover, Student holder, String module, boolean pin) {
        Seat seat = Objects.requireNonNull(holder.seat(module));
        return new Move(mover.id(), module, seat.group(), pin, seat.overbooked());
    }

    private List<Group> groupsOf(Student student, List<String> modules) {
        return student.groups(groups).stream()
                .filter(group -> modules.contains(group.module()))
                .toList();
    }

    private List<Breach> ownBreaches(Student student, List<Group> targets) {
        return rules.breachesInstead(student, groups, targets);
    }
}
