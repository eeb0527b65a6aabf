package edu.sectioning.domain.student;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A student as the rules and goals see them, with one enrolment for each of their modules. */
public record Student(StudentDetails details, List<Enrolment> enrolments) {

    /** Enrols the student in the entry's modules, without seats and without expanding courses. */
    public static Student of(StudentEntry entry) {
        return new Student(
                entry.details(),
                entry.modules().stream()
                        .map(module -> new Enrolment(module, entry.repeats().contains(module), 0, null))
                        .toList());
    }

    public StudentEntry entry() {
        return new StudentEntry(details, modules(), modules(Enrolment::repeat));
    }

    public String id() {
        return details.id();
    }

    public List<String> modules() {
        return modules(enrolment -> true);
    }

    /** The modules in which the student has no seat. */
    public List<String> waitingFor() {
        return modules(enrolment -> enrolment.seat() == null);
    }

    public @Nullable Enrolment enrolment(String module) {
        for (Enrolment enrolment : enrolments) {
            if (enrolment.module().equals(module)) {
                return enrolment;
            }
        }
        return null;
    }

    public boolean takes(String module) {
        return enrolment(module) != null;
    }

    public boolean repeats(String module) {
        Enrolment enrolment = enrolment(module);
        return enrolment != null && enrolment.repeat();
    }

    public @Nullable Seat seat(String module) {
        Enrolment enrolment = enrolment(module);
        return enrolment == null ? null : enrolment.seat();
    }

    public boolean isSeatedIn(String module) {
        return seat(module) != null;
    }

    /** A new map of the student's seats, by module. */
    public SortedMap<String, Seat> seats() {
        SortedMap<String, Seat> seats = new TreeMap<>();
        for (Enrolment enrolment : enrolments) {
            if (enrolment.seat() != null) {
                seats.put(enrolment.module(), enrolment.seat());
            }
        }
        return seats;
    }

    /** A new list of the student's groups among these, in the order of their modules' ids. */
    public List<Group> groups(Groups groups) {
        List<Group> held = new ArrayList<>(enrolments.size());
        for (Enrolment enrolment : enrolments) {
            Group group = enrolment.group(groups);
            if (group != null) {
                held.add(group);
            }
        }
        held.sort(Group.BY_MODULE);
        return held;
    }

    /** Returns the student with these seats, by module, and no others. */
    public Student seated(Map<String, Seat> seats) {
        return with(enrolment -> enrolment.withSeat(seats.get(enrolment.module())));
    }

    public Student withSeat(String module, @Nullable Seat seat) {
        return with(enrolment -> enrolment.module().equals(module) ? enrolment.withSeat(seat) : enrolment);
    }

    /** The student with an unpinned seat in each of these groups, in place of any other in its module. */
    public Student movedTo(List<Group> targets) {
        Map<String, Seat> seats = seats();
        targets.forEach(group -> seats.put(group.module(), Seat.in(group)));
        return seated(seats);
    }

    public Student takingOnly(Predicate<Enrolment> kept) {
        return new Student(details, enrolments.stream().filter(kept).toList());
    }

    public List<Team> teams() {
        if (details.learningGroup() == null && details.carPool() == null) {
            return List.of();
        }
        List<Team> teams = new ArrayList<>(2);
        if (details.learningGroup() != null) {
            teams.add(new Team(Team.Kind.LEARNING_GROUP, details.learningGroup()));
        }
        if (details.carPool() != null) {
            teams.add(new Team(Team.Kind.CAR_POOL, details.carPool()));
        }
        return teams;
    }

    @Override
    public String toString() {
        return id();
    }

    private Student with(UnaryOperator<Enrolment> change) {
        List<Enrolment> changed = new ArrayList<>(enrolments);
        changed.replaceAll(change);
        return new Student(details, List.copyOf(changed));
    }

    private List<String> modules(Predicate<Enrolment> test) {
        List<String> modules = new ArrayList<>();
        for (Enrolment enrolment : enrolments) {
            if (test.test(enrolment)) {
                modules.add(enrolment.module());
            }
        }
        return modules;
    }
}
