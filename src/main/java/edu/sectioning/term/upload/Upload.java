package edu.sectioning.term.upload;

import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.state.TermLimits;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The whole timetable of an upload, and what it says about students.
 *
 * @param students null if the students stay as they are
 * @param untouched the fields of which it says nothing, so that the students whom it lists keep them in any mode
 * @param wishes wishes and avoided times alone. They replace only those of the students and modules that they name
 * @param openFirst sub-slots of its timetable that a new group takes before any other, because the office chose the time
 */
public record Upload(
        Timetable timetable,
        @Nullable List<StudentChange> students,
        Set<StudentField> untouched,
        List<StudentChange> wishes,
        Set<SubSlot> openFirst) {
    public Upload(
            Timetable timetable,
            @Nullable List<StudentChange> students,
            Set<StudentField> untouched,
            List<StudentChange> wishes) {
        this(timetable, students, untouched, wishes, Set.of());
    }

    public Upload(Timetable timetable, @Nullable List<StudentChange> students) {
        this(timetable, students, Set.of(), List.of());
    }

    public Upload withStudents(List<StudentChange> changed) {
        return new Upload(timetable, changed, untouched, wishes, openFirst);
    }

    public Upload openingFirst(Set<SubSlot> chosen) {
        return new Upload(timetable, students, untouched, wishes, chosen);
    }

    /** Together with an upload that was read against this one's timetable. */
    public Upload then(Upload next) {
        Upload listing = next.students == null ? this : next;
        return new Upload(
                next.timetable,
                listing.students,
                listing.untouched,
                Stream.concat(wishes.stream(), next.wishes.stream()).toList());
    }

    /** An upper bound on the enrolments that the students of the file have, once courses are expanded. */
    public long enrolments() {
        return students == null
                ? 0
                : students.stream()
                        .mapToLong(student -> TermLimits.estimate(student.values(), timetable))
                        .sum();
    }
}
