package edu.sectioning.live;

import edu.sectioning.model.BadInput;
import edu.sectioning.model.Fault;
import edu.sectioning.model.Group;
import edu.sectioning.model.Student;
import edu.sectioning.model.Timetable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A new timetable, new students or both. Every seat that still obeys the rules stays. */
final class Uploading {
    private final Edit edit;
    private final Register old;
    private final Timetable timetable;
    private final boolean newTimetable;
    private final SortedMap<String, StudentRecord> records = new TreeMap<>();
    private final List<Kept> kept = new ArrayList<>();

    Uploading(Edit edit, Timetable uploaded) {
        this.edit = edit;
        this.old = edit.register();
        this.newTimetable = old.schedule().changedAt() == 0 || !uploaded.saysTheSameAs(old.timetable());
        this.timetable = newTimetable ? uploaded : old.timetable();
    }

    List<Kept> run(@Nullable List<StudentChange> students, UploadMode mode) {
        old.records().forEach(record -> records.put(record.id(), record));
        if (newTimetable) {
            CourseChanges courses = new CourseChanges(old.timetable(), timetable);
            records.replaceAll(
                    (id, record) -> record.saying(courses.restate(record.statements()), timetable, edit.version()));
        }
        Set<String> changed = students == null ? Set.of() : hear(students, mode);
        records.replaceAll((id, record) -> record.withdrawn() && isStranded(record)
                ? record.saying(record.statements().withoutCohort(), timetable, edit.version())
                : record);
        requireFit();
        Schedule schedule = newTimetable
                ? old.schedule().changed(new Regrouping(old, timetable).groups(records.values()), edit.version())
                : old.schedule();
        Set<Group> retimed = schedule.groups().all().stream()
                .filter(group -> Regrouping.isRetimed(old.groups(), timetable, group))
                .collect(Collectors.toSet());
        Register register = new Register(old.term(), schedule);
        records.values()
                .forEach(record -> register.put(Eviction.legalPart(record, schedule.groups(), retimed::contains)));
        Eviction.shrinkGroups(register);
        edit.replace(register, Cause.TIMETABLE);
        changed.forEach(id -> edit.put(register.get(id), Cause.ENROLMENT));
        new Admission(edit).run();
        return kept;
    }

    /** Returns the students of whom the upload says something new. */
    private Set<String> hear(List<StudentChange> students, UploadMode mode) {
        Map<String, StudentChange> changes = new LinkedHashMap<>();
        students.forEach(change ->
                changes.put(change.id(), mode.merge() ? change.onlyAdding() : StudentChange.of(change.values())));
        if (!mode.merge()) {
            records.values().stream()
                    .filter(record -> !record.withdrawn() || mode.revision() > 0)
                    .forEach(record ->
                            changes.computeIfAbsent(record.id(), id -> StudentChange.of(Student.of(id, List.of()))));
        }
        Set<String> changed = new HashSet<>();
        changes.forEach((id, change) -> {
            StudentRecord record = records.computeIfAbsent(id, StudentRecord::blank);
            Hearing hearing = new Hearing(record.statements(), change, Stamp.upload(mode.revision()), timetable);
            records.put(id, record.saying(hearing.after(), timetable, edit.version()));
            kept.addAll(hearing.kept());
            if (!hearing.after().values().equals(record.statements().values())) {
                changed.add(id);
            }
        });
        return changed;
    }

    private boolean isStranded(StudentRecord record) {
        String cohort = record.student().cohort();
        return cohort != null && timetable.cohort(cohort).isEmpty();
    }

    private void requireFit() {
        List<StudentRecord> enrolled =
                records.values().stream().filter(record -> !record.withdrawn()).toList();
        Enrolling.requireRoomFor(enrolled.size());
        enrolled.forEach(Enrolling::requireFewModules);
        Map<String, List<String>> stranded = new TreeMap<>();
        for (StudentRecord record : enrolled) {
            String cohort = record.student().cohort();
            if (cohort != null && isStranded(record)) {
                stranded.computeIfAbsent(cohort, key -> new ArrayList<>()).add(record.id());
            }
        }
        List<Fault> faults = new ArrayList<>();
        stranded.forEach((cohort, members) -> faults.add(Fault.at(
                "/cohorts",
                "The cohort \"" + cohort + "\" is missing, but " + members.size() + " students are in it, such as "
                        + members.get(0) + ". Keep the cohort, or take its students out of it first.")));
        if (!faults.isEmpty()) {
            throw new BadInput(BadInput.Kind.INVALID, faults);
        }
    }
}
