package edu.sectioning.term.revision;

import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Timetable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A student's data, with the revision that set each module and each field. That is why the same events give the same
 * result in any order.
 *
 * @param values the current values, including modules that the timetable lacks
 * @param fields the revisions of the fields that have one
 * @param modules the revisions of modules, taken or dropped, where they differ from {@code wholeList}
 * @param wholeList the revision of every other module
 * @param revision the highest revision that an event has brought
 */
public record RevisionedStudent(
        StudentEntry values,
        Map<StudentField, Revision> fields,
        Map<String, Revision> modules,
        Revision wholeList,
        long revision) {

    public static RevisionedStudent none(String student) {
        return new RevisionedStudent(StudentEntry.of(student, List.of()), Map.of(), Map.of(), Revision.NONE, 0);
    }

    Revision ofModule(String module) {
        return modules.getOrDefault(module, wholeList);
    }

    /** The highest revision that an event or an upload has brought. */
    public long highestRevision() {
        return Stream.concat(fields.values().stream(), modules.values().stream())
                .mapToLong(Revision::revision)
                .reduce(Math.max(revision, wholeList.revision()), Math::max);
    }

    RevisionedStudent withModules(StudentEntry changed, Map<String, Revision> revisions) {
        revisions.values().removeIf(wholeList::equals);
        return new RevisionedStudent(changed, fields, Map.copyOf(revisions), wholeList, revision);
    }

    /** The same values, which the next event overrides whatever its revision is. */
    public RevisionedStudent withoutRevisions() {
        return new RevisionedStudent(
                values,
                forgotten(fields, Revision.NONE),
                forgotten(modules, wholeList.forgotten()),
                wholeList.forgotten(),
                0);
    }

    private static <K> Map<K, Revision> forgotten(Map<K, Revision> revisions, Revision implied) {
        Map<K, Revision> left = new HashMap<>(revisions);
        left.replaceAll((key, earlier) -> earlier.forgotten());
        left.values().removeIf(implied::equals);
        return Map.copyOf(left);
    }

    public RevisionedStudent withoutCohort() {
        StudentEntry cleared =
                StudentField.copy(Set.of(StudentField.COHORT), StudentEntry.of(values.id(), List.of()), values);
        return new RevisionedStudent(cleared, fields, modules, wholeList, revision);
    }

    /** Expands the courses and aliases in those of the student's fields that list modules. */
    static StudentEntry expandFields(Timetable timetable, StudentEntry student) {
        StudentDetails details = student.details();
        return new StudentEntry(
                details.overlapWaivers().isEmpty() && details.exempt().isEmpty()
                        ? details
                        : details.withWaiversAndExemptions(
                                expand(timetable, details.overlapWaivers()), expand(timetable, details.exempt())),
                student.modules(),
                expand(timetable, student.repeats()));
    }

    static List<String> expand(Timetable timetable, List<String> names) {
        return names.stream()
                .map(timetable::expand)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
