package edu.sectioning.term.state;

import edu.sectioning.domain.goals.Score;
import edu.sectioning.domain.student.Assignment;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.placement.check.Finding;
import edu.sectioning.placement.check.Findings;
import edu.sectioning.placement.explain.UnplacedEnrolment;
import edu.sectioning.solver.Problem;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A term at one version. It is immutable, so it can be read while events go on.
 *
 * @param students by id, without the withdrawn
 * @param seatsTaken the sizes without those on extra chairs
 */
public record Snapshot(
        String term,
        long version,
        Schedule schedule,
        List<StudentRecord> students,
        Map<Group, Integer> sizes,
        Map<Group, Integer> seatsTaken,
        Score score) {

    public Timetable timetable() {
        return schedule.timetable();
    }

    public Groups groups() {
        return schedule.groups();
    }

    public int size(Group group) {
        return sizes.getOrDefault(group, 0);
    }

    /** How many of the group's own seats are taken. An extra chair takes none. */
    public int seated(Group group) {
        return seatsTaken.getOrDefault(group, 0);
    }

    public boolean hasRoom(Group group) {
        return seated(group) < group.capacity();
    }

    public Optional<StudentRecord> student(String id) {
        int position =
                Collections.binarySearch(students, StudentRecord.blank(id), Comparator.comparing(StudentRecord::id));
        return position < 0 ? Optional.empty() : Optional.of(students.get(position));
    }

    public Placement placement(StudentRecord record) {
        return Placement.of(term, schedule, record);
    }

    public List<UnplacedEnrolment> unplaced(StudentRecord record) {
        return Placement.unplaced(schedule, record);
    }

    /** The students in the group, by id. */
    public List<StudentRecord> roster(Group group) {
        return students.stream().filter(record -> record.sitsIn(group)).toList();
    }

    /** The students who wait for the module, seniors first. */
    public List<StudentRecord> waiting(String module) {
        return StudentRecord.bySeniority(
                term,
                module,
                students.stream().filter(record -> record.student().takes(module) && !record.isSeatedIn(module)));
    }

    public List<Finding> findings() {
        return Findings.of(schedule.rules(), assignment());
    }

    public Assignment assignment() {
        return new Assignment(
                groups(), students.stream().map(StudentRecord::student).toList());
    }

    public Problem asProblem() {
        return new Problem(term, assignment(), !schedule.published());
    }
}
