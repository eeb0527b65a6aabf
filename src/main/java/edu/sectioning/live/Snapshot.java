package edu.sectioning.live;

import edu.sectioning.model.Group;
import edu.sectioning.model.Groups;
import edu.sectioning.model.Score;
import edu.sectioning.model.Seniority;
import edu.sectioning.model.Term;
import edu.sectioning.model.Timetable;
import edu.sectioning.model.Unplaced;
import edu.sectioning.placing.Finding;
import edu.sectioning.placing.Findings;
import edu.sectioning.solving.Problem;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A term at one version. Immutable, so it can be read at leisure while events go on.
 *
 * @param students by id, without the withdrawn
 */
public record Snapshot(
        String term,
        long version,
        Schedule schedule,
        List<StudentRecord> students,
        Map<Group, Integer> sizes,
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

    public Optional<StudentRecord> student(String id) {
        int position =
                Collections.binarySearch(students, StudentRecord.blank(id), Comparator.comparing(StudentRecord::id));
        return position < 0 ? Optional.empty() : Optional.of(students.get(position));
    }

    public Placement placement(StudentRecord record) {
        return Placement.of(term, schedule, record);
    }

    public List<Unplaced> unplaced(StudentRecord record) {
        return Placement.unplaced(schedule, record);
    }

    /** Those in the group, by id. */
    public List<StudentRecord> roster(Group group) {
        return students.stream()
                .filter(record -> Objects.equals(Change.number(record.seats().get(group.module())), group.number()))
                .toList();
    }

    /** Those who wait for the module, seniors first. */
    public List<StudentRecord> waiting(String module) {
        SortedMap<Seniority, StudentRecord> list = new TreeMap<>();
        students.stream()
                .filter(record -> record.waitingFor().contains(module))
                .forEach(record -> list.put(record.seniority(term, module), record));
        return List.copyOf(list.values());
    }

    public List<Finding> findings() {
        return Findings.of(asTerm());
    }

    public Term asTerm() {
        return new Term(
                timetable(), students.stream().map(StudentRecord::student).toList());
    }

    /** What a full solve works on. */
    public Problem asProblem() {
        List<Problem.Entrant> entrants = students.stream()
                .map(record -> new Problem.Entrant(record.student(), record.seats(), record.arrivals()))
                .toList();
        return new Problem(term, groups(), !schedule.published(), entrants);
    }
}
