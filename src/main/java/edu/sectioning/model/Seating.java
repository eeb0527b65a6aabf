package edu.sectioning.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who sits where, with sizes and score kept current at a cost that does not grow with the term. It judges nothing. */
public final class Seating {
    private record Sitter(Student student, Map<String, Seat> seats) {}

    /** A group's place in its module's headcount, and who is in it. */
    private record Row(Headcount headcount, int position, Set<String> roster) {}

    private final Groups groups;
    private final @Nullable Row[] rows;
    private final Map<String, Sitter> sitters = new HashMap<>();
    private final Companions alike = new Companions();
    private long unplaced;
    private long splits;
    private long imbalance;
    private long repeaterSpread;
    private long companions;

    public Seating(Groups groups) {
        this.groups = groups;
        this.rows = new Row[groups.timetable().subSlots().size()];
        for (Module module : groups.timetable().modules()) {
            List<Group> open = groups.of(module.id());
            Headcount headcount = new Headcount(open.size());
            for (int position = 0; position < open.size(); position++) {
                rows[open.get(position).subSlot().index()] = new Row(headcount, position, new HashSet<>());
            }
        }
    }

    public Groups groups() {
        return groups;
    }

    public Timetable timetable() {
        return groups.timetable();
    }

    /** Seats the student, in place of whatever they had. The seats are keyed by module. */
    public void put(Student student, Map<String, Seat> seats) {
        List<Group> held = groups.holding(seats);
        remove(student.id());
        sitters.put(student.id(), new Sitter(student, seats));
        unplaced += student.modules().size() - seats.size();
        for (Group group : held) {
            Row row = row(group);
            account(student, group, 1);
            row.headcount.count(
                    student, group.subSlot(), row.position, Objects.requireNonNull(seats.get(group.module())), 1);
            row.roster.add(student.id());
        }
        companions += alike.count(held, 1);
    }

    public void remove(String id) {
        Sitter sitter = sitters.remove(id);
        if (sitter == null) {
            return;
        }
        List<Group> held = groups.holding(sitter.seats);
        unplaced -= sitter.student.modules().size() - held.size();
        for (Group group : held) {
            Row row = row(group);
            row.headcount.count(
                    sitter.student,
                    group.subSlot(),
                    row.position,
                    Objects.requireNonNull(sitter.seats.get(group.module())),
                    -1);
            row.roster.remove(id);
            account(sitter.student, group, -1);
        }
        companions -= alike.count(held, -1);
    }

    /** Called while the seat is not counted, so that coming and going cancel exactly. */
    private void account(Student student, Group group, long sign) {
        splits += sign * splitsAdded(student, group);
        imbalance += sign * imbalanceAdded(group);
        repeaterSpread += sign * repeaterSpreadAdded(student, group);
    }

    public Optional<Student> student(String id) {
        return Optional.ofNullable(sitters.get(id)).map(Sitter::student);
    }

    public Map<String, Seat> seats(String id) {
        Sitter sitter = sitters.get(id);
        return sitter == null ? Map.of() : sitter.seats;
    }

    /** The ids of those in the group, in no set order. */
    public Set<String> roster(Group group) {
        return Collections.unmodifiableSet(row(group).roster);
    }

    public int size(Group group) {
        Row row = row(group);
        return row.headcount.sizes[row.position];
    }

    /** How many of the group's own seats are taken: its size without the overbooked. */
    public int seated(Group group) {
        Row row = row(group);
        return row.headcount.sizes[row.position] - row.headcount.extraChairs[row.position];
    }

    public boolean hasRoom(Group group) {
        return seated(group) < group.capacity();
    }

    public int splitsAdded(Student student, Group group) {
        return row(group).headcount.splitsAdded(student, group.subSlot());
    }

    public int imbalanceAdded(Group group) {
        Row row = row(group);
        return Score.spreadAdded(row.headcount.sizes, row.position, timetable().slack());
    }

    public int repeaterSpreadAdded(Student student, Group group) {
        Row row = row(group);
        return student.repeats(group.module())
                ? Score.spreadAdded(row.headcount.repeaters, row.position, Score.REPEATER_SLACK)
                : 0;
    }

    /** How many students are in exactly these groups. */
    public int inExactly(Set<Group> held) {
        return alike.inExactly(held);
    }

    /** The root of the tree of all students' groups. */
    public Companions companions() {
        return alike;
    }

    public Score score() {
        return new Score(unplaced, splits, imbalance, repeaterSpread, companions);
    }

    private Row row(Group group) {
        return Objects.requireNonNull(rows[group.subSlot().index()], "not an open group");
    }
}
