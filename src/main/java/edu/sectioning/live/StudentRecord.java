package edu.sectioning.live;

import edu.sectioning.model.Seat;
import edu.sectioning.model.Seniority;
import edu.sectioning.model.Student;
import edu.sectioning.model.Timetable;
import edu.sectioning.placing.Placed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * All that a term knows of one student.
 *
 * @param student the student as the rules see them; it follows from {@code statements} and the timetable
 * @param arrivals for each module taken, the version at which the enrolment came
 * @param exact whether the search that last placed them was complete
 */
public record StudentRecord(
        Statements statements,
        Student student,
        Map<String, Long> arrivals,
        Map<String, Seat> seats,
        boolean exact,
        Marks marks) {

    /**
     * When the record last changed.
     *
     * @param changedAt the version that last changed the student or their seats
     * @param version the version of their last placement
     * @param cause the cause of that placement
     */
    public record Marks(long changedAt, long version, Cause cause) {}

    public static StudentRecord stored(
            Timetable timetable,
            Statements statements,
            Map<String, Long> arrivals,
            Map<String, Seat> seats,
            boolean exact,
            Marks marks) {
        return new StudentRecord(statements, statements.student(timetable), arrivals, seats, exact, marks);
    }

    static StudentRecord blank(String id) {
        Statements none = Statements.none(id);
        return new StudentRecord(none, none.values(), Map.of(), Map.of(), true, new Marks(0, 0, Cause.ENROLMENT));
    }

    public String id() {
        return student.id();
    }

    public boolean withdrawn() {
        return statements.values().modules().isEmpty();
    }

    /** The enrolments that {@code ignoreUnknown} sets aside. */
    public List<String> ignored() {
        List<String> said = statements.values().modules();
        return said.size() == student.modules().size()
                ? List.of()
                : said.stream().filter(module -> !student.takes(module)).toList();
    }

    /** The modules in which the student has no seat. */
    public List<String> waitingFor() {
        return student.modules().size() == seats.size()
                ? List.of()
                : student.modules().stream()
                        .filter(module -> !seats.containsKey(module))
                        .toList();
    }

    Seniority seniority(String term, String module) {
        return Seniority.of(term, module, student, arrivals.getOrDefault(module, 0L));
    }

    /** Enrolments that are new arrive {@code now}; seats in modules no longer taken go. */
    StudentRecord saying(Statements said, Timetable timetable, long now) {
        Student next = said.student(timetable);
        Map<String, Long> earlier = new HashMap<>(arrivals);
        // A name that has turned out to be a course hands its rank on to the course's modules.
        arrivals.forEach(
                (name, arrival) -> timetable.expand(name).forEach(module -> earlier.putIfAbsent(module, arrival)));
        Map<String, Long> arrived = new HashMap<>();
        said.values().modules().forEach(module -> arrived.put(module, earlier.getOrDefault(module, now)));
        Map<String, Seat> held = new HashMap<>(seats);
        held.keySet().retainAll(next.modules());
        return new StudentRecord(said, next, Map.copyOf(arrived), Map.copyOf(held), exact, marks);
    }

    /** For the time being without the enrolments that arrived after this version. */
    StudentRecord enrolledBy(long version) {
        return takingOnly(module -> arrivals.getOrDefault(module, 0L) <= version);
    }

    /** For the time being with only some of the student's modules. Such a record is never stored. */
    StudentRecord takingOnly(Predicate<String> module) {
        if (student.modules().stream().allMatch(module)) {
            return this;
        }
        Student part = student.withModules(
                student.modules().stream().filter(module).toList(),
                student.repeats().stream().filter(module).toList());
        return new StudentRecord(statements, part, arrivals, seats, exact, marks);
    }

    /** The student as a term lists them: with the repeats of ignored modules too, so that putting it back loses none. */
    public Student listed() {
        Student said = statements.values();
        return student.withModules(
                student.modules(), said.repeats().stream().filter(said::takes).toList());
    }

    StudentRecord seated(Map<String, Seat> held) {
        return new StudentRecord(statements, student, arrivals, Map.copyOf(held), exact, marks);
    }

    StudentRecord placed(Placed placed) {
        return new StudentRecord(statements, student, arrivals, Map.copyOf(placed.seats()), placed.exact(), marks);
    }

    StudentRecord marked(Marks changed) {
        return new StudentRecord(statements, student, arrivals, seats, exact, changed);
    }
}
